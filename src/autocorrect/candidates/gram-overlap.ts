import type { IdSink } from '../lexicon/id-list.js';
import { COST_SCALE, type Segment } from '../lexicon/segment.js';

/** How many postings to read. The longest lists say least, and are the ones left out. */
const POSTINGS_READ = 5000;
const WORDS_KEPT = 50;

/** How much similarity a word's rarity takes away: 0.02 for each natural log unit. */
const RARITY_WEIGHT = 0.02 / COST_SCALE;

/** From this many grams, one in common says little, and skipping those words saves most work. */
const MANY_GRAMS = 5;

/** Similarities are bucketed, so that the best are chosen without sorting. */
const LEVELS = 128;

// Reused between calls, which never overlap because they do not wait.
let shared = new Uint8Array(0);
let touched = new Int32Array(0);
const wordsAtLevel = new Int32Array(LEVELS + 1);

/** Up to this many counts, clearing all of them is quicker than finding those that were used. */
const CLEARED_WHOLE = 200_000;

/** The shortest lists that fit a budget, and always the two shortest. A count of them must fit a byte. */
function listsWithin(budget: number, segment: Segment, grams: readonly string[]): Uint32Array[] {
  const lists: Uint32Array[] = [];
  let postings = 0;
  for (const list of segment.postingsOf(grams)) {
    if (list.length > 0 && lists.length < 0xff) lists.push(list);
    postings += list.length;
  }
  if (postings > budget) lists.sort((a, b) => a.length - b.length);
  while (postings > budget && lists.length > 2) postings -= lists.pop()!.length;
  return lists;
}

/** Fills `shared`, lists in `touched` the words that are in `needed` lists or more, and counts those. */
function countSharedGrams(segment: Segment, lists: Uint32Array[], needed: number): number {
  if (shared.length < segment.size) {
    shared = new Uint8Array(segment.size);
    touched = new Int32Array(segment.size + 1);
  }
  const counts = shared;
  const seen = touched;
  let found = 0;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const id = list[i];
      if (++counts[id] === needed) seen[found++] = id;
    }
  }
  return found;
}

function clearCounts(segment: Segment, lists: Uint32Array[]): void {
  const counts = shared;
  if (segment.size <= CLEARED_WHOLE) counts.fill(0, 0, segment.size);
  else for (const list of lists) for (let i = 0; i < list.length; i++) counts[list[i]] = 0;
}

/**
 * Dice's coefficient, taking a word to have as many grams as characters. `speling` has 7 trigrams and
 * `spelling` has 8. They share `$sp`, `spe`, `pel`, `lin`, `ing` and `ng$`, so it is 2 × 6 / 15 = 0.8.
 */
function diceOf(sharedGrams: number, keyGrams: number, wordLength: number): number {
  return (2 * sharedGrams) / (keyGrams + wordLength);
}

/** The `limit` words with the most overlap, best first. It reads long lists too, and rarity only breaks ties. */
export function bestByOverlap(
  segment: Segment,
  grams: readonly string[],
  hidden: number,
  limit: number,
): number[] {
  const lists = listsWithin(Infinity, segment, grams);
  const found = countSharedGrams(segment, lists, 1);
  const ids = touched.subarray(0, found).filter((id) => (segment.flags[id] & hidden) === 0);
  const overlapOf = (id: number): number =>
    diceOf(shared[id], grams.length, segment.keys.lengthOf(id));
  // Numbers sort far faster than ids with a comparator, so they give a cutoff first.
  const cutoff = Float64Array.from(ids).map(overlapOf).sort().at(-limit) ?? 0;
  const best = [...ids.filter((id) => overlapOf(id) >= cutoff)].sort(
    (a, b) => overlapOf(b) - overlapOf(a) || segment.costs[a] - segment.costs[b],
  );
  clearCounts(segment, lists);
  return best.slice(0, limit);
}

/** A quicker, rougher choice for ordinary suggestions, which favours common words. It appends their ids. */
export function collectByOverlap(segment: Segment, grams: readonly string[], ids: IdSink): void {
  const lists = listsWithin(POSTINGS_READ, segment, grams);
  const found = countSharedGrams(segment, lists, lists.length >= MANY_GRAMS ? 2 : 1);
  const counts = shared;
  const seen = touched;
  const { starts } = segment.keys;
  wordsAtLevel.fill(0);
  for (let i = 0; i < found; i++) {
    const id = seen[i];
    const dice = diceOf(counts[id], grams.length, starts[id + 1] - starts[id] - 1);
    const level = Math.max(
      0,
      Math.min(LEVELS, (((1 + dice - segment.costs[id] * RARITY_WEIGHT) * LEVELS) / 2) | 0),
    );
    counts[id] = level;
    wordsAtLevel[level]++;
  }
  let lowest = LEVELS;
  let room = WORDS_KEPT;
  while (lowest > 0 && wordsAtLevel[lowest] < room) room -= wordsAtLevel[lowest--];
  for (let i = 0; i < found; i++) {
    const id = seen[i];
    if (counts[id] > lowest || (counts[id] === lowest && room-- > 0)) ids.push(id);
  }

  clearCounts(segment, lists);
}
