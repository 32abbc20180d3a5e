import { compareText } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';
import { indexGrams } from '../../text/k-grams.js';
import { PackedLines } from './packed-lines.js';
import { PostingsBuilder } from './postings.js';
import { CAPITALISED, COST_SCALE, OFFENSIVE, Segment, type PackedSegment } from './segment.js';
import {
  skeletonOf,
  soundSignatures,
  spellingSignatures,
  wholeSignature,
  type Tier,
} from './signatures.js';
import { MAX_SEGMENT_SIZE, SignatureTableBuilder } from './signature-table.js';

/** A word on its way into a segment. Kept flat, because millions may be held at once. */
export interface WordToIndex {
  key: string;
  /** The usual one first, between tabs. */
  spellings: string;
  frequency: number;
  offensive: boolean;
}

export interface IndexSettings {
  language: string;
  k: number;
}

export interface BuiltSegment {
  packed: PackedSegment;
  postings: Map<string, Uint8Array>;
}

/** At most this many words get the full set of signatures. */
const COMMON_TIER_SIZE = 50_000;

function costOf(frequency: number): number {
  return Math.min(0xffff, Math.max(0, Math.round(-Math.log(frequency) * COST_SCALE)));
}

function flagsOf({ spellings, offensive }: WordToIndex): number {
  const capitalised =
    spellings !== spellings.toLowerCase() &&
    spellings.split('\t').every((spelling) => spelling !== spelling.toLowerCase());
  return (offensive ? OFFENSIVE : 0) | (capitalised ? CAPITALISED : 0);
}

function buildPostings(words: WordToIndex[], k: number): Map<string, Uint8Array> {
  const lists = new Map<string, PostingsBuilder>();
  words.forEach(({ key }, id) => {
    for (const gram of indexGrams(key, k)) {
      let list = lists.get(gram);
      if (!list) lists.set(gram, (list = new PostingsBuilder()));
      list.add(id);
    }
  });
  return new Map(Array.from(lists, ([gram, list]) => [gram, list.build()]));
}

function buildSignatures(words: WordToIndex[], tier: Tier, language: string): Int32Array {
  const table = new SignatureTableBuilder();
  words.forEach(({ key }, id) => {
    // Rare possessives take much room, and k-grams find them well enough.
    if (tier === 'rare' && key.endsWith("'s")) return table.add(wholeSignature(key), id);
    const skeleton = skeletonOf(key);
    for (const signature of spellingSignatures(skeleton, tier)) table.add(signature, id);
    if (tier === 'phrases') return;
    for (const signature of soundSignatures(skeleton, language)) table.add(signature, id);
  });
  return table.build();
}

export function buildSegment(
  tier: Tier,
  words: WordToIndex[],
  { language, k }: IndexSettings,
): BuiltSegment {
  if (words.length > MAX_SEGMENT_SIZE) {
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `A vocabulary holds at most ${MAX_SEGMENT_SIZE} words, and this has ${words.length}. Leave out the rarest.`,
    );
  }
  words.sort((a, b) => compareText(a.key, b.key));
  const packed = {
    tier,
    keys: PackedLines.pack(words.map((word) => word.key)),
    spellings: PackedLines.pack(
      words.map((word) => (word.spellings === word.key ? '' : word.spellings)),
    ),
    costs: Uint16Array.from(words, (word) => costOf(word.frequency)),
    flags: Uint8Array.from(words, flagsOf),
    signatures: buildSignatures(words, tier, language),
  };
  return { packed, postings: buildPostings(words, k) };
}

/** A phrase is as offensive as any of its words. */
export function markOffensivePhrases(words: WordToIndex[]): void {
  const offensive = new Set(words.filter((word) => word.offensive).map((word) => word.key));
  if (offensive.size === 0) return;
  for (const word of words) {
    if (/[ -]/.test(word.key))
      word.offensive ||= word.key.split(/[ -]/).some((part) => offensive.has(part));
  }
}

/** Sorts words into tiers and indexes each. Words of equal frequency stay in one tier. */
export function* buildSegments(
  words: WordToIndex[],
  settings: IndexSettings,
): Generator<BuiltSegment> {
  markOffensivePhrases(words);
  const singleWords = words.filter((word) => !word.key.includes(' '));
  const frequencies = Float64Array.from(singleWords, (word) => word.frequency).sort();
  const rareUpTo = frequencies.at(-COMMON_TIER_SIZE - 1) ?? -1;
  const tiers: [Tier, WordToIndex[]][] = [
    ['common', singleWords.filter((word) => word.frequency > rareUpTo)],
    ['rare', singleWords.filter((word) => word.frequency <= rareUpTo)],
    ['phrases', words.filter((word) => word.key.includes(' '))],
  ];
  for (const [tier, members] of tiers) {
    if (members.length > 0) yield buildSegment(tier, members, settings);
  }
}

/** Segments that are used where they are built, and never stored. */
export function segmentsInMemory(words: WordToIndex[], settings: IndexSettings): Segment[] {
  return Array.from(
    buildSegments(words, settings),
    ({ packed, postings }) => new Segment({ ...packed, postings: () => postings }),
  );
}
