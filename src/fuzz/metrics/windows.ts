import { indelRatio } from './indel.js';
import type { Pattern } from './pattern.js';
import type { Points } from './points.js';

/** Keeps rounding in a floor that was divided by a scale from pruning a tie. */
export const TOLERANCE = 1e-6;

export interface Window {
  start: number;
  end: number;
}

/**
 * The best ratio of a needle against a window of its length that slides over a text, from hanging
 * over the start to hanging over the end. A best below `floor` may come out too low.
 * `pattern` holds the needle, and `place` receives the first best window.
 *
 * For `cat` in `scar`, the windows are `s`, `sc`, `sca`, `car`, `ar` and `r`. They score 0, 40, 67,
 * 67, 40 and 0, so `sca` is the first best. A window is skipped if too few of its characters are in
 * the needle for it to win.
 */
export function bestWindow(
  needle: Points,
  pattern: Pattern,
  text: Points,
  floor: number,
  place?: Window,
): number {
  const { values, length } = text;
  const size = needle.length;
  let best = 0;
  let wanted = floor - TOLERANCE;
  // The window's points that the needle has, and a bound on its common subsequence, which grows
  // only when such a point slides in.
  let present = 0;
  let atMost = 0;
  let wordsSpent = 0;
  for (let front = 1; front < length + size; front++) {
    const start = Math.max(0, front - size);
    const end = Math.min(front, length);
    if (start > 0 && pattern.rowOf(values[start - 1]) !== 0) present--;
    if (front <= length && pattern.rowOf(values[front - 1]) !== 0) {
      present++;
      atMost++;
    }
    atMost = Math.min(atMost, present);
    const total = size + end - start;
    if (200 * atMost < wanted * total) continue;
    wordsSpent += pattern.words;
    if (wordsSpent > length && pattern.words > 2) return bestCombedWindow(needle, text, place);
    atMost = pattern.commonLength(values, start, end);
    const score = indelRatio(atMost, total);
    if (score <= best) continue;
    best = score;
    wanted = Math.max(wanted, best + TOLERANCE / size);
    if (place) Object.assign(place, { start, end });
    if (best === 100) break;
  }
  return best;
}

/**
 * Every window at once, in quadratic time, where trying each would be cubic (Tiskin's seaweed
 * combing). A strand enters each row and column of the table; two cross where their points differ,
 * and never twice. A window's common subsequence is its width less the strands wholly inside it.
 */
export function bestCombedWindow(needle: Points, text: Points, place?: Window): number {
  const { values, length } = text;
  const size = needle.length;
  const startOf = new Int32Array(length).map((_, column) => column);
  for (let row = 0; row < size; row++) {
    const point = needle.values[row];
    let across = -1 - row;
    for (let column = 0; column < length; column++) {
      const down = startOf[column];
      // All ones if the points match or the strands have crossed: a branch here is unpredictable.
      const turns = (((point ^ values[column]) - 1) | (down - across)) >> 31;
      const exchange = (across ^ down) & turns;
      startOf[column] = down ^ exchange;
      across ^= exchange;
    }
  }
  const endOf = new Int32Array(length).fill(length);
  for (let column = 0; column < length; column++) {
    if (startOf[column] >= 0) endOf[startOf[column]] = column;
  }
  let best = 0;
  let inside = 0;
  for (let front = 1; front < length + size; front++) {
    const start = Math.max(0, front - size);
    const end = Math.min(front, length);
    if (start > 0 && endOf[start - 1] < Math.min(front - 1, length)) inside--;
    if (front <= length && startOf[front - 1] >= start) inside++;
    const score = indelRatio(end - start - inside, size + end - start);
    if (score <= best) continue;
    best = score;
    if (place) Object.assign(place, { start, end });
  }
  return best;
}
