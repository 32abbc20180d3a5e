import { DictoSaurus } from '../../src/index.js';
import { build } from '../../src/vocabulary/recipes/build-recipe.js';
import { scratchFile, scratchPath } from './scratch.js';

export function recordsFile(records: object[], name = 'records.jsonl') {
  return scratchFile(name, records.map((record) => JSON.stringify(record)).join('\n'));
}

/** Builds a database through the real importer, and gives its path. */
export async function databaseOf(records: object[], settings: object = {}) {
  const recipe = {
    database: scratchPath(),
    sources: [{ name: 'test', path: recordsFile(records) }],
    ...settings,
  };
  await build(recipe);
  return recipe.database;
}

export function wordRecords(...terms: string[]) {
  return terms.map((term) => ({ type: 'word', term }));
}

/** Bundled English, shared by all tests and never closed. */
export const english = await DictoSaurus.english();

export async function terms(results: Promise<{ term: string }[]>) {
  return (await results).map(({ term }) => term);
}
