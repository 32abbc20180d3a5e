import { countBits } from '../../fuzz/metrics/bits.js';
import type { IdSink } from '../lexicon/id-list.js';
import { letterSetOf } from '../lexicon/sketches.js';
import { COST_SCALE, type Segment } from '../lexicon/segment.js';

/*
 * A badly spelt word may share no k-gram with the word that was meant, but it nearly always keeps
 * its first letter and most of the others. The set of a word's letters fits one integer, so the
 * common words of one initial can all be compared in a few microseconds.
 *
 * After the initial, `nesesary` has the letters a, e, r, s, y, and `necessary` has a c as well. So
 * they differ by one letter and by one in length, which adds 2.5 + 1 to the cost of `necessary`.
 */

const WORDS_PER_INITIAL = 1200;
const WORDS_KEPT = 30;

/** What a difference is guessed to cost, on the scale of a segment's costs. */
const PER_LETTER = 2.5 * COST_SCALE;
const PER_LENGTH = COST_SCALE;

/** Words closer than this are found by their signatures. */
const LEAST_DIFFERENCE = 6 * COST_SCALE;

/**
 * A table lists the words of one initial, commonest first. Each has an id, a cost, a length and a
 * letter set.
 */
const FIELDS = 4;
const tables = new WeakMap<Segment, Map<number, Int32Array>>();

/** Guesses are bucketed, so that the best are chosen without sorting. */
const LEVEL_BITS = 8;
const LEVELS = 1 << LEVEL_BITS;
const wordsAtLevel = new Int32Array(LEVELS);
const passed = new Int32Array(WORDS_PER_INITIAL);

function buildTable({ keys, costs, size }: Segment, initial: number): Int32Array {
  const [first, end] = keys.rangeOf(String.fromCharCode(initial));
  const ranks = new Float64Array(end - first);
  for (let id = first; id < end; id++) ranks[id - first] = costs[id] * size + id;
  ranks.sort();
  const table = new Int32Array(Math.min(ranks.length, WORDS_PER_INITIAL) * FIELDS);
  for (let at = 0; at < table.length; at += FIELDS) {
    const id = (table[at] = ranks[at / FIELDS] % size);
    table[at + 1] = costs[id];
    table[at + 2] = keys.lengthOf(id);
    table[at + 3] = letterSetOf(keys.text, keys.starts[id] + 1, keys.starts[id + 1] - 1);
  }
  return table;
}

function tableFor(segment: Segment, initial: number): Int32Array {
  let byInitial = tables.get(segment);
  if (!byInitial) tables.set(segment, (byInitial = new Map<number, Int32Array>()));
  let table = byInitial.get(initial);
  if (!table) byInitial.set(initial, (table = buildTable(segment, initial)));
  return table;
}

/** Appends the ids of the likeliest words with a key's initial that may cost less than `cutoff`. */
export function collectByInitial(segment: Segment, key: string, cutoff: number, ids: IdSink): void {
  const table = tableFor(segment, key.charCodeAt(0));
  const letters = letterSetOf(key, 1);
  const { length } = key;
  const limit = Math.min(cutoff * COST_SCALE, 0xffff) | 0;
  let found = 0;
  wordsAtLevel.fill(0);
  for (let at = 0; at < table.length && table[at + 1] + LEAST_DIFFERENCE < limit; at += FIELDS) {
    const gap = table[at + 2] - length;
    const cost =
      table[at + 1] +
      PER_LENGTH * ((gap ^ (gap >> 31)) - (gap >> 31)) +
      PER_LETTER * countBits(table[at + 3] ^ letters);
    if (cost >= limit) continue;
    passed[found++] = (at << LEVEL_BITS) | (cost >> LEVEL_BITS);
    wordsAtLevel[cost >> LEVEL_BITS]++;
  }
  let level = 0;
  for (let room = Math.min(found, WORDS_KEPT); room > 0; level++) room -= wordsAtLevel[level];
  for (let i = 0; i < found; i++) {
    if ((passed[i] & (LEVELS - 1)) < level) ids.push(table[passed[i] >> LEVEL_BITS]);
  }
}
