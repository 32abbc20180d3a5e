import {
  checkFunction,
  checkLimit,
  checkOptions,
  invalidArgument,
  isIterable,
} from '../../common/arguments.js';
import { algorithmOf, type Algorithm, type AlgorithmName } from './algorithms.js';
import {
  tokenizerOf,
  tokensOf,
  type MatcherInput,
  type MatcherToken,
  type TokenOptions,
} from './tokens.js';

export interface StringMatcherOptions extends TokenOptions {
  /** `levenshtein` unless given. */
  algorithm?: AlgorithmName | Algorithm;
}

export interface Similarity {
  /** From 0 to 1. */
  ratio: number;
  percent: number;
  /** Edits, in tokens. For other algorithms, the unlike share of the longer side, rounded up. */
  distance: number;
}

export interface SimilarCandidate<Candidate, Value = Similarity> {
  candidate: Candidate;
  value: Value;
}

/** Above 0 if `a` is the better match. */
type Comparator = (a: Similarity, b: Similarity) => number;

const byRatio: Comparator = (a, b) => a.ratio - b.ratio;

/** Far above the float error in a ratio times a length, so that a count of edits comes back exact. */
const FLOAT_ERROR = 1e-9;

/** Compares strings by their characters, words or n-grams. Case counts. */
export class StringMatcher {
  readonly #tokenize: (text: string) => MatcherToken[];
  readonly #algorithm: Algorithm;

  constructor(options?: StringMatcherOptions) {
    const { algorithm = 'levenshtein', ...tokenOptions } = checkOptions(options);
    this.#tokenize = tokenizerOf(tokenOptions);
    this.#algorithm = algorithmOf(algorithm);
  }

  similar(a: MatcherInput, b: MatcherInput): Similarity {
    return this.#compare(tokensOf('a', a, this.#tokenize), tokensOf('b', b, this.#tokenize));
  }

  /** The greatest candidates under the comparator, in order. Ties keep their order. */
  partialSimilar<Candidate extends MatcherInput, Value = Similarity>(
    source: MatcherInput,
    candidates: Iterable<Candidate>,
    comparator: Comparator = byRatio,
    limit = 5,
    selector = (value: Similarity): Value => value as Value,
  ): SimilarCandidate<Candidate, Value>[] {
    const tokens = tokensOf('source', source, this.#tokenize);
    if (!isIterable(candidates)) throw invalidArgument('candidates', 'a list', candidates);
    checkFunction('comparator', comparator);
    checkLimit(limit, 5);
    checkFunction('selector', selector);
    return Array.from(candidates, (candidate, at) => ({
      candidate,
      value: this.#compare(tokens, tokensOf(`candidates[${at}]`, candidate, this.#tokenize)),
    }))
      .sort((a, b) => comparator(b.value, a.value))
      .slice(0, limit)
      .map(({ candidate, value }) => ({ candidate, value: selector(value) }));
  }

  /** The earliest of the best candidates, or null if there are none. */
  partialSimilarOne<Candidate extends MatcherInput, Value = Similarity>(
    source: MatcherInput,
    candidates: Iterable<Candidate>,
    comparator?: Comparator,
    selector?: (value: Similarity) => Value,
  ): SimilarCandidate<Candidate, Value> | null {
    return this.partialSimilar(source, candidates, comparator, 1, selector)[0] ?? null;
  }

  #compare(a: readonly MatcherToken[], b: readonly MatcherToken[]): Similarity {
    const ratio = this.#algorithm.getRatio(a, b);
    const unlike = (1 - ratio) * Math.max(a.length, b.length);
    return { ratio, percent: ratio * 100, distance: Math.max(0, Math.ceil(unlike - FLOAT_ERROR)) };
  }
}
