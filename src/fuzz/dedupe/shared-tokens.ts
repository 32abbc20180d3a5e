import { SPACE } from '../scorers/cleaning.js';
import { BLOCK } from './feature-counter.js';

/** Tokens are known by a hash. A collision only ever raises what two strings seem to share. */
function eachToken(points: Int32Array, visit: (hash: number, length: number) => void): void {
  for (let at = 0; at < points.length; at++) {
    const start = at;
    let hash = 1;
    for (; at < points.length && points[at] !== SPACE; at++)
      hash = Math.imul(hash ^ points[at], 0x9e3779b1);
    visit(hash >>> 2, at - start);
  }
}

/** An inverted index of strings of distinct tokens, which a query reads a block at a time. */
export class SharedTokens {
  /** For each choice of the block, the length of the shared tokens with a space after each. */
  readonly lengths = new Int32Array(BLOCK);
  readonly #postings = new Map<number, number[]>();
  #cursors: { places: number[]; next: number; length: number }[] = [];

  constructor(choices: Int32Array[]) {
    choices.forEach((choice, place) =>
      eachToken(choice, (hash) => {
        const places = this.#postings.get(hash);
        if (places) places.push(place);
        else this.#postings.set(hash, [place]);
      }),
    );
  }

  use(query: Int32Array): void {
    this.#cursors = [];
    eachToken(query, (hash, length) => {
      const places = this.#postings.get(hash);
      if (places) this.#cursors.push({ places, next: 0, length: length + 1 });
    });
  }

  /** Fills `lengths`. Every block must be read, in order. */
  read(start: number): void {
    const { lengths } = this;
    for (let at = 0; at < BLOCK; at++) lengths[at] = 0;
    for (const cursor of this.#cursors) {
      const { places, length } = cursor;
      while (cursor.next < places.length && places[cursor.next] < start + BLOCK)
        lengths[places[cursor.next++] - start] += length;
    }
  }
}
