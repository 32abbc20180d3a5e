import { isDeepStrictEqual } from 'node:util';
import { finish } from '../../common/steps.js';
import { unpackModel } from '../../meaning/packing.js';
import type { NamedDb } from '../connecting/connection.js';
import { sqlOf } from '../connecting/sql.js';
import { readMeaningModel } from '../content/sense-texts.js';
import { querySpellingModels } from '../reading/spelling-queries.js';
import { MEANING_MODEL, SPELLING_MODELS, type Db } from '../schema.js';
import { readSources } from '../content/sources.js';
import { countTotals } from '../writing/reindex.js';
import { trainModels } from '../writing/retrain.js';
import { problemWith, sameBytes } from './problems.js';
import type { IndexState } from './word-index.js';

/** The engines add fractions in different orders. */
const SUM_TOLERANCE = 1e-9;

export async function checkTotals(db: Db, { edited, isCurrent }: IndexState): Promise<string[]> {
  const sources = await readSources(db);
  const totals = await countTotals(
    db,
    sources.map(({ id }) => id),
  );
  const columns: ('word_count' | 'word_total' | 'pair_total')[] = ['pair_total'];
  // An edit counts a source again only if it brings counts, and in format 1 not even then.
  if (edited.size === 0 || isCurrent) columns.push('word_total');
  if (edited.size === 0) columns.push('word_count');
  const wrong = sources.filter((source, at) =>
    columns.some(
      (name) => Math.abs(source[name] - totals[at][name]) > totals[at][name] * SUM_TOLERANCE,
    ),
  );
  return problemWith(
    wrong.map(({ name }) => name),
    'Sources whose totals differ from their rows',
  );
}

export async function checkSpellingModels(
  database: NamedDb,
  { settings, isCurrent }: IndexState,
): Promise<string[]> {
  // An earlier release's cannot be trained again, only unpacked.
  if (!isCurrent) return finish(querySpellingModels(sqlOf(database.db))).then(() => []);
  const { db } = database;
  const names = Object.values(SPELLING_MODELS);
  const rows = await db.selectFrom('models').selectAll().where('name', 'in', names).execute();
  const stored = new Map(rows.map(({ name, data }) => [name, data]));
  const wrong: string[] = [];
  for await (const { name, data } of trainModels(db, settings.language)) {
    if (!sameBytes(data, stored.get(name))) wrong.push(name);
    stored.delete(name);
  }
  return [...wrong, ...stored.keys()].map(
    (name) => `The model "${name}" is missing, or is not what the content gives.`,
  );
}

/** It may be missing. Its vectors take too long to train again, so only its senses are compared. */
export async function checkMeaningModel(db: Db): Promise<string[]> {
  const data = await readMeaningModel(db);
  if (!data) return [];
  const rows = await db
    .selectFrom('definitions')
    .select('sense')
    .where('source_id', 'in', db.selectFrom('sources').select('id').where('built_in', '=', 1))
    .orderBy('sense')
    .execute();
  const senses = rows.map(({ sense }) => sense);
  try {
    const model = await unpackModel(data, senses[0]);
    if (model && isDeepStrictEqual(Array.from(model.table.senses), senses)) return [];
  } catch {
    // Bytes that cannot be unpacked are the same finding.
  }
  return [`The model "${MEANING_MODEL}" is cut short, or is not of the built-in definitions.`];
}
