/** The longest that one job keeps timers and I/O waiting. */
const TURN_MS = 8;

/** Lets long work share its process: awaiting a ready promise alone gives nobody else a turn. */
export class Pacer {
  #turnEnds = performance.now() + TURN_MS;

  /** For a loop whose steps are too small to afford an `await` each. */
  get isDue(): boolean {
    return performance.now() >= this.#turnEnds;
  }

  async pause(): Promise<void> {
    if (!this.isDue) return;
    await new Promise((resolve) => setImmediate(resolve));
    this.#turnEnds = performance.now() + TURN_MS;
  }

  /** `items.flatMap`, with pauses. */
  async flatMap<Item, Result>(
    items: Iterable<Item>,
    resultsOf: (item: Item) => readonly Result[],
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (const item of items) {
      for (const result of resultsOf(item)) results.push(result);
      if (this.isDue) await this.pause();
    }
    return results;
  }

  /** `items.map`, with pauses. */
  map<Item, Result>(items: Iterable<Item>, resultOf: (item: Item) => Result): Promise<Result[]> {
    return this.flatMap(items, (item) => [resultOf(item)]);
  }
}
