import { collectIds, SignatureTableBuilder } from '../lexicon/signature-table.js';
import { hashOf } from '../lexicon/signatures.js';

/*
 * Frequency lists hold names, brands and jargon, but also common typos. So a word that is only in
 * such a list is not a known word, though it is likelier to be right.
 *
 * The words themselves are not stored. Each is filed in a signature table under one hash, and its
 * entry holds a second hash, a flag and its rarity. That takes four bytes a word, and about one
 * absent word in two million is found by mistake.
 */

/** How a word that the vocabulary lacks is used in the world. */
export interface Usage {
  /** Its negative natural log frequency. */
  rarity: number;
  /** It is in a word list that people have edited, and not just in a count of some text. */
  isCurated: boolean;
}

const FILING_SEED = 0x3c6ef372;
const CHECK_SEED = 0x510e527f;
const CHECK_MASK = 0xffff00;
const CURATED = 0x80;
const RARITY_MASK = 0x7f;
const RARITY_STEPS = 5;

export class UsageTable {
  readonly packed: Int32Array;

  constructor(packed: Int32Array) {
    this.packed = packed;
  }

  static of(words: Iterable<[key: string, usage: Usage]>): UsageTable {
    const table = new SignatureTableBuilder();
    for (const [key, { rarity, isCurated }] of words) {
      const steps = Math.min(RARITY_MASK, Math.round(rarity * RARITY_STEPS));
      const entry = (hashOf(key, CHECK_SEED) & CHECK_MASK) | (isCurated ? CURATED : 0) | steps;
      table.add(hashOf(key, FILING_SEED), entry);
    }
    return new UsageTable(table.build());
  }

  /** Undefined if the numbers are no table. */
  static unpack(packed: Int32Array): UsageTable | undefined {
    return packed[1 + packed[0]] === packed.length ? new UsageTable(packed) : undefined;
  }

  get(key: string): Usage | undefined {
    const entries: number[] = [];
    collectIds(this.packed, hashOf(key, FILING_SEED), entries);
    const entry = entries.find((each) => ((each ^ hashOf(key, CHECK_SEED)) & CHECK_MASK) === 0);
    if (entry === undefined) return undefined;
    return { rarity: (entry & RARITY_MASK) / RARITY_STEPS, isCurated: (entry & CURATED) !== 0 };
  }
}
