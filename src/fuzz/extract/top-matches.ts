/** A choice that matched a query. */
export interface Match<Choice = string, Key = number> {
  /** The choice, as it stands in the list. */
  choice: Choice;
  /** The scorer's score for it. Higher is better. */
  score: number;
  /** The index, or the key in a Map or record. */
  key: Key;
}

/** The best matches so far. Of equal scores, the earlier stays ahead. */
export class TopMatches {
  /** A later match must score more than this. */
  toBeat = -Infinity;
  readonly #limit: number;
  readonly #matches: Match<unknown, unknown>[] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Sorting only when the list has doubled costs as little as a heap would, and is stable. */
  add(choice: unknown, score: number, key: unknown): void {
    if (this.#matches.push({ choice, score, key }) < 2 * this.#limit) return;
    this.toBeat = this.best().at(-1)?.score ?? Infinity;
  }

  best(): Match<unknown, unknown>[] {
    this.#matches.sort((a, b) => b.score - a.score);
    if (this.#matches.length > this.#limit) this.#matches.length = this.#limit;
    return this.#matches;
  }
}
