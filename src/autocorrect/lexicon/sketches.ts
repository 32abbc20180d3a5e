import type { PackedLines } from './packed-lines.js';

/**
 * Each word's cost, length, initial and set of letters, packed into two neighbouring numbers. A
 * search rejects most words by these alone, where reading the keys and costs would miss the CPU's
 * cache three times. The first sketches are made as they are needed, and then all the rest in one pass.
 *
 * With a cost of 9000, `cat` has the header 9000 << 16 | 3 << 7 | 0x63, and its letter set has the
 * bits 1, 3 and 20, for a, c and t.
 */
export class Sketches {
  readonly #keys: PackedLines;
  readonly #costs: Uint16Array;
  readonly #numbers: Int32Array;
  #made = 0;

  constructor(keys: PackedLines, costs: Uint16Array) {
    this.#keys = keys;
    this.#costs = costs;
    this.#numbers = new Int32Array(2 * costs.length);
  }

  /** From the top: 16 bits of cost, 9 of length, and the low 7 of the first character. */
  headerOf(id: number): number {
    return this.#numbers[2 * id] || this.#sketchMissing(id);
  }

  /** Call `headerOf` for the word first, since that makes the sketch. */
  lettersOf(id: number): number {
    return this.#numbers[2 * id + 1];
  }

  #sketchMissing(id: number): number {
    // One pass in order avoids the cache misses. The share at which it pays was set by judgement.
    if (++this.#made === Math.ceil(this.#costs.length / 20))
      for (let each = 0; each < this.#costs.length; each++) this.#sketch(each);
    return this.#sketch(id);
  }

  #sketch(id: number): number {
    const { text, starts } = this.#keys;
    const length = this.#keys.lengthOf(id);
    this.#numbers[2 * id + 1] = letterSetOf(text, starts[id], starts[id] + length);
    const initial = text.charCodeAt(starts[id]) & 0x7f;
    return (this.#numbers[2 * id] = (this.#costs[id] << 16) | (length << 7) | initial);
  }
}

export const costIn = (header: number): number => header >>> 16;
export const lengthIn = (header: number): number => (header >> 7) & 0x1ff;
export const hasInitial = (header: number, unit: number): boolean => ((header ^ unit) & 0x7f) === 0;

/** The letters of a stretch of text as the bits of one integer. Only a to z never share a bit. */
export function letterSetOf(text: string, start = 0, end = text.length): number {
  let letters = 0;
  for (let i = start; i < end; i++) letters |= 1 << (text.charCodeAt(i) & 31);
  return letters;
}
