import { trainErrorModel } from '../../autocorrect/channel/train.js';
import { LetterModel } from '../../autocorrect/evidence/letter-model.js';
import { UsageTable } from '../../autocorrect/evidence/usage.js';
import { toBytes } from '../format/byte-order.js';
import { readCountedWords } from '../content/counted-words.js';
import { SPELLING_MODELS, type Db, type Schema } from '../schema.js';
import type { Settings } from '../content/settings.js';
import { insertRows } from './row-buffer.js';

/** Beside English's 110,000 examples, a user's few would otherwise teach nothing. */
const OWN_EXAMPLE_WEIGHT = 10;

/** The spelling models that the misspellings of all sources and the built-in words give. */
export async function* trainModels(db: Db, language: string): AsyncGenerator<Schema['models']> {
  const rows = await db
    .selectFrom('misspellings')
    .innerJoin('sources', 'sources.id', 'source_id')
    .select(['key', 'intended', 'weight', 'built_in'])
    .orderBy('source_id')
    .orderBy('intended')
    .orderBy('key')
    .execute();
  const builtIn = rows.filter((row) => row.built_in).map(({ key }) => key);
  const ownWeight = builtIn.length > 0 ? OWN_EXAMPLE_WEIGHT : 1;
  const examples = rows.map(({ key, intended, weight, built_in }) => ({
    typed: key,
    intended,
    weight: weight * (built_in ? 1 : ownWeight),
  }));
  if (examples.length > 0)
    yield {
      name: SPELLING_MODELS.errors,
      data: toBytes(trainErrorModel(examples, language).pack()),
    };

  const { keys, unknown } = await readCountedWords(db);
  if (unknown.size === 0) return;
  yield { name: SPELLING_MODELS.usage, data: toBytes(UsageTable.of(unknown).packed) };
  if (builtIn.length === 0) return;
  yield { name: SPELLING_MODELS.wordLetters, data: LetterModel.train(keys).packed };
  yield { name: SPELLING_MODELS.slipLetters, data: LetterModel.train(builtIn).packed };
}

export async function retrain(db: Db, { language }: Settings): Promise<void> {
  await db.deleteFrom('models').where('name', 'in', Object.values(SPELLING_MODELS)).execute();
  for await (const model of trainModels(db, language)) await insertRows(db, 'models', [model]);
}
