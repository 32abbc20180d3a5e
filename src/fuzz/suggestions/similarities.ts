import { checkString } from '../../common/arguments.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { damerau } from '../metrics/distances.js';
import { kGrams } from './k-grams.js';
import { countShared, jaccard } from './overlap.js';

const NEITHER_LETTER_NOR_DIGIT = /[^\p{L}\p{M}\p{N}]+/gu;

/** Every measure here compares terms trimmed and in lower case. */
export function cleanTerm(term: unknown, name = 'Each term'): string {
  return checkString(name, term, MAX_TEXT_LENGTH).trim().toLowerCase();
}

/** Unrestricted Damerau–Levenshtein distance between the letters and digits of two terms. */
export function editDistance(a: string, b: string): number {
  return damerau(
    cleanTerm(a).replace(NEITHER_LETTER_NOR_DIGIT, ''),
    cleanTerm(b).replace(NEITHER_LETTER_NOR_DIGIT, ''),
  );
}

function uneditedShare(a: string, b: string, length: number): number {
  return length === 0 ? 1 : (length - editDistance(a, b)) / length;
}

/** 1 less the edit distance's share of the two lengths together. */
export function editSimilarity(a: string, b: string): number {
  return uneditedShare(a, b, cleanTerm(a).length + cleanTerm(b).length);
}

/** 1 less the log of the ratio of the lengths, and at least 0. */
export function lengthSimilarity(a: string, b: string): number {
  const [first, second] = [cleanTerm(a).length, cleanTerm(b).length];
  return first === second ? 1 : Math.max(0, 1 - Math.abs(Math.log(second / first)));
}

/** The overlap of the sets of characters. It is 1 if `b` is as long as `a` and has all of its. */
export function characterSimilarity(a: string, b: string): number {
  const [first, second] = [cleanTerm(a), cleanTerm(b)];
  const [own, other] = [new Set(first), new Set(second)];
  const shared = countShared(own, other);
  if (first.length === second.length && shared === own.size) return 1;
  return ((2 * shared) / (own.size + other.size)) * lengthSimilarity(first, second);
}

/** The edit similarity of both cut to the shorter length, or 0 if they begin differently. */
export function startsWithSimilarity(a: string, b: string): number {
  const [first, second] = [cleanTerm(a), cleanTerm(b)];
  if (first === second) return 1;
  if (first.codePointAt(0) !== second.codePointAt(0)) return 0;
  const length = Math.min(first.length, second.length);
  return editSimilarity(first.slice(0, length), second.slice(0, length));
}

/** The share of all their `kGrams` that both have. Terms with none are alike only if equal. */
export function jaccardSimilarity(a: string, b: string, k = 2): number {
  const [first, second] = [cleanTerm(a), cleanTerm(b)];
  const grams = kGrams(first, k);
  return grams.size === 0 ? Number(first === second) : jaccard(grams, kGrams(second, k));
}

/** The product of the edit, Jaccard, length and character similarities. The first is untrimmed. */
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
