import { checkString } from '../../common/arguments.js';
import { MAX_TEXT_LENGTH } from '../../common/limits.js';
import { damerau } from '../metrics/distances.js';
import { kGrams } from './k-grams.js';
import { countShared, jaccard } from '../metrics/set-overlap.js';

const NEITHER_LETTER_NOR_DIGIT = /[^\p{L}\p{M}\p{N}]+/gu;

/** Every measure here compares terms trimmed and in lower case. */
export function cleanTerm(term: unknown, name = 'Each term'): string {
  return checkString(name, term, MAX_TEXT_LENGTH).trim().toLowerCase();
}

/**
 * Counts the edits between the letters and digits of two terms, by the unrestricted
 * Damerau–Levenshtein distance.
 *
 * @example
 * console.log(editDistance('recieve', 'receive')); // → 1
 */
export function editDistance(a: string, b: string): number {
  return damerau(
    cleanTerm(a).replace(NEITHER_LETTER_NOR_DIGIT, ''),
    cleanTerm(b).replace(NEITHER_LETTER_NOR_DIGIT, ''),
  );
}

function uneditedShare(a: string, b: string, length: number): number {
  return length === 0 ? 1 : (length - editDistance(a, b)) / length;
}

/**
 * Gives 1 minus the edit distance divided by the sum of the two lengths.
 *
 * @example
 * console.log(editSimilarity('cart', 'card')); // → 0.875
 */
export function editSimilarity(a: string, b: string): number {
  return uneditedShare(a, b, cleanTerm(a).length + cleanTerm(b).length);
}

/**
 * Gives 1 minus the logarithm of the longer length over the shorter, and at least 0.
 *
 * @example
 * console.log(lengthSimilarity('cart', 'carts').toFixed(2)); // → 0.78
 */
export function lengthSimilarity(a: string, b: string): number {
  const [first, second] = [cleanTerm(a).length, cleanTerm(b).length];
  return first === second ? 1 : Math.max(0, 1 - Math.abs(Math.log(second / first)));
}

/**
 * Measures how far the terms' sets of characters overlap. It gives 1 if `b` is as long as `a` and
 * has all the characters of `a`.
 *
 * @example
 * console.log(characterSimilarity('cart', 'card')); // → 0.75
 */
export function characterSimilarity(a: string, b: string): number {
  const [first, second] = [cleanTerm(a), cleanTerm(b)];
  const [own, other] = [new Set(first), new Set(second)];
  const shared = countShared(own, other);
  if (first.length === second.length && shared === own.size) return 1;
  return ((2 * shared) / (own.size + other.size)) * lengthSimilarity(first, second);
}

/**
 * Cuts both terms to the shorter length and gives their `editSimilarity`, or 0 if their first
 * characters differ.
 *
 * @example
 * console.log(startsWithSimilarity('car', 'carpet')); // → 1
 */
export function startsWithSimilarity(a: string, b: string): number {
  const [first, second] = [cleanTerm(a), cleanTerm(b)];
  if (first === second) return 1;
  if (first.codePointAt(0) !== second.codePointAt(0)) return 0;
  const length = Math.min(first.length, second.length);
  return editSimilarity(first.slice(0, length), second.slice(0, length));
}

/**
 * Gives the number of `kGrams` that both terms have, divided by the number that either has. Terms
 * that have none are alike only if they are equal.
 *
 * @example
 * console.log(jaccardSimilarity('cart', 'card').toFixed(2)); // → 0.43
 */
export function jaccardSimilarity(a: string, b: string, k = 2): number {
  const [first, second] = [cleanTerm(a), cleanTerm(b)];
  const grams = kGrams(first, k);
  return grams.size === 0 ? Number(first === second) : jaccard(grams, kGrams(second, k));
}

/**
 * Multiplies the edit, Jaccard, length and character similarities. Its edit similarity counts any
 * spaces around the terms in their lengths.
 *
 * @example
 * console.log(termSimilarity('cart', 'card').toFixed(2)); // → 0.28
 */
export function termSimilarity(a: string, b: string, k = 2): number {
  const others = jaccardSimilarity(a, b, k) * lengthSimilarity(a, b) * characterSimilarity(a, b);
  return uneditedShare(a, b, a.length + b.length) * others;
}

/** The product of all five similarities, or of those so far once it is no more than `floor`. */
export function similarityAbove(floor: number, a: string, b: string, k = 2): number {
  let product = lengthSimilarity(a, b);
  if (product > floor) product *= characterSimilarity(a, b);
  if (product > floor) product *= startsWithSimilarity(a, b);
  if (product > floor) product *= jaccardSimilarity(a, b, k);
  if (product > floor) product *= editSimilarity(a, b);
  return product;
}
