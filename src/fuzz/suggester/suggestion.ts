import { checkFunction } from '../../common/arguments.js';
import type { HighlightSegment } from './highlights.js';

type SuggestionFields = Pick<Suggestion, 'value' | 'score' | 'subScore' | 'editDistance'>;

/** What a suggestion needs from the search that found it. */
export interface SuggestionOrigin {
  segmentsOf(value: string): HighlightSegment[];
  accept(value: string, subScore?: number): boolean;
}

/** An entry that a `Suggester` has found. */
export class Suggestion {
  /** The entry as it was added. */
  readonly value: string;
  /**
   * How well it matches. Compare it only within one search, between suggestions with the same
   * `editDistance`.
   */
  readonly score: number;
  /** The entry's own score, which breaks ties. */
  readonly subScore: number;
  /** How many characters of a term were taken for typos to find it. */
  readonly editDistance: number;
  readonly #origin: SuggestionOrigin;

  /** @internal */
  constructor(
    { value, score, subScore, editDistance }: SuggestionFields,
    origin: SuggestionOrigin,
  ) {
    this.value = value;
    this.score = score;
    this.subScore = subScore;
    this.editDistance = editDistance;
    this.#origin = origin;
  }

  /**
   * Cuts the value into the pieces that match the query and those that do not.
   *
   * @example
   * const [city] = new Suggester().addAll(['New York']).suggest('yo');
   * console.log(city.segments().map(({ text, matched }) => (matched ? `[${text}]` : text)));
   * // → [ 'New ', '[Yo]', 'rk' ]
   */
  segments(): HighlightSegment[] {
    return this.#origin.segmentsOf(this.value);
  }

  /**
   * Passes each piece that matched through `mapTerm`, and each other piece through `mapNonTerm`.
   */
  mapTermsAndNonTerms<Result>(
    mapTerm: (text: string) => Result,
    mapNonTerm: (text: string) => Result,
  ): Result[] {
    checkFunction('mapTerm', mapTerm);
    checkFunction('mapNonTerm', mapNonTerm);
    return this.segments().map(({ text, matched }) => (matched ? mapTerm : mapNonTerm)(text));
  }

  /** Calls the suggester's `accept` for this entry. */
  accept(subScore?: number): boolean {
    return this.#origin.accept(this.value, subScore);
  }
}
