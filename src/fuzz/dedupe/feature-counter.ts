/** Choices are looked at a machine word at a time. */
export const BLOCK = 32;

const FEATURES = 1024;
/** Taken modulo this, a to z and the digits all but keep apart. */
const LETTER_CLASSES = 37;
const REPEATS = Math.floor(FEATURES / LETTER_CLASSES);
const LOWEST_OF_EACH_BYTE = 0x01010101;
const MOST_IN_A_BYTE = 255;

/** Features may collide, which only ever raises a count. */
export type Features = (points: Int32Array) => Int32Array;

const seen = new Int32Array(LETTER_CLASSES);

/**
 * A feature for each letter and its repeat: `seen` has a first s, a first e, a second e and a first
 * n. Two strings' common subsequence is never longer than the number of these that they share.
 */
export const letters: Features = (points) => {
  seen.fill(0);
  return points.map((point) => {
    const letter = point % LETTER_CLASSES;
    return letter * REPEATS + Math.min(seen[letter]++, REPEATS - 1);
  });
};

export const bigrams: Features = (points) =>
  points.subarray(1).map((point, at) => Math.imul(points[at] * 131 + point, 0x9e3779b1) >>> 22);

/** Counts how many of a query's features each choice has, for a block of choices at once. */
export class FeatureCounter {
  readonly #counts = new Int32Array(BLOCK);
  readonly #featuresOf: Features;
  readonly #choices: Int32Array[];
  /** For each block and feature, a bit for each choice that has it. */
  readonly #blocks: (Int32Array | undefined)[];
  #query: Int32Array | undefined;
  #features: Int32Array = new Int32Array(0);

  constructor(choices: Int32Array[], featuresOf: Features) {
    this.#choices = choices;
    this.#featuresOf = featuresOf;
    this.#blocks = Array.from({ length: Math.ceil(choices.length / BLOCK) });
  }

  /** For the block that begins at `start`. The result is overwritten by the next call. */
  count(query: Int32Array, start: number): Int32Array {
    if (query !== this.#query) this.#features = this.#featuresOf((this.#query = query));
    const features = this.#features;
    const holders = (this.#blocks[start / BLOCK] ??= this.#holdersFrom(start));
    const counts = this.#counts;
    for (let at = 0; at < BLOCK; at++) counts[at] = 0;
    for (let from = 0; from < features.length; from += MOST_IN_A_BYTE) {
      const to = Math.min(features.length, from + MOST_IN_A_BYTE);
      for (let shift = 0; shift < 8; shift += 4) {
        // Each of these is four counters of a byte.
        let first = 0;
        let second = 0;
        let third = 0;
        let fourth = 0;
        for (let at = from; at < to; at++) {
          const bits = holders[features[at]] >> shift;
          first = (first + (bits & LOWEST_OF_EACH_BYTE)) | 0;
          second = (second + ((bits >> 1) & LOWEST_OF_EACH_BYTE)) | 0;
          third = (third + ((bits >> 2) & LOWEST_OF_EACH_BYTE)) | 0;
          fourth = (fourth + ((bits >> 3) & LOWEST_OF_EACH_BYTE)) | 0;
        }
        for (let bit = 0; bit < BLOCK; bit += 8) {
          counts[bit + shift] += (first >> bit) & 0xff;
          counts[bit + shift + 1] += (second >> bit) & 0xff;
          counts[bit + shift + 2] += (third >> bit) & 0xff;
          counts[bit + shift + 3] += (fourth >> bit) & 0xff;
        }
      }
    }
    return counts;
  }

  #holdersFrom(start: number): Int32Array {
    const holders = new Int32Array(FEATURES);
    this.#choices.slice(start, start + BLOCK).forEach((choice, bit) => {
      for (const feature of this.#featuresOf(choice)) holders[feature] |= 1 << bit;
    });
    return holders;
  }
}
