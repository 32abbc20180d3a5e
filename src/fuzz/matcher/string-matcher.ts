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

/** Options of `StringMatcher`. */
export interface StringMatcherOptions extends TokenOptions {
  /** The measure to compare by. The default is `levenshtein`. */
  algorithm?: AlgorithmName | Algorithm;
}

/** How alike a `StringMatcher` found two strings. */
export interface Similarity {
  /** The similarity, from 0 to 1. */
  ratio: number;
  /** The similarity, from 0 to 100. */
  percent: number;
  /**
   * The number of tokens that must be edited. For a measure that counts no edits, it is the longer
   * side's length times 1 − `ratio`, rounded up.
   */
  distance: number;
}

/** A candidate, and how alike it is to the source. */
export interface SimilarCandidate<Candidate, Value = Similarity> {
  /** The candidate as it was given. */
  candidate: Candidate;
  /** Its similarity, or what the `selector` made of that. */
  value: Value;
}

/** Orders two similarities. It gives a number above 0 if `a` is the better match. */
export type Comparator = (a: Similarity, b: Similarity) => number;

const byRatio: Comparator = (a, b) => a.ratio - b.ratio;

/** Far above the float error in a ratio times a length, so that a count of edits comes back exact. */
const FLOAT_ERROR = 1e-9;

/** Compares strings by their characters, words or n-grams. Case counts. */
export class StringMatcher {
  readonly #tokenize: (text: string) => MatcherToken[];
  readonly #algorithm: Algorithm;

  /** Makes a matcher. */
  constructor(options?: StringMatcherOptions) {
    const { algorithm = 'levenshtein', ...tokenOptions } = checkOptions(options);
    this.#tokenize = tokenizerOf(tokenOptions);
    this.#algorithm = algorithmOf(algorithm);
  }

  /**
   * Measures how alike two strings are.
   *
   * @example
   * console.log(new StringMatcher().similar('cart', 'card'));
   * // → { ratio: 0.75, percent: 75, distance: 1 }
   */
  similar(a: MatcherInput, b: MatcherInput): Similarity {
    return this.#compare(tokensOf('a', a, this.#tokenize), tokensOf('b', b, this.#tokenize));
  }

  /**
   * Gives the candidates that are most like the source, best first by the comparator. Ties keep
   * their order.
   *
   * @example
   * const found = new StringMatcher().partialSimilar('cart', ['dog', 'card']);
   * console.log(found.map(({ candidate }) => candidate)); // → [ 'card', 'dog' ]
   */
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

  /**
   * Gives the first of the best candidates, or null if there are none.
   *
   * @example
   * console.log(new StringMatcher().partialSimilarOne('cart', ['dog', 'card']).candidate);
   * // → card
   */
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
