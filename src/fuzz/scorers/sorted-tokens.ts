import type { Points } from '../metrics/points.js';
import { isSpace, SPACE } from './cleaning.js';

/** Up to this many tokens, sorting by insertion is quickest. */
const FEW = 16;

/** The words of a text in code-point order, as places in it. */
export class SortedTokens {
  count = 0;
  hasRepeats = false;
  #values: Int32Array = new Int32Array(0);
  /** The start of each in the high half, and its end in the low: the length limit lets both fit. */
  #spans = new Int32Array(32);

  split({ values, length }: Points): void {
    if (length > this.#spans.length) this.#spans = new Int32Array(length);
    this.#values = values;
    let count = 0;
    for (let at = 0; at < length; at++) {
      const start = at;
      while (at < length && !isSpace(values[at])) at++;
      if (at > start) this.#spans[count++] = (start << 16) | at;
    }
    this.count = count;
    this.#sort();
    this.hasRepeats = false;
    for (let at = 1; at < count; at++) this.hasRepeats ||= this.compare(at - 1, this, at) === 0;
  }

  compare(index: number, other: SortedTokens, otherIndex: number): number {
    return compareSpans(this.#values, this.#spans[index], other.#values, other.#spans[otherIndex]);
  }

  /** The next token that is not the same as this one. */
  after(index: number): number {
    let next = index + 1;
    while (this.hasRepeats && next < this.count && this.compare(index, this, next) === 0) next++;
    return next;
  }

  /** Adds a token to a text that has room for it, after a space unless it is the first. */
  append(index: number, target: Points): void {
    const span = this.#spans[index];
    const values = target.values;
    let length = target.length;
    if (length > 0) values[length++] = SPACE;
    for (let at = span >>> 16; at < (span & 0xffff); at++) values[length++] = this.#values[at];
    target.length = length;
  }

  sharesAnyWith(other: SortedTokens): boolean {
    for (let mine = 0, theirs = 0; mine < this.count && theirs < other.count;) {
      const order = this.compare(mine, other, theirs);
      if (order === 0) return true;
      if (order < 0) mine++;
      else theirs++;
    }
    return false;
  }

  #sort(): void {
    const values = this.#values;
    const spans = this.#spans;
    if (this.count > FEW) return sortMany(values, spans.subarray(0, this.count));
    for (let next = 1; next < this.count; next++) {
      const span = spans[next];
      let at = next;
      for (; at > 0 && compareSpans(values, spans[at - 1], values, span) > 0; at--)
        spans[at] = spans[at - 1];
      spans[at] = span;
    }
  }
}

function sortMany(values: Int32Array, spans: Int32Array): void {
  spans.sort((a, b) => compareSpans(values, a, values, b));
}

function compareSpans(a: Int32Array, spanA: number, b: Int32Array, spanB: number): number {
  const endA = spanA & 0xffff;
  const endB = spanB & 0xffff;
  let atA = spanA >>> 16;
  let atB = spanB >>> 16;
  for (; atA < endA && atB < endB; atA++, atB++) {
    if (a[atA] !== b[atB]) return a[atA] - b[atB];
  }
  return endA - atA - (endB - atB);
}
