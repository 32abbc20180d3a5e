import {
  checkFraction,
  checkInteger,
  checkLimit,
  checkOptions,
  checkStrings,
} from '../../common/arguments.js';
import { checkGramLength } from '../mapping/ngrams.js';
import { cleanTerm, similarityAbove } from './similarities.js';

/** Options of `getSuggestions` and `matches`. */
export interface SimilarityOptions {
  /** The most results to give. The default is 10. */
  limit?: number;
  /** The length of the grams. The default is 2. */
  k?: number;
  /** What a similarity must exceed. The default is 0.1. */
  greaterThan?: number;
  /** The number of decimals to round to. The default is 3. */
  roundTo?: number;
}

/** A term that `getSuggestions` found. */
export interface SimilarTerm {
  /** The term as it stands in the list. */
  term: string;
  /** How alike it is, from 0 to 1. */
  similarity: number;
}

/**
 * Finds the terms of a list that are most like one term, best first. Ties keep their order.
 *
 * @example
 * console.log(getSuggestions('bord', ['board', 'bored', 'table']));
 * // → [ { term: 'bored', similarity: 0.238 }, { term: 'board', similarity: 0.204 } ]
 */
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
    // Terms that begin differently have a similarity of 0. They are skipped unless the product
    // could stop early, and then be rounded up past `greaterThan`.
    if (other[0] !== query[0] && Math.round(greaterThan * scale) / scale <= greaterThan) continue;
    const similarity = Math.round(similarityAbove(greaterThan, query, other, k) * scale) / scale;
    if (similarity > greaterThan) found.set(candidate, { term: candidate, similarity });
  }
  return [...found.values()].sort((a, b) => b.similarity - a.similarity).slice(0, count);
}

/**
 * Finds the same terms as `getSuggestions`, and gives them without their similarities.
 *
 * @example
 * console.log(matches('bord', ['board', 'bored', 'table'])); // → [ 'bored', 'board' ]
 */
export function matches(
  term: string,
  terms: Iterable<string>,
  options?: SimilarityOptions,
): string[] {
  return getSuggestions(term, terms, options).map((found) => found.term);
}
