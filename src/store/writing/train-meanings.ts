import { packModel } from '../../meaning/packing.js';
import { SearchableTable } from '../../meaning/searchable-table.js';
import { buildSenseTable } from '../../meaning/sense-table.js';
import { trainVectors } from '../../meaning/train-vectors.js';
import { StemVectors } from '../../meaning/vectors.js';
import { MEANING_MODEL, type Db } from '../schema.js';
import { readStems, senseTextsOf } from '../content/sense-texts.js';
import { readSources } from '../content/sources.js';
import { insertRows } from './row-buffer.js';

/** Makes the reverse dictionary's model of the built-in senses. It takes some seconds. */
export async function saveMeaningModel(db: Db, language: string): Promise<void> {
  const builtIn = (await readSources(db)).filter((source) => source.built_in).map(({ id }) => id);
  const stems = await readStems(db, language, builtIn);
  const table = await buildSenseTable(senseTextsOf(db, builtIn), stems);
  const components = trainVectors(table);
  const { lengths } = new SearchableTable(table, new StemVectors(table.stems, components));
  const data = packModel({ table, irregulars: stems.irregulars, components, lengths });
  await db.deleteFrom('models').where('name', '=', MEANING_MODEL).execute();
  await insertRows(db, 'models', [{ name: MEANING_MODEL, data }]);
}
