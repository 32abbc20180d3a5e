import { finish } from '../../common/steps.js';
import type { PartOfSpeech } from '../../repository/types.js';
import type { PronunciationRow } from '../../sound/sound-index.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import type { Schema } from '../schema.js';
import type { KeyedQuery } from './row-cache.js';

/** Few enough rows to read and index within one turn of the event loop. */
const BATCH_SIZE = 2000;

function rowOf(key: string, pronunciation: string, parts: string): PronunciationRow {
  return { key, pronunciation, partsOfSpeech: parts ? (parts.split(' ') as PartOfSpeech[]) : [] };
}

export const PRONUNCIATIONS: KeyedQuery<string, [string, string, string], PronunciationRow> = {
  sql: `select key, pronunciation, parts_of_speech from pronunciations where key in ?
    order by key, source_id, position`,
  rowsOf: (rows) => rows.map((row) => rowOf(...row)),
  keysOf: ({ key }) => [key],
};

export async function* queryAllPronunciations(sql: Sql): AsyncGenerator<PronunciationRow[]> {
  const rowsWith = (
    operator: string,
    key: string,
    limit = '',
  ): Promise<Schema['pronunciations'][]> =>
    finish(
      rowsOf(
        sql,
        `select * from pronunciations where key ${operator} ? order by key, source_id, position ${limit}`,
        [key],
      ),
    );
  for (let after = '', more = true; more;) {
    let rows = await rowsWith('>', after, `limit ${BATCH_SIZE}`);
    more = rows.length === BATCH_SIZE;
    if (more) {
      // The limit may have cut the last key's rows short.
      const last = (after = rows[rows.length - 1].key);
      rows = rows.filter(({ key }) => key !== last);
      rows.push(...(await rowsWith('=', last)));
    }
    yield rows.map((row) => rowOf(row.key, row.pronunciation, row.parts_of_speech));
  }
}
