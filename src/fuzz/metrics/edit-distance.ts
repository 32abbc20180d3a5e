import type { Pattern } from './pattern.js';
import type { Points } from './points.js';

/*
 * Bit-parallel edit distance (Myers 1999; with swaps, Hyyrö 2003). The usual table has a row for
 * each character of the pattern, and a column for each of the text. A cell differs from the one
 * above it by 1, 0 or -1, so 32 rows of a column fit in two integers: `rises` has a bit for each row
 * where the number goes up, and `falls` for each where it goes down. Only the last row is added up.
 *
 * For the pattern `cat` and the text `cut`, with the bits in the order c, a, t:
 *
 *   text read   matches   column    rises   falls   distance
 *   nothing               0 1 2 3   111     000     3
 *   c           100       1 0 1 2   011     100     2
 *   cu          000       2 1 1 2   001     100     2
 *   cut         001       3 2 2 1   000     101     1
 */

/** Bits that pass from one band of 32 rows to the band below it, in the same column. */
const UP = 1;
const DOWN_SHIFT = 1;
const SWAP_SHIFT = 2;

// Reused between calls, which never overlap because they do not wait.
let carries = new Int32Array(64);
let maskOffsets = new Int32Array(64);

/** The array to fill before `scanBand`: for each character of the text, where its masks start. */
export function maskOffsetsFor(textLength: number): Int32Array {
  if (textLength > maskOffsets.length) {
    carries = new Int32Array(2 * textLength);
    maskOffsets = new Int32Array(2 * textLength);
  }
  return maskOffsets;
}

/**
 * Works out one band of up to 32 rows, from left to right. A longer pattern has several, which are
 * scanned from the top. The bottom band gives how much its last row changes along the way.
 */
export function scanBand(
  masks: Int32Array,
  patternLength: number,
  textLength: number,
  band: number,
  allowSwaps: boolean,
): number {
  const offsets = maskOffsets;
  const isTop = band === 0;
  const isBottom = 32 * (band + 1) >= patternLength;
  const carried = carries;
  const lastRow = (patternLength - 1) & 31;
  let rises = -1;
  let falls = 0;
  /** The rows in which a cell equals the one above it and to its left. */
  let unchanged = 0;
  let previousMatches = 0;
  let change = 0;
  for (let at = 0; at < textLength; at++) {
    const matches = masks[offsets[at] + band];
    const carry = isTop ? UP : carried[at];
    const downCarry = (carry >> DOWN_SHIFT) & 1;
    const swappable = ~unchanged & matches;
    const swaps = ((swappable << 1) | (carry >> SWAP_SHIFT)) & previousMatches;
    const seeds = matches | downCarry;
    unchanged = ((((seeds & rises) + rises) | 0) ^ rises) | seeds | falls | swaps;
    // The rows in which a cell is one more, or one less, than the cell to its left.
    const up = falls | ~(unchanged | rises);
    const down = unchanged & rises;
    if (isBottom) change += ((up >>> lastRow) & 1) - ((down >>> lastRow) & 1);
    else
      carried[at] =
        (up >>> 31) | ((down >>> 31) << DOWN_SHIFT) | ((swappable >>> 31) << SWAP_SHIFT);
    const shiftedUp = (up << 1) | (carry & UP);
    rises = (down << 1) | downCarry | ~(unchanged | shiftedUp);
    falls = shiftedUp & unchanged;
    if (allowSwaps) previousMatches = matches;
  }
  return change;
}

/** The edit distance between a pattern and a text. No character is edited twice. */
export function countEdits(pattern: Pattern, text: Points, allowSwaps: boolean): number {
  const { masks, words, length } = pattern;
  if (length === 0) return text.length;
  const textLength = text.length;
  const offsets = maskOffsetsFor(textLength);
  for (let at = 0; at < textLength; at++) offsets[at] = pattern.rowOf(text.values[at]) * words;
  for (let band = 0; band < words - 1; band++)
    scanBand(masks, length, textLength, band, allowSwaps);
  return length + scanBand(masks, length, textLength, words - 1, allowSwaps);
}
