import { countBits } from '../../fuzz/bits.js';
import type { IdSink } from '../lexicon/id-list.js';
import { letterSetOf } from '../lexicon/letter-set.js';
import { COST_SCALE, type Segment } from '../lexicon/segment.js';

/*
 * A badly spelt word may share no k-gram with the word that was meant, but it nearly always keeps
 * its first letter and most of the others. The set of a word's letters fits one integer, so the
 * common words of one initial can all be compared in a few microseconds.
 */

const SHELF_SIZE = 1200;
const WORDS_KEPT = 30;

/** What a difference is guessed to cost, on the scale of a segment's costs. */
const PER_LETTER = 2.5 * COST_SCALE;
const PER_LENGTH = COST_SCALE;

/** Words closer than this are found by their signatures. */
const LEAST_DIFFERENCE = 6 * COST_SCALE;

/** A shelf holds the commonest words of one initial, in that order: id, cost, length, letters. */
const FIELDS = 4;
const shelves = new WeakMap<Segment, Map<number, Int32Array>>();

/** Guesses are bucketed, so that the best are chosen without sorting. */
const LEVEL_BITS = 8;
const LEVELS = 1 << LEVEL_BITS;
const wordsAtLevel = new Int32Array(LEVELS);
const passed = new Int32Array(SHELF_SIZE);

function fillShelf({ keys, costs, size }: Segment, initial: number): Int32Array {
  const [first, end] = keys.rangeOf(String.fromCharCode(initial));
  const ranks = Float64Array.from(
    costs.subarray(first, end),
    (cost, offset) => cost * size + first + offset,
  );
  const shelf = new Int32Array(Math.min(ranks.length, SHELF_SIZE) * FIELDS);
  ranks
    .sort()
    .subarray(0, SHELF_SIZE)
    .forEach((rank, place) => {
      const id = rank % size;
      shelf.set([id, costs[id], keys.lengthOf(id), letterSetOf(keys.at(id), 1)], place * FIELDS);
    });
  return shelf;
}

function shelfOf(segment: Segment, initial: number): Int32Array {
  let byInitial = shelves.get(segment);
  if (!byInitial) shelves.set(segment, (byInitial = new Map<number, Int32Array>()));
  let shelf = byInitial.get(initial);
  if (!shelf) byInitial.set(initial, (shelf = fillShelf(segment, initial)));
  return shelf;
}

/** Appends the ids of the likeliest words with a key's initial that may cost less than `bar`. */
export function collectByInitial(segment: Segment, key: string, bar: number, ids: IdSink): void {
  const shelf = shelfOf(segment, key.charCodeAt(0));
  const letters = letterSetOf(key, 1);
  const { length } = key;
  const limit = Math.min(bar * COST_SCALE, 0xffff) | 0;
  let found = 0;
  wordsAtLevel.fill(0);
  for (let at = 0; at < shelf.length && shelf[at + 1] + LEAST_DIFFERENCE < limit; at += FIELDS) {
    const gap = shelf[at + 2] - length;
    const cost =
      shelf[at + 1] +
      PER_LENGTH * ((gap ^ (gap >> 31)) - (gap >> 31)) +
      PER_LETTER * countBits(shelf[at + 3] ^ letters);
    if (cost >= limit) continue;
    passed[found++] = (at << LEVEL_BITS) | (cost >> LEVEL_BITS);
    wordsAtLevel[cost >> LEVEL_BITS]++;
  }
  let level = 0;
  for (let room = Math.min(found, WORDS_KEPT); room > 0; level++) room -= wordsAtLevel[level];
  for (let i = 0; i < found; i++) {
    if ((passed[i] & (LEVELS - 1)) < level) ids.push(shelf[passed[i] >> LEVEL_BITS]);
  }
}
