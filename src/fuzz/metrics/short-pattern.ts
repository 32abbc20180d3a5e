import { maskOffsetsFor, scanBand } from './edit-distance.js';

/** A pattern's bits must fit one machine word. */
export const MAX_SHORT_PATTERN = 32;

/**
 * The edit distance from one short string to many others. Unlike `Pattern`, it counts UTF-16 units
 * and reads the others where they lie in a longer text, which suits a quick filter of candidates.
 */
export class ShortPattern {
  readonly #positions = new Int32Array(0x10000);
  #pattern = '';

  /** Only the first `MAX_SHORT_PATTERN` units count. */
  use(pattern: string): void {
    for (let i = 0; i < this.#pattern.length; i++) this.#positions[this.#pattern.charCodeAt(i)] = 0;
    this.#pattern = pattern.slice(0, MAX_SHORT_PATTERN);
    for (let i = 0; i < this.#pattern.length; i++) this.#positions[pattern.charCodeAt(i)] |= 1 << i;
  }

  /** Insertions, deletions, substitutions and swaps of neighbours, with no unit edited twice. */
  distanceTo(text: string, start: number, end: number): number {
    const { length } = this.#pattern;
    if (length === 0) return end - start;
    const offsets = maskOffsetsFor(end - start);
    for (let i = start; i < end; i++) offsets[i - start] = text.charCodeAt(i);
    return length + scanBand(this.#positions, length, end - start, 0, true);
  }
}
