import type { TrigramModel } from '../../autocorrect/context/trigram-model.js';
import { finish, type Steps } from '../../common/steps.js';
import type { Side } from '../../dictionary/dictionary-index.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import { LEAST_CORPUS_SIZE } from '../content/merged-words.js';
import type { Schema } from '../schema.js';
import type { PairRow } from './spelling-queries.js';

/** Enough definitions to show which words occur with a word, however common it is. */
const MOST_GLOSSES = 2000;
const ROWS_A_SCAN = 16_000;

/** Adds the user's own pairs to those of the model. */
export async function queryNeighbours(
  sql: Sql,
  model: TrigramModel | undefined,
  key: string,
  side: Side,
): Promise<Map<string, number>> {
  const [own, other] =
    side === 'after' ? (['first', 'second'] as const) : (['second', 'first'] as const);
  const query = `select first, second, count, weight, pair_total
    from word_pairs join sources on sources.id = source_id where ${own} = ? and built_in = 0`;
  const rows = await finish(rowsOf<PairRow>(sql, query, [key]));
  const shares = model ? await finish(model.neighboursOf(key, side)) : new Map<string, number>();
  for (const row of rows) {
    const share = (row.weight * row.count) / Math.max(row.pair_total, LEAST_CORPUS_SIZE);
    shares.set(row[other], (shares.get(row[other]) ?? 0) + share);
  }
  return shares;
}

export function* queryGlossTexts(sql: Sql, key: string): Steps<string[]> {
  const pattern = `% ${key.replace(/[!%_]/g, '!$&')}%`;
  const rest = 'from definitions where sense >= ?';
  const rows: Schema['definitions'][] = [];
  // SQLite cannot pause within a scan, so each covers a range of senses.
  for (let from = 0; rows.length < MOST_GLOSSES; yield) {
    const ahead = `select sense ${rest} order by sense limit 1 offset ${ROWS_A_SCAN}`;
    const next = (yield* rowsOf<{ sense: number }>(sql, ahead, [from])).at(0);
    const query = `select * ${rest} ${next ? 'and sense < ?' : ''}
      and (definition like ? escape '!' or examples like ? escape '!') order by sense limit ?`;
    const range = next ? [from, next.sense] : [from];
    rows.push(
      ...(yield* rowsOf<Schema['definitions']>(sql, query, [
        ...range,
        pattern,
        pattern,
        MOST_GLOSSES - rows.length,
      ])),
    );
    if (!next) break;
    from = Number(next.sense);
  }
  return rows.flatMap(({ definition, examples }) => [definition, ...(examples?.split('\n') ?? [])]);
}
