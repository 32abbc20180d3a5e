import type { PartOfSpeech } from '../../repository/types.js';
import type { PronunciationRow } from '../../sound/sound-index.js';
import type { Db } from '../schema.js';

/** Few enough rows to read and index within one turn of the event loop. */
const BATCH_SIZE = 2000;

async function queryRows(db: Db, keys: string[] | { after: string }): Promise<PronunciationRow[]> {
  const all = db
    .selectFrom('pronunciations')
    .select(['key', 'pronunciation', 'parts_of_speech'])
    .orderBy('key')
    .orderBy('source_id')
    .orderBy('position');
  const wanted = Array.isArray(keys)
    ? all.where('key', 'in', keys)
    : all.where('key', '>', keys.after).limit(BATCH_SIZE);
  return (await wanted.execute()).map(({ key, pronunciation, parts_of_speech }) => ({
    key,
    pronunciation,
    partsOfSpeech: parts_of_speech ? (parts_of_speech.split(' ') as PartOfSpeech[]) : [],
  }));
}

export function queryPronunciations(db: Db, keys: string[]): Promise<PronunciationRow[]> {
  return queryRows(db, keys);
}

export async function* queryAllPronunciations(db: Db): AsyncGenerator<PronunciationRow[]> {
  for (let after = ''; ;) {
    const rows = await queryRows(db, { after });
    if (rows.length < BATCH_SIZE) {
      yield rows;
      return;
    }
    // The limit may have cut the last key's rows short.
    const last = (after = rows[rows.length - 1].key);
    yield [...rows.filter(({ key }) => key !== last), ...(await queryPronunciations(db, [last]))];
  }
}
