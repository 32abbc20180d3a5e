import type { FlagCodec } from './flags.js';

/** An entry of a `.dic` file. */
export interface Stem {
  word: string;
  flags: string;
  /** Tells homonyms apart. */
  id: number;
}

const TAB = 9;

/** Only thousands of entries for one word, which the reader refuses, could need more. */
const MOST_PROBES = 2000;

const NO_STEMS: readonly Stem[] = [];

function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Never 0, which marks an empty slot. */
function tagOf(hash: number): number {
  return (hash >>> 24) | 1;
}

/**
 * Finds stems in lines of `word TAB flags TAB ph: fields`. It hashes places in the text, since a map
 * of Polish's 300,000 stems takes ten times as long to make.
 */
export class StemTable {
  readonly #text: string;
  readonly #codec: FlagCodec;
  /** Open addressing. A slot holds where a line starts, plus one. */
  readonly #slots: Int32Array;
  /** The top of each slot's hash, which spares most visits to the text. */
  readonly #tags: Uint8Array;

  constructor(text: string, codec: FlagCodec) {
    this.#text = text;
    this.#codec = codec;
    const starts: number[] = [];
    for (let at = 0; at < text.length; at = text.indexOf('\n', at) + 1 || text.length)
      starts.push(at);
    const slots = (this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * starts.length + 2))));
    this.#tags = new Uint8Array(slots.length);
    for (const start of starts) {
      let end = start;
      while (end < text.length && text.charCodeAt(end) > TAB + 1) end++;
      const hash = hashOf(text, start, end);
      let slot = hash & (slots.length - 1);
      for (let probes = 0; slots[slot] !== 0 && probes < MOST_PROBES; probes++)
        slot = (slot + 1) & (slots.length - 1);
      if (slots[slot] !== 0) continue;
      slots[slot] = start + 1;
      this.#tags[slot] = tagOf(hash);
    }
  }

  /** The entries for a word, in the file's order. */
  get(word: string): readonly Stem[] {
    const slots = this.#slots;
    const text = this.#text;
    let stems = NO_STEMS;
    const hash = hashOf(word, 0, word.length);
    const mask = slots.length - 1;
    for (let slot = hash & mask; this.#tags[slot] !== 0; slot = (slot + 1) & mask) {
      if (this.#tags[slot] !== tagOf(hash)) continue;
      const id = slots[slot] - 1;
      const end = id + word.length;
      if (text.charCodeAt(end) !== TAB || !text.startsWith(word, id)) continue;
      const written = text.slice(end + 1, text.indexOf('\t', end + 1));
      stems = [...stems, { word, flags: this.#codec.set(written) ?? '', id }];
    }
    return stems;
  }
}
