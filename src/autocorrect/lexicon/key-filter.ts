import { sum } from '../../common/collections.js';
import type { Segment } from './segment.js';
import { mix } from './signatures.js';

/** A key's hash is a polynomial, so that the hash of two joined keys follows from theirs. */
export interface HashedKey {
  readonly key: string;
  readonly hash: number;
  /** What joining this key on multiplies a hash by. */
  readonly shift: number;
}

const BASE = 0x01000193;

/** The filter has at least half as many bits for each key, so that few absent texts pass. */
const BITS_A_KEY = 24;

/** Keys are entered in groups that share this many first characters. */
const GROUP_LENGTH = 4;

/** Finding this many groups takes about half as long as entering all keys in one pass. */
const MOST_GROUPS = 500;

/** Too many keys begin with a shorter word, so only its phrases are entered. */
const SHORTEST_STEM = 3;

/** Spaces and the marks that join words sort before it. */
const ZERO = 0x30;
const NEWLINE = 0x0a;

export function hashed(key: string): HashedKey {
  let [hash, shift] = [0, 1];
  for (let at = 0; at < key.length; at++) {
    hash = (Math.imul(hash, BASE) + key.charCodeAt(at)) | 0;
    shift = Math.imul(shift, BASE);
  }
  return { key, hash, shift };
}

export function joinedHash(hash: number, next: HashedKey): number {
  return (Math.imul(hash, next.shift) + next.hash) | 0;
}

/**
 * A Bloom filter of keys and of their first two or more words, each also without its spaces and
 * marks. For `ice cream cone` it holds `ice cream`, `icecream`, `icecreamcone` and the key itself.
 * It shows that neighbouring words are no phrase and no compound, without joining them or reading
 * the word index. It is filled as words are met.
 */
export class KeyFilter {
  readonly #segments: readonly Segment[];
  readonly #bits: Int32Array;
  readonly #entered = new Set<string>();

  constructor(segments: readonly Segment[]) {
    const bits = BITS_A_KEY * sum(segments, ({ size }) => size);
    this.#segments = segments;
    this.#bits = new Int32Array(2 ** Math.floor(Math.log2(64 + bits / 32)));
  }

  /** Enters the keys that begin with a word. */
  cover(word: string): void {
    if (this.#entered.size > MOST_GROUPS) return;
    const start = word.slice(0, GROUP_LENGTH);
    if (this.#entered.size === this.#entered.add(start).size) return;
    for (const { keys } of this.#segments) {
      if (this.#entered.size > MOST_GROUPS) {
        this.#enter(keys.text, 0, keys.text.length);
        continue;
      }
      const from = keys.starts[keys.lowerBound(start)];
      const to =
        keys.starts[keys.lowerBound(start + (start.length < SHORTEST_STEM ? '0' : '\uffff'))];
      this.#enter(keys.text, from, to);
    }
  }

  #enter(text: string, from: number, to: number): void {
    for (let at = from, hash = 0, closedUp = 0, marks = 0; at < to; at++) {
      const unit = text.charCodeAt(at);
      if (unit < ZERO) {
        if (marks > 0 || unit === NEWLINE) this.#add(hash);
        if (marks++ > 0) this.#add(closedUp);
      } else closedUp = (Math.imul(closedUp, BASE) + unit) | 0;
      hash = (Math.imul(hash, BASE) + unit) | 0;
      if (unit === NEWLINE) hash = closedUp = marks = 0;
    }
  }

  /** The text must begin with a word that is covered. */
  mayHave(hash: number): boolean {
    const mixed = mix(hash);
    const bits = bitsOf(mixed);
    return (this.#bits[(mixed >>> 10) & (this.#bits.length - 1)] & bits) === bits;
  }

  #add(hash: number): void {
    const mixed = mix(hash);
    this.#bits[(mixed >>> 10) & (this.#bits.length - 1)] |= bitsOf(mixed);
  }
}

function bitsOf(mixed: number): number {
  return (1 << mixed) | (1 << (mixed >>> 5));
}
