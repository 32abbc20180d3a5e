import { checkFraction, invalidArgument } from '../../common/arguments.js';
import { sum } from '../../common/collections.js';
import { damerau, levenshtein } from '../metrics/distances.js';
import { jaccard } from '../metrics/set-overlap.js';
import { jaroWinkler } from './jaro-winkler.js';
import { numbered, type MatcherToken } from './tokens.js';

/** A measure of your own, for a `StringMatcher`. */
export interface Algorithm {
  /** Scores two lists of tokens from 0, for nothing in common, to 1. */
  getRatio(first: readonly MatcherToken[], second: readonly MatcherToken[]): number;
}

/** Compares lists of numbered tokens, neither of them empty. */
type Ratio = (a: number[], b: number[]) => number;

function byEdits(distance: Ratio): Ratio {
  return (a, b) => 1 - distance(a, b) / Math.max(a.length, b.length);
}

function countsOf(tokens: number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const token of tokens) counts.set(token, (counts.get(token) ?? 0) + 1);
  return counts;
}

function cosine(a: number[], b: number[]): number {
  const dot = (tokens: number[], counts: Map<number, number>): number =>
    sum(tokens, (token) => counts.get(token) ?? 0);
  const [first, second] = [countsOf(a), countsOf(b)];
  return Math.min(1, dot(a, second) / Math.sqrt(dot(a, first) * dot(b, second)));
}

/** The built-in measures of a `StringMatcher`. */
export type AlgorithmName = 'levenshtein' | 'damerau' | 'jaroWinkler' | 'jaccard' | 'cosine';

const RATIOS: Record<AlgorithmName, Ratio> = {
  levenshtein: byEdits(levenshtein),
  damerau: byEdits(damerau),
  jaroWinkler,
  jaccard: (a, b): number => jaccard(new Set(a), new Set(b)),
  cosine,
};

export function algorithmOf(algorithm: AlgorithmName | Algorithm): Algorithm {
  if (typeof algorithm === 'string' && Object.hasOwn(RATIOS, algorithm)) {
    return {
      getRatio: (a, b) =>
        a.length === 0 || b.length === 0
          ? Number(a.length === b.length)
          : RATIOS[algorithm](...numbered(a, b)),
    };
  }
  const own = algorithm as Algorithm;
  if (typeof own?.getRatio !== 'function') {
    const names = Object.keys(RATIOS).join(', ');
    throw invalidArgument('algorithm', `one of ${names}, or an object with getRatio`, algorithm);
  }
  return { getRatio: (a, b) => checkFraction('The result of getRatio', own.getRatio(a, b)) };
}
