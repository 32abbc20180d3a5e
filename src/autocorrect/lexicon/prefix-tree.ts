import type { PackedLines } from './packed-lines.js';

export const ROOT = 0;

const UNIT = 0;
const START = 1;
const END = 2;
const FIRST_CHILD = 3;
const CHILDREN_END = 4;
const FIELDS = 5;

/**
 * A trie over sorted keys. A node is the range of keys that share a prefix, and finds its children
 * when it is first visited, so the tree costs nothing to open and only grows where it is used.
 *
 * For the keys `car`, `cart`, `cat` and `dog`, with each range's end left out:
 *
 *   root [0, 4) ─┬─ c [0, 3) ── a [0, 3) ─┬─ r [0, 2) ── t [1, 2)
 *                │                        └─ t [2, 3)
 *                └─ d [3, 4) ── …
 */
export class PrefixTree {
  readonly #keys: PackedLines;
  #nodes = new Int32Array(256 * FIELDS);
  #size = 1;

  constructor(keys: PackedLines) {
    this.#keys = keys;
    this.#nodes[END] = keys.starts.length - 1;
  }

  /** The last UTF-16 unit of the node's prefix. */
  unitOf(node: number): number {
    return this.#nodes[node * FIELDS + UNIT];
  }

  /** The first key with the node's prefix, which is the prefix itself if that is a key. */
  startOf(node: number): number {
    return this.#nodes[node * FIELDS + START];
  }

  endOf(node: number): number {
    return this.#nodes[node * FIELDS + END];
  }

  /** A node's children are numbered from this up to `childrenEnd`. `depth` is its prefix's length. */
  firstChild(node: number, depth: number): number {
    if (this.#nodes[node * FIELDS + FIRST_CHILD] === 0) this.#grow(node, depth);
    return this.#nodes[node * FIELDS + FIRST_CHILD];
  }

  childrenEnd(node: number): number {
    return this.#nodes[node * FIELDS + CHILDREN_END];
  }

  /** The child for a unit, or -1. */
  child(node: number, depth: number, unit: number): number {
    for (
      let child = this.firstChild(node, depth), end = this.childrenEnd(node);
      child < end;
      child++
    ) {
      if (this.unitOf(child) === unit) return child;
    }
    return -1;
  }

  #grow(node: number, depth: number): void {
    const { text, starts } = this.#keys;
    const end = this.endOf(node);
    let start = this.startOf(node);
    if (start < end && this.#keys.lengthOf(start) === depth) start++;
    this.#nodes[node * FIELDS + FIRST_CHILD] = this.#size;
    while (start < end) {
      const unit = text.charCodeAt(starts[start] + depth);
      let low = start + 1;
      for (let high = end; low < high;) {
        const middle = (low + high) >>> 1;
        if (text.charCodeAt(starts[middle] + depth) === unit) low = middle + 1;
        else high = middle;
      }
      this.#add(unit, start, low);
      start = low;
    }
    this.#nodes[node * FIELDS + CHILDREN_END] = this.#size;
  }

  #add(unit: number, start: number, end: number): void {
    const at = this.#size++ * FIELDS;
    if (at === this.#nodes.length) {
      const grown = new Int32Array(at * 2);
      grown.set(this.#nodes);
      this.#nodes = grown;
    }
    this.#nodes[at + UNIT] = unit;
    this.#nodes[at + START] = start;
    this.#nodes[at + END] = end;
  }
}
