import { DictoSaurus } from '../../src/index.js';
import type { Format } from '../../src/readers/format-names.js';
import { build } from '../../src/vocabulary/recipes/build-recipe.js';
import { afterTests } from '../support/hooks.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const opened: DictoSaurus[] = [];
afterTests(() => Promise.all(opened.splice(0).map((ds) => ds.close())));

/** Builds a database from one file, and opens it. */
export async function imported(format: Format, content: string | Uint8Array, language = 'en') {
  const database = scratchPath();
  const path = scratchFile('input', content);
  const {
    imported: [{ warnings }],
  } = await build({
    database,
    language,
    sources: [{ name: 'a', path, format }],
  });
  const ds = await DictoSaurus.open(database);
  opened.push(ds);
  return {
    ds,
    warnings: warnings.map(({ line, message }) => `${line}: ${message}`),
    warnedLines: warnings.map(({ line }) => line),
    synonyms: async (term: string) => termsOf(await ds.synonymsOf(term)),
    scores: async (term: string) =>
      (await ds.synonymsOf(term)).map(({ term, score }) => `${term} ${score}`),
  };
}

export function termsOf(results: { term: string }[]) {
  return results.map(({ term }) => term);
}
