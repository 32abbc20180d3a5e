import type { PronunciationRow } from '../../sound/sound-index.js';
import type { Db } from '../schema.js';

/** Few enough rows to read and index within one turn of the event loop. */
const BATCH_SIZE = 2000;

const rowsOf = (db: Db) =>
  db
    .selectFrom('pronunciations')
    .select(['key', 'pronunciation'])
    .select((eb) => eb.lit(null).as('partOfSpeech'))
    .orderBy('key')
    .orderBy('source_id')
    .orderBy('position');

export function queryPronunciations(db: Db, keys: string[]): Promise<PronunciationRow[]> {
  return rowsOf(db).where('key', 'in', keys).execute();
}

export async function* queryAllPronunciations(db: Db): AsyncGenerator<PronunciationRow[]> {
  for (let after = ''; ;) {
    const rows = await rowsOf(db).where('key', '>', after).limit(BATCH_SIZE).execute();
    if (rows.length < BATCH_SIZE) return yield rows;
    // The limit may have cut the last key's rows short.
    const last = (after = rows[rows.length - 1].key);
    yield [...rows.filter(({ key }) => key !== last), ...(await queryPronunciations(db, [last]))];
  }
}
