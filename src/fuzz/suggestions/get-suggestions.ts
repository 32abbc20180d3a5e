import {
  checkFraction,
  checkInteger,
  checkLimit,
  checkOptions,
  checkStrings,
} from '../../common/arguments.js';
import { checkGramLength } from '../mapping/ngrams.js';
import { cleanTerm, similarityAbove } from './similarities.js';

export interface SimilarityOptions {
  /** 10 unless given. */
  limit?: number;
  /** The length of the grams: 2 unless given. */
  k?: number;
  /** What a similarity must exceed: 0.1 unless given. */
  greaterThan?: number;
  /** Decimals: 3 unless given. */
  roundTo?: number;
}

export interface SimilarTerm {
  term: string;
  similarity: number;
}

/** The terms most like one, best first and as they were spelt. Ties keep their order. */
export function getSuggestions(
  term: string,
  terms: Iterable<string>,
  options?: SimilarityOptions,
): SimilarTerm[] {
  const query = cleanTerm(term, 'term');
  const { limit, k = 2, greaterThan = 0.1, roundTo = 3 } = checkOptions(options);
  const count = checkLimit(limit, 10);
  const scale = 10 ** checkInteger('roundTo', roundTo, 0, 20);
  checkGramLength('k', k);
  checkFraction('greaterThan', greaterThan);

  const found = new Map<string, SimilarTerm>();
  for (const candidate of checkStrings('terms', terms)) {
    const other = cleanTerm(candidate, 'Each item of terms');
    // Such a product ends at 0, unless it stops earlier and is then rounded up past the floor.
    if (other[0] !== query[0] && Math.round(greaterThan * scale) / scale <= greaterThan) continue;
    const similarity = Math.round(similarityAbove(greaterThan, query, other, k) * scale) / scale;
    if (similarity > greaterThan) found.set(candidate, { term: candidate, similarity });
  }
  return [...found.values()].sort((a, b) => b.similarity - a.similarity).slice(0, count);
}

/** The terms alone of `getSuggestions`. */
export function matches(
  term: string,
  terms: Iterable<string>,
  options?: SimilarityOptions,
): string[] {
  return getSuggestions(term, terms, options).map((found) => found.term);
}
