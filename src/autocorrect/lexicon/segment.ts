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
  /** Worked out from the costs if it is not given. */
  summary?: CostSummary;
}

/** Gives the packed lists of at least those of these grams that a segment has. */
export type PackedPostings = (grams: readonly string[]) => ReadonlyMap<string, Uint8Array>;

/** Costs are added up in steps of 3 %, which spares an `exp` for every word. */
const COARSE_COST_BITS = 5;

const NO_POSTINGS = new Uint32Array(0);

export interface CostSummary {
  totalFrequency: number;
  leastCost: number;
}

export function summarise(costs: Uint16Array): CostSummary {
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
  /** Some word of it is superseded. */
  isEdited = false;
  /** Cut into lines when first needed. */
  #spellingLines: string | PackedLines;
  #sketches?: Sketches;
  #summary?: CostSummary;
  readonly #packedPostings: PackedPostings;
  /** The lists that have been needed so far. */
  readonly #postings: Map<string, Uint32Array>;

  /** A segment that is made from another shares its data, but has its own copy of the flags. */
  constructor(source: (PackedSegment & { postings: PackedPostings }) | Segment) {
    const isShared = source instanceof Segment;
    this.tier = source.tier;
    this.size = source.costs.length;
    this.keys = isShared ? source.keys : new PackedLines(source.keys, this.size);
    this.tree = isShared ? source.tree : new PrefixTree(this.keys);
    this.costs = source.costs;
    this.flags = isShared ? Uint8Array.from(source.flags) : source.flags;
    this.isEdited = isShared && source.isEdited;
    this.signatures = source.signatures;
    this.#summary = isShared ? source.#summary : source.summary;
    this.#spellingLines = isShared ? source.#spellings : source.spellings;
    this.#postings = isShared ? source.#postings : new Map<string, Uint32Array>();
    this.#packedPostings = isShared ? source.#packedPostings : source.postings;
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
    return id >= 0 && !this.isSuperseded(id) ? id : -1;
  }

  isSuperseded(id: number): boolean {
    return (this.flags[id] & SUPERSEDED) !== 0;
  }

  /** Says whether it had the key. */
  supersede(key: string, signature?: number): boolean {
    const id = this.find(key, signature);
    if (id < 0) return false;
    this.flags[id] |= SUPERSEDED;
    return (this.isEdited = true);
  }

  without(keys: Iterable<string>): Segment {
    const segment = new Segment(this);
    for (const key of keys) segment.supersede(key);
    return segment;
  }

  spellingsOf(id: number, key?: string): string[] {
    return this.#spellings.lengthOf(id) > 0
      ? this.#spellings.at(id).split('\t')
      : [key ?? this.keys.at(id)];
  }

  /** The spelling for a word typed in lower case: `turkey`, but `London` and `I`. */
  plainSpellingOf(id: number, key: string): string {
    if (this.#spellings.lengthOf(id) === 0) return key;
    const line = this.#spellings.at(id);
    const tab = line.indexOf('\t');
    if (tab < 0) return line;
    return key.length > 1 && `\t${line}\t`.includes(`\t${key}\t`) ? key : line.slice(0, tab);
  }

  /** Whether a word has the same frequency, flags and spellings in another segment. */
  isSameWord(id: number, other: Segment, otherId: number): boolean {
    return (
      this.costs[id] === other.costs[otherId] &&
      this.flags[id] === other.flags[otherId] &&
      this.#spellings.at(id) === other.#spellings.at(otherId)
    );
  }

  wordAt(id: number, key?: string): Word {
    return {
      spellings: this.spellingsOf(id, key),
      frequency: Math.exp(-this.costs[id] / COST_SCALE),
      offensive: (this.flags[id] & OFFENSIVE) !== 0,
    };
  }

  /** For each gram, the ids of the words that hold it, ascending. */
  postingsOf(grams: readonly string[]): Uint32Array[] {
    const missing = grams.filter((gram) => !this.#postings.has(gram));
    const packed = missing.length > 0 ? this.#packedPostings(missing) : undefined;
    for (const gram of missing) {
      const bytes = packed!.get(gram);
      if (bytes) this.#postings.set(gram, unpackPostings(bytes));
    }
    return grams.map((gram) => this.#postings.get(gram) ?? NO_POSTINGS);
  }
}

/** The flags that keep a word out of results. */
export function hiddenFlags(includeOffensive: boolean): number {
  return includeOffensive ? SUPERSEDED : SUPERSEDED | OFFENSIVE;
}
