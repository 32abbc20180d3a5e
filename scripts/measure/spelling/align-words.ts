import { levenshtein } from '../../../src/fuzz/metrics/distances.js';
import { wordsOf, type Span } from './tagged-text.js';
import type { TextPair } from './text-sets.js';

/** One written word, or several that were meant as one. The span is in the written text. */
export interface AlignedWord extends Span {
  written: string;
  /** It may be several words. It is empty for a word that should not be there. */
  intended: string;
}

/** How many written words stand for how many intended ones. On a tie, the earlier wins. */
const STEPS = [
  [1, 1],
  [1, 0],
  [0, 1],
  [1, 2],
  [2, 1],
  [1, 3],
  [3, 1],
  [1, 4],
  [4, 1],
];

/** Less than a letter, so `alot` is `a lot`; more than nothing, so an added word joins no other. */
const BLANK_COST = 0.5;

/**
 * Gives what was meant by each written word, by the alignment that takes the fewest edits of letters,
 * ignoring case. Words are runs of letters and digits. One that was only intended is left out.
 */
export function alignWords({ written, intended }: TextPair): AlignedWord[] {
  const [from, to] = [written, intended].map((text) => wordsOf(text, { digits: true }));
  const [fromKeys, toKeys] = [from, to].map((words) => words.map(({ word }) => word.toLowerCase()));
  const steps = cheapestSteps(fromKeys, toKeys);
  const aligned: AlignedWord[] = [];
  let [i, j] = [0, 0];
  while (i < from.length) {
    const [taken, given] = steps[i][j];
    if (taken > 0) {
      const [start, end] = [from[i].start, from[i + taken - 1].end];
      aligned.push({
        start,
        end,
        written: written.slice(start, end),
        intended: given > 0 ? intended.slice(to[j].start, to[j + given - 1].end) : '',
      });
    }
    i += taken;
    j += given;
  }
  return aligned;
}

/** For each two positions, the first step of the cheapest way to align what follows them. */
function cheapestSteps(from: string[], to: string[]): number[][][] {
  const costs = Array.from({ length: from.length + 1 }, () =>
    new Float64Array(to.length + 1).fill(Infinity),
  );
  const steps = costs.map((): number[][] => []);
  costs[from.length][to.length] = 0;
  for (let i = from.length; i >= 0; i--) {
    for (let j = to.length; j >= 0; j--) {
      for (const step of STEPS) {
        const [nextI, nextJ] = [i + step[0], j + step[1]];
        if (nextI > from.length || nextJ > to.length) continue;
        const rest = costs[nextI][nextJ] + BLANK_COST * (Math.max(...step) - 1);
        if (rest >= costs[i][j]) continue;
        const cost = rest + levenshtein(from.slice(i, nextI).join(''), to.slice(j, nextJ).join(''));
        if (cost >= costs[i][j]) continue;
        costs[i][j] = cost;
        steps[i][j] = step;
      }
    }
  }
  return steps;
}
