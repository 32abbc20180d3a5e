import { checkFunction } from '../../common/arguments.js';
import type { Segment } from './marks.js';

type Fields = Pick<Suggestion, 'value' | 'score' | 'subScore' | 'editDistance'>;

/** What a suggestion needs from the search that found it. */
export interface Search {
  segmentsOf(value: string): Segment[];
  accept(value: string, subScore?: number): boolean;
}

/** An entry that a `Suggester` has found. */
export class Suggestion {
  readonly value: string;
  /** Comparable between suggestions of one search that have the same `editDistance`. */
  readonly score: number;
  readonly subScore: number;
  /** The round that found it: how many characters of a term were taken for typos. */
  readonly editDistance: number;
  readonly #search: Search;

  /** @internal */
  constructor({ value, score, subScore, editDistance }: Fields, search: Search) {
    this.value = value;
    this.score = score;
    this.subScore = subScore;
    this.editDistance = editDistance;
    this.#search = search;
  }

  /** The value, cut into the stretches that match the query and those that do not. */
  segments(): Segment[] {
    return this.#search.segmentsOf(this.value);
  }

  /** `segments`, each passed through one of two functions. */
  mapTermsAndNonTerms<Result>(
    mapTerm: (text: string) => Result,
    mapNonTerm: (text: string) => Result,
  ): Result[] {
    checkFunction('mapTerm', mapTerm);
    checkFunction('mapNonTerm', mapNonTerm);
    return this.segments().map(({ text, matched }) => (matched ? mapTerm : mapNonTerm)(text));
  }

  /** The suggester's `accept`, for this entry. */
  accept(subScore?: number): boolean {
    return this.#search.accept(this.value, subScore);
  }
}
