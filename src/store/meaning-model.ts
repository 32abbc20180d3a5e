import { MEANING_MODEL, type Db } from './schema.js';

export async function readMeaningModel(db: Db): Promise<Uint8Array | undefined> {
  const model = db.selectFrom('models').select('data').where('name', '=', MEANING_MODEL);
  return (await model.executeTakeFirst())?.data;
}
