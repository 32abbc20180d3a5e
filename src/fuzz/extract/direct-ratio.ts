import { countBits } from '../metrics/bits.js';
import { indelRatio } from '../metrics/indel.js';
import type { Pattern } from '../metrics/pattern.js';
import { SPACE, type Cleaning } from '../scorers/cleaning.js';

/** The longest query that `directRatio` takes. */
export const MAX_DIRECT_LENGTH = 64;

/** The choice has a character that the cleaning's table does not settle. */
export const UNDECIDED = -1;

/**
 * `ratio` in one pass that cleans the choice as it compares it, which is quicker than a sketch.
 * A score below `floor` may come out too low.
 */
export function directRatio(
  pattern: Pattern,
  choice: string,
  { table, trims }: Cleaning,
  floor: number,
): number {
  let start = 0;
  let end = choice.length;
  // Cleaning only shortens, so a choice that is too short already is out.
  if (201 * end < floor * (end + pattern.length)) return 0;
  if (trims) {
    while (start < end && table[choice.charCodeAt(start)] === SPACE) start++;
    while (start < end && table[choice.charCodeAt(end - 1)] === SPACE) end--;
  }
  const { masks, basicRows } = pattern;
  let low = -1;
  let high = -1;
  if (pattern.words === 1) {
    for (let at = start; at < end; at++) {
      const point = table[choice.charCodeAt(at)];
      if (point <= 0) return UNDECIDED;
      const taken = low & masks[basicRows[point]];
      low = (low + taken) | (low ^ taken);
    }
  } else {
    for (let at = start; at < end; at++) {
      const point = table[choice.charCodeAt(at)];
      if (point <= 0) return UNDECIDED;
      const row = basicRows[point] << 1;
      const takenLow = low & masks[row];
      const takenHigh = high & masks[row + 1];
      const sum = (low + takenLow) | 0;
      high = (high + takenHigh + ((takenLow | (low & ~sum)) >>> 31)) | (high ^ takenHigh);
      low = sum | (low ^ takenLow);
    }
  }
  return indelRatio(countBits(~low) + countBits(~high), pattern.length + end - start);
}
