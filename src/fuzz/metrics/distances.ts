import { countEdits } from './edit-distance.js';
import { countEditsWithFreeSwaps } from './free-swaps.js';
import { Pattern } from './pattern.js';
import { Points, type Sequence } from './points.js';

const first = new Points();
const second = new Points();
const pattern = new Pattern();

function read(a: Sequence, b: Sequence): void {
  pattern.use(first.read('The first string', a));
  second.read('The second string', b);
}

/** The fewest insertions, deletions and substitutions that turn one into the other. */
export function levenshtein(a: Sequence, b: Sequence): number {
  read(a, b);
  return countEdits(pattern, second, false);
}

/** Levenshtein with swaps of neighbours, where nothing is edited twice: `ca` to `abc` is 3. */
export function optimalAlignment(a: Sequence, b: Sequence): number {
  read(a, b);
  return countEdits(pattern, second, true);
}

/** Unrestricted Damerau–Levenshtein distance: `ca` to `abc` is 2. */
export function damerau(a: Sequence, b: Sequence): number {
  const atMost = optimalAlignment(a, b);
  // Editing a swapped pair again takes two edits, so it saves nothing below three.
  if (atMost <= 2) return atMost;
  const common = pattern.commonLength(second.values, 0, second.length);
  const atLeast = Math.max(first.length, second.length) - common;
  return atLeast === atMost ? atMost : countEditsWithFreeSwaps(first, second);
}

/** The length of the longest common subsequence. */
export function commonLength(a: Sequence, b: Sequence): number {
  read(a, b);
  return pattern.commonLength(second.values, 0, second.length);
}
