import type { Word } from '../../repository/indexes.js';
import { PackedLines } from './packed-lines.js';
import { unpackPostings } from './postings.js';
import { PrefixTree } from './prefix-tree.js';
import { findKey } from './signature-table.js';
import { wholeSignature, type Tier } from './signatures.js';
import { Sketches } from './sketches.js';

/** A word's cost is its negative natural log frequency, in thousandths. */
export const COST_SCALE = 1000;

export const OFFENSIVE = 1;
/** It is never written in lower case. */
export const CAPITALISED = 2;
/** An edit has replaced or removed it since the segment was built. Never stored. */
const SUPERSEDED = 128;

/** A segment as it is stored. A word's id is its place among the sorted keys. */
export interface PackedSegment {
  tier: Tier;
  keys: string;
  /** A line a word: its spellings between tabs, or nothing if the key is the only one. */
  spellings: string;
  costs: Uint16Array;
  flags: Uint8Array;
  signatures: Int32Array;
}

/** Costs are added up in steps of 3 %, which spares an `exp` for every word. */
const COARSE_COST_BITS = 5;

const NO_POSTINGS = new Uint32Array(0);

interface CostSummary {
  totalFrequency: number;
  leastCost: number;
}

function summarise(costs: Uint16Array): CostSummary {
  const wordsAtCost = new Uint32Array((0xffff >> COARSE_COST_BITS) + 1);
  for (let id = 0; id < costs.length; id++) wordsAtCost[costs[id] >> COARSE_COST_BITS]++;
  return {
    totalFrequency: wordsAtCost.reduce(
      (total, words, cost) => total + words * Math.exp(-(cost << COARSE_COST_BITS) / COST_SCALE),
      0,
    ),
    leastCost: wordsAtCost.findIndex(Boolean) << COARSE_COST_BITS,
  };
}

/** A sorted set of words with its k-gram and signature indexes. */
export class Segment {
  readonly tier: Tier;
  readonly size: number;
  readonly keys: PackedLines;
  readonly tree: PrefixTree;
  readonly costs: Uint16Array;
  readonly flags: Uint8Array;
  readonly signatures: Int32Array;
  /** Cut into lines when first needed. */
  #spellingLines: string | PackedLines;
  #sketches?: Sketches;
  #summary?: CostSummary;
  /** Lists stay packed until they are first needed. */
  readonly #postings: Map<string, Uint8Array | Uint32Array>;

  /** A segment that is made from another shares its data, but has its own copy of the flags. */
  constructor(source: PackedSegment | Segment) {
    const isShared = source instanceof Segment;
    this.tier = source.tier;
    this.size = source.costs.length;
    this.keys = isShared ? source.keys : new PackedLines(source.keys, this.size);
    this.tree = isShared ? source.tree : new PrefixTree(this.keys);
    this.costs = source.costs;
    this.flags = isShared ? Uint8Array.from(source.flags) : source.flags;
    this.signatures = source.signatures;
    this.#spellingLines = isShared ? source.#spellings : source.spellings;
    this.#postings = isShared ? source.#postings : new Map<string, Uint8Array>();
  }

  get #spellings(): PackedLines {
    if (typeof this.#spellingLines === 'string')
      this.#spellingLines = new PackedLines(this.#spellingLines, this.size);
    return this.#spellingLines;
  }

  get sketches(): Sketches {
    return (this.#sketches ??= new Sketches(this.keys, this.costs));
  }

  get totalFrequency(): number {
    return (this.#summary ??= summarise(this.costs)).totalFrequency;
  }

  /** No word's cost is below this. */
  get leastCost(): number {
    return (this.#summary ??= summarise(this.costs)).leastCost;
  }

  /** The id of a key, or -1. */
  find(key: string, signature = wholeSignature(key)): number {
    if (this.tier === 'phrases' && !key.includes(' ')) return -1;
    const id = findKey(this.signatures, signature, this.keys, key);
    return id >= 0 && (this.flags[id] & SUPERSEDED) === 0 ? id : -1;
  }

  supersede(key: string): void {
    const id = this.find(key);
    if (id >= 0) this.flags[id] |= SUPERSEDED;
  }

  without(keys: Iterable<string>): Segment {
    const segment = new Segment(this);
    for (const key of keys) segment.supersede(key);
    return segment;
  }

  spellingsOf(id: number): string[] {
    return this.#spellings.lengthOf(id) > 0
      ? this.#spellings.at(id).split('\t')
      : [this.keys.at(id)];
  }

  /** The spelling for a word typed in lower case: `turkey`, but `London` and `I`. */
  plainSpellingOf(id: number, key: string): string {
    if (this.#spellings.lengthOf(id) === 0) return key;
    const line = this.#spellings.at(id);
    const tab = line.indexOf('\t');
    if (tab < 0) return line;
    return key.length > 1 && `\t${line}\t`.includes(`\t${key}\t`) ? key : line.slice(0, tab);
  }

  wordAt(id: number): Word {
    return {
      spellings: this.spellingsOf(id),
      frequency: Math.exp(-this.costs[id] / COST_SCALE),
      offensive: (this.flags[id] & OFFENSIVE) !== 0,
    };
  }

  setPostings(gram: string, packed: Uint8Array): void {
    if (!this.#postings.has(gram)) this.#postings.set(gram, packed);
  }

  /** The ids of the words that hold a gram, ascending. */
  postingsOf(gram: string): Uint32Array {
    const held = this.#postings.get(gram) ?? NO_POSTINGS;
    if (held instanceof Uint32Array) return held;
    const ids = unpackPostings(held);
    this.#postings.set(gram, ids);
    return ids;
  }
}

/** The flags that keep a word out of results. */
export function hiddenFlags(includeOffensive: boolean): number {
  return includeOffensive ? SUPERSEDED : SUPERSEDED | OFFENSIVE;
}
