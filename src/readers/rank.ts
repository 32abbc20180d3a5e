/**
 * The count of the commonest word. It is about that of "the" in a text of 15 million words, and
 * gives the first thousand ranks a count each of their own.
 */
const FIRST_COUNT = 1_000_000;

/** A count for the term of this rank (1 is the commonest), by Zipf's law. Some lists start at 0. */
export function countOfRank(rank: number): number {
  return Math.max(1, Math.round(FIRST_COUNT / Math.max(rank, 0.5)));
}
