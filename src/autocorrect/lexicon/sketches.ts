import { letterSetOf } from './letter-set.js';
import type { PackedLines } from './packed-lines.js';

/**
 * What a search first wants of a word, in two numbers that lie side by side: reading it from the
 * keys and costs would miss the CPU's cache three times. A word is sketched when first asked for.
 */
export class Sketches {
  readonly #keys: PackedLines;
  readonly #costs: Uint16Array;
  readonly #numbers: Int32Array;

  constructor(keys: PackedLines, costs: Uint16Array) {
    this.#keys = keys;
    this.#costs = costs;
    this.#numbers = new Int32Array(2 * costs.length);
  }

  /** From the top: 16 bits of cost, 9 of length, and the low 7 of the first character. */
  outlineOf(id: number): number {
    return this.#numbers[2 * id] || this.#sketch(id);
  }

  /** Only after `outlineOf`. */
  lettersOf(id: number): number {
    return this.#numbers[2 * id + 1];
  }

  #sketch(id: number): number {
    const { text, starts } = this.#keys;
    const length = this.#keys.lengthOf(id);
    this.#numbers[2 * id + 1] = letterSetOf(text, starts[id], starts[id] + length);
    const initial = text.charCodeAt(starts[id]) & 0x7f;
    return (this.#numbers[2 * id] = (this.#costs[id] << 16) | (length << 7) | initial);
  }
}

export const costIn = (outline: number): number => outline >>> 16;
export const lengthIn = (outline: number): number => (outline >> 7) & 0x1ff;
export const hasInitial = (outline: number, unit: number): boolean =>
  ((outline ^ unit) & 0x7f) === 0;
