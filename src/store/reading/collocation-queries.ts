import { sql } from 'kysely';
import { Pacer } from '../../common/pacer.js';
import type { Side } from '../../dictionary/dictionary-index.js';
import { LEAST_CORPUS_SIZE } from '../content/merged-words.js';
import type { Db } from '../schema.js';

/** Enough definitions to show which words occur with a word, however common it is. */
const MOST_GLOSSES = 2000;
const ROWS_A_SCAN = 16_000;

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
  const definitions = db.selectFrom('definitions').orderBy('sense');
  const rows: { definition: string; examples: string | null }[] = [];
  const pacer = new Pacer();
  // SQLite cannot pause within a scan, so each covers a range of senses.
  for (let from = 0; rows.length < MOST_GLOSSES;) {
    const rest = definitions.where('sense', '>=', from);
    const next = await rest.select('sense').limit(1).offset(ROWS_A_SCAN).executeTakeFirst();
    const found = await (next ? rest.where('sense', '<', next.sense) : rest)
      .select(['definition', 'examples'])
      .where(
        sql<boolean>`(definition like ${pattern} escape '!' or examples like ${pattern} escape '!')`,
      )
      .limit(MOST_GLOSSES - rows.length)
      .execute();
    rows.push(...found);
    if (!next) break;
    from = Number(next.sense);
    await pacer.pause();
  }
  return rows.flatMap(({ definition, examples }) => [definition, ...(examples?.split('\n') ?? [])]);
}
