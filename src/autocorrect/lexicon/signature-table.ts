/*
 * A hash table from signatures to word ids, in one array: the number of buckets, where each bucket
 * starts and the last one ends, and then the entries. A signature's low bits choose its bucket. An
 * entry is the signature's top byte followed by the id, and that byte rules out most other
 * signatures in the bucket. A false hit only adds a candidate, so the rest of the signature is not
 * kept.
 *
 * The signatures aa000002, bb000001 and cc000003 (in hexadecimal), for the ids 5, 7 and 9, give:
 *
 *   buckets   starts    bucket 0   bucket 1
 *   2         4  5  7   aa000005   bb000007  cc000009
 */

import type { IdSink } from './id-list.js';
import type { PackedLines } from './packed-lines.js';

const ID_MASK = 0xffffff;
const ENTRIES_PER_BUCKET = 8;

/** The most words that a table can tell apart. */
export const MAX_SEGMENT_SIZE = ID_MASK + 1;

/** Pairs are gathered in chunks of up to this many numbers, so that none is copied to make room. */
const LARGEST_CHUNK = 1 << 18;

export class SignatureTableBuilder {
  readonly #full: Int32Array[] = [];
  #chunk = new Int32Array(256);
  #length = 0;

  add(signature: number, id: number): void {
    if (this.#length === this.#chunk.length) {
      this.#full.push(this.#chunk);
      this.#chunk = new Int32Array(Math.min(LARGEST_CHUNK, this.#length * 2));
      this.#length = 0;
    }
    this.#chunk[this.#length++] = signature;
    this.#chunk[this.#length++] = id;
  }

  build(): Int32Array {
    const chunks = [...this.#full, this.#chunk.subarray(0, this.#length)];
    const entries = chunks.reduce((total, pairs) => total + pairs.length / 2, 0);
    const buckets = 2 ** Math.ceil(Math.log2(1 + entries / ENTRIES_PER_BUCKET));
    const table = new Int32Array(2 + buckets + entries);
    table[0] = buckets;
    table[1] = 2 + buckets;
    for (const pairs of chunks) {
      for (let i = 0; i < pairs.length; i += 2) table[2 + (pairs[i] & (buckets - 1))]++;
    }
    for (let bucket = 0; bucket < buckets; bucket++) table[2 + bucket] += table[1 + bucket];
    const next = table.slice(1, 1 + buckets);
    for (const pairs of chunks) {
      for (let i = 0; i < pairs.length; i += 2)
        table[next[pairs[i] & (buckets - 1)]++] = (pairs[i] & ~ID_MASK) | pairs[i + 1];
    }
    return table;
  }
}

/** Appends the ids stored under a signature. */
export function collectIds(table: Int32Array, signature: number, ids: IdSink): void {
  const bucket = signature & (table[0] - 1);
  for (let i = table[1 + bucket], end = table[2 + bucket]; i < end; i++) {
    if (((table[i] ^ signature) & ~ID_MASK) === 0) ids.push(table[i] & ID_MASK);
  }
}

/** A key has at most one probe for each of its 256 characters, and a few more. */
const bucketBounds = new Int32Array(2 * 300);

/** The same for several. All their buckets are located first, so that the cache misses overlap. */
export function collectAllIds(table: Int32Array, signatures: number[], ids: IdSink): void {
  for (let at = 0; at < signatures.length; at++) {
    const bucket = signatures[at] & (table[0] - 1);
    bucketBounds[2 * at] = table[1 + bucket];
    bucketBounds[2 * at + 1] = table[2 + bucket];
  }
  for (let at = 0; at < signatures.length; at++) {
    const signature = signatures[at];
    for (let i = bucketBounds[2 * at], end = bucketBounds[2 * at + 1]; i < end; i++) {
      if (((table[i] ^ signature) & ~ID_MASK) === 0) ids.push(table[i] & ID_MASK);
    }
  }
}

/** The id of a key among those stored under a signature, or -1. */
export function findKey(
  table: Int32Array,
  signature: number,
  keys: PackedLines,
  key: string,
): number {
  const bucket = signature & (table[0] - 1);
  for (let i = table[1 + bucket], end = table[2 + bucket]; i < end; i++) {
    if (((table[i] ^ signature) & ~ID_MASK) === 0 && keys.equals(table[i] & ID_MASK, key))
      return table[i] & ID_MASK;
  }
  return -1;
}
