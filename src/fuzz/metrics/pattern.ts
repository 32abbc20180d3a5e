import { countBits } from './bits.js';
import type { Points } from './points.js';

/** Masks larger than this are not kept for a pattern that needs far less. */
const RETAINED_MASKS = 1 << 16;

/**
 * One side of a comparison, as a row of bits for each of its code points, set where that point
 * occurs. A pass over the other side then fills 32 cells of the usual table at a time.
 */
export class Pattern {
  length = 0;
  /** 32-bit words in a row. */
  words = 1;
  /** Row 0 is empty, and stands for every point that the pattern lacks. */
  masks = new Int32Array(128);
  /** The row of each point up to U+FFFF. */
  readonly basicRows = new Int32Array(0x10000);
  readonly #astralRows = new Map<number, number>();
  #pointOfRow = new Int32Array(64);
  #rows = 1;
  #state = new Int32Array(4);
  #carries = new Uint8Array(128);

  use({ values, length }: Points): this {
    const rows = this.#assignRows(values, length);
    const words = Math.max(1, (length + 31) >>> 5);
    const size = rows * words;
    if (size > this.masks.length || this.masks.length > Math.max(RETAINED_MASKS, 4 * size)) {
      this.masks = new Int32Array(size);
    } else {
      for (let at = 0; at < size; at++) this.masks[at] = 0;
    }
    const masks = this.masks;
    for (let at = 0; at < length; at++)
      masks[this.rowOf(values[at]) * words + (at >>> 5)] |= 1 << at;
    if (words > this.#state.length) this.#state = new Int32Array(words);
    this.length = length;
    this.words = words;
    return this;
  }

  rowOf(point: number): number {
    return point <= 0xffff ? this.basicRows[point] : (this.#astralRows.get(point) ?? 0);
  }

  /**
   * The length of the longest subsequence shared with a stretch of text (Hyyrö 2004).
   *
   * `unused` has a bit for each character of the pattern, and one more is cleared each time that
   * the subsequence grows. For the pattern `cat` and the text `cart`, with the bits in the order c,
   * a, t, it goes from 111 to 011, 001, 001 and 000. Three bits are clear, so the length is 3.
   */
  commonLength(text: Int32Array, start: number, end: number): number {
    if (this.words > 1) return this.#longCommonLength(text, start, end);
    const masks = this.masks;
    let unused = -1;
    for (let at = start; at < end; at++) {
      const matches = masks[this.rowOf(text[at])];
      unused = (unused + (unused & matches)) | (unused & ~matches);
    }
    return countBits(~unused);
  }

  /**
   * Whether a common subsequence of that length exists. It takes 32 points of the pattern at a time,
   * reads only the band of the text that they could match, and stops once too many are unmatched.
   */
  sharesAtLeast(text: Int32Array, needed: number): boolean {
    if (needed <= 0) return true;
    const { masks, basicRows, words, length } = this;
    if (needed > length || needed > text.length) return false;
    if (text.length > this.#carries.length) this.#carries = new Uint8Array(2 * text.length);
    const carries = this.#carries;
    let common = 0;
    for (let word = 0, reached = 0; word < words; word++) {
      const done = Math.min(length, 32 * word + 32);
      const end = Math.min(text.length, done + text.length - needed);
      let unused = -1;
      for (let at = Math.max(0, 32 * word - (length - needed)); at < end; at++) {
        const point = text[at];
        const row = point <= 0xffff ? basicRows[point] : this.rowOf(point);
        const taken = unused & masks[(Math.imul(row, words) + word) | 0];
        const sum = (unused + taken + (at < reached ? carries[at] : 0)) | 0;
        carries[at] = (taken | (unused & ~sum)) >>> 31;
        unused = sum | (unused ^ taken);
      }
      reached = end;
      common += countBits(~unused);
      if (common + length - done < needed) return false;
    }
    return true;
  }

  /** Where in the text one longest common subsequence lies, last point first. */
  commonPlaces(text: Int32Array, start: number, end: number): number[] {
    const words = this.words;
    const columns = new Int32Array((end - start) * words);
    this.#longCommonLength(text, start, end, columns);
    const grows = (row: number, column: number): boolean =>
      column >= 0 && (columns[column * words + (row >>> 5)] & (1 << row)) === 0;
    const places: number[] = [];
    for (let row = this.length - 1, column = end - start - 1; row >= 0 && column >= 0; row--) {
      if (!grows(row, column)) continue;
      while (grows(row, column - 1)) column--;
      places.push(start + column--);
    }
    return places;
  }

  #longCommonLength(text: Int32Array, start: number, end: number, columns?: Int32Array): number {
    const { masks, words } = this;
    const state = this.#state;
    for (let word = 0; word < words; word++) state[word] = -1;
    for (let at = start; at < end; at++) {
      const row = this.rowOf(text[at]) * words;
      for (let word = 0, carry = 0; word < words; word++) {
        const unused = state[word];
        const taken = unused & masks[row + word];
        const sum = (unused + taken + carry) | 0;
        carry = (taken | (unused & ~sum)) >>> 31;
        state[word] = sum | (unused ^ taken);
      }
      columns?.set(state.subarray(0, words), (at - start) * words);
    }
    let common = 0;
    for (let word = 0; word < words; word++) common += countBits(~state[word]);
    return common;
  }

  #assignRows(values: Int32Array, length: number): number {
    const basicRows = this.basicRows;
    for (let row = 1; row < this.#rows; row++) basicRows[this.#pointOfRow[row] & 0xffff] = 0;
    if (this.#astralRows.size > 0) this.#astralRows.clear();
    if (length >= this.#pointOfRow.length) this.#pointOfRow = new Int32Array(2 * length);
    let rows = 1;
    for (let at = 0; at < length; at++) {
      const point = values[at];
      if (this.rowOf(point) !== 0) continue;
      if (point <= 0xffff) basicRows[point] = rows;
      else this.#astralRows.set(point, rows);
      this.#pointOfRow[rows++] = point;
    }
    return (this.#rows = rows);
  }
}
