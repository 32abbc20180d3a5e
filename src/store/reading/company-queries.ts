import { sql } from 'kysely';
import type { Side } from '../../dictionary/dictionary-index.js';
import { LEAST_CORPUS_SIZE } from '../merged-words.js';
import type { Db } from '../schema.js';

/** Enough to show what company a word keeps, however common it is. */
const MOST_GLOSSES = 2000;

export async function queryNeighbours(
  db: Db,
  key: string,
  side: Side,
): Promise<Map<string, number>> {
  const [own, other] =
    side === 'after' ? (['first', 'second'] as const) : (['second', 'first'] as const);
  const rows = await db
    .selectFrom('word_pairs')
    .innerJoin('sources', 'sources.id', 'source_id')
    .select(['first', 'second', 'count', 'weight', 'pair_total'])
    .where(own, '=', key)
    .execute();
  const shares = new Map<string, number>();
  for (const row of rows) {
    const share = (row.weight * row.count) / Math.max(row.pair_total, LEAST_CORPUS_SIZE);
    shares.set(row[other], (shares.get(row[other]) ?? 0) + share);
  }
  return shares;
}

export async function queryGlossTexts(db: Db, key: string): Promise<string[]> {
  const pattern = `% ${key.replace(/[!%_]/g, '!$&')}%`;
  const rows = await db
    .selectFrom('definitions')
    .select(['definition', 'examples'])
    .where(
      sql<boolean>`(definition like ${pattern} escape '!' or examples like ${pattern} escape '!')`,
    )
    .orderBy('sense')
    .limit(MOST_GLOSSES)
    .execute();
  return rows.flatMap(({ definition, examples }) => [definition, ...(examples?.split('\n') ?? [])]);
}
