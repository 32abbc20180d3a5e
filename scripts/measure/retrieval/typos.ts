import { ENGLISH } from '../../../src/text/languages/english.js';
import { pick, seeded } from '../../random.js';
import { makeMisspellings } from '../speed/misspellings.js';
import type { Query } from './collections.js';

const LONG_WORD = /\b[a-z]{4,}\b/gi;
const STOP_WORDS = new Set(ENGLISH.stopWords);

function contentWords(text: string): { word: string; index: number }[] {
  return [...text.matchAll(LONG_WORD)]
    .map((match) => ({ word: match[0].toLowerCase(), index: match.index }))
    .filter(({ word }) => !STOP_WORDS.has(word));
}

/**
 * Turns one content word of each query, of four letters or more, into a non-word by a slip of the
 * keys, or sometimes two. A query without such a word stays as it is.
 */
export function withTypos(queries: Query[], knownWords: Iterable<string>): Query[] {
  const counts = new Map(Array.from(knownWords, (word) => [word, 0]));
  for (const { text } of queries) for (const { word } of contentWords(text)) counts.set(word, 1);
  const typos = new Map(
    makeMisspellings(counts, Infinity).map(({ intended, misspelling }) => [intended, misspelling]),
  );
  const random = seeded('typos');
  return queries.map(({ text, relevant }) => {
    const words = contentWords(text).filter(({ word }) => typos.has(word));
    if (words.length === 0) return { text, relevant };
    const { word, index } = pick(words, random);
    return {
      text: text.slice(0, index) + typos.get(word)! + text.slice(index + word.length),
      relevant,
    };
  });
}
