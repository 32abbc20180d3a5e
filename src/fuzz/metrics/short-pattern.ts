/** A pattern's bits must fit one machine word. */
export const MAX_SHORT_PATTERN = 32;

/**
 * Measures one short string against many, a machine word of cells at a time (Hyyrö 2003).
 * It counts UTF-16 units, and reads its rivals in place, so it suits a first cut of candidates.
 */
export class ShortPattern {
  readonly #positions = new Int32Array(0x10000);
  #pattern = '';

  /** Only the first `MAX_SHORT_PATTERN` units count. */
  use(pattern: string): void {
    for (let i = 0; i < this.#pattern.length; i++) this.#positions[this.#pattern.charCodeAt(i)] = 0;
    this.#pattern = pattern.slice(0, MAX_SHORT_PATTERN);
    for (let i = 0; i < this.#pattern.length; i++) this.#positions[pattern.charCodeAt(i)] |= 1 << i;
  }

  /** Insertions, deletions, substitutions and swaps of neighbours, with no unit edited twice. */
  distanceTo(text: string, start: number, end: number): number {
    const positions = this.#positions;
    let distance = this.#pattern.length;
    if (distance === 0) return end - start;
    const lastRow = distance - 1;
    let rises = -1;
    let falls = 0;
    let unchanged = 0;
    let previousMatches = 0;
    for (let i = start; i < end; i++) {
      const matches = positions[text.charCodeAt(i)];
      const swaps = ((~unchanged & matches) << 1) & previousMatches;
      unchanged = ((((matches & rises) + rises) | 0) ^ rises) | matches | falls | swaps;
      const up = falls | ~(unchanged | rises);
      const down = unchanged & rises;
      distance += ((up >>> lastRow) & 1) - ((down >>> lastRow) & 1);
      const carried = (up << 1) | 1;
      rises = (down << 1) | ~(unchanged | carried);
      falls = carried & unchanged;
      previousMatches = matches;
    }
    return distance;
  }
}
