import MiniSearch from 'minisearch';
import { stemmer } from 'stemmer';
import { searchMiniSearch, toMiniSearch } from '../../../src/engines/index.js';
import { ENGLISH } from '../../../src/text/languages/english.js';
import type { Runs, Trial } from './engine.js';

const STOP_WORDS = new Set(ENGLISH.stopWords);

/** With the Porter stemmer, and without stop words. */
export function inMiniSearch({ documents, texts, expansions, operator, limit }: Trial): Runs {
  const stems = new Map<string, string | null>();
  const processTerm = (term: string): string | null => {
    if (!stems.has(term))
      stems.set(term, STOP_WORDS.has(term.toLowerCase()) ? null : stemmer(term));
    return stems.get(term)!;
  };
  const index = new MiniSearch({ fields: ['text'], processTerm });
  index.addAll(documents.map((text, id) => ({ id, text })));
  const ids = (results: { id: number }[]): number[] => results.slice(0, limit).map(({ id }) => id);
  const runs: Runs = {
    plain: texts.map((text) => ids(index.search(text, { combineWith: operator }))),
  };
  for (const [name, queries] of Object.entries(expansions)) {
    runs[`\`toMiniSearch\`${name}`] = queries.map((query) =>
      ids(index.search(toMiniSearch(query, { operator }))),
    );
    runs[`\`searchMiniSearch\`${name}`] = queries.map((query) =>
      ids(searchMiniSearch(index, query, { operator })),
    );
  }
  return runs;
}
