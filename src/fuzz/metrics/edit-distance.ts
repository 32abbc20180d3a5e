import type { Pattern } from './pattern.js';
import type { Points } from './points.js';

const RISES = 0;
const FALLS = 1;
const UNCHANGED = 2;
const FIELDS = 3;

let state = new Int32Array(4 * FIELDS);

/**
 * Edit distance from the differences between neighbouring cells of its table, a word of them at a
 * time (Myers 1999; with swaps, Hyyrö 2003). No point is edited twice.
 */
export function countEdits(pattern: Pattern, text: Points, allowSwaps: boolean): number {
  const { masks, words } = pattern;
  if (pattern.length === 0) return text.length;
  if (state.length < words * FIELDS) state = new Int32Array(words * FIELDS);
  const column = state;
  for (let at = 0; at < words * FIELDS; at++) column[at] = at % FIELDS === RISES ? -1 : 0;
  const lastBit = (pattern.length - 1) & 31;
  let distance = pattern.length;
  let previousRow = 0;
  for (let at = 0; at < text.length; at++) {
    const row = pattern.rowOf(text.values[at]) * words;
    // Each holds the word above, whose top bit carries into the next.
    let up = 1 << 31;
    let down = 0;
    let swappable = 0;
    for (let word = 0, cell = 0; word < words; word++, cell += FIELDS) {
      const rises = column[cell + RISES];
      const falls = column[cell + FALLS];
      const matches = masks[row + word];
      const upCarry = up >>> 31;
      const downCarry = down >>> 31;
      const swapCarry = swappable >>> 31;
      swappable = ~column[cell + UNCHANGED] & matches;
      const swaps = ((swappable << 1) | swapCarry) & masks[previousRow + word];
      const seeds = matches | downCarry;
      const unchanged = ((((seeds & rises) + rises) | 0) ^ rises) | seeds | falls | swaps;
      up = falls | ~(unchanged | rises);
      down = unchanged & rises;
      const carried = (up << 1) | upCarry;
      column[cell + RISES] = (down << 1) | downCarry | ~(unchanged | carried);
      column[cell + FALLS] = carried & unchanged;
      column[cell + UNCHANGED] = unchanged;
    }
    distance += ((up >>> lastBit) & 1) - ((down >>> lastBit) & 1);
    if (allowSwaps) previousRow = row;
  }
  return distance;
}
