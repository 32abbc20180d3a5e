// A ceiling is an upper bound on a measure's score, worked out from the two strings' sketches
// alone. A choice whose ceiling is too low is never scored. Each ceiling repeats its measure's
// arithmetic on counts that are no lower, so rounding never puts a score above it.
// For `ratio`, `banana` and `cabana` have 5 letters in common, so the ceiling is 2 × 5 / 12, or 83.
// The real score is 67. `banana` and `cherry` have none, so their ceiling is 0.
import { indelRatio, indelSetRatio, windowCeiling } from '../metrics/indel.js';
import * as measures from '../scorers/measures.js';
import { coverageScale, partialScale, TOKEN_SCALE, WINDOW_SCALE } from '../scorers/weights.js';
import type { Sketch } from './sketch.js';

/** `letters` is the sketches' `commonLetters`. */
export type Ceiling = (query: Sketch, choice: Sketch, letters: number) => number;

function commonInWhole(a: Sketch, b: Sketch, letters: number): number {
  return letters + Math.min(a.length - a.letters, b.length - b.letters);
}

function commonInJoined(a: Sketch, b: Sketch, letters: number): number {
  return letters + Math.max(0, Math.min(a.tokens, b.tokens) - 1);
}

/** Otherwise the token set scorers compare just what the token sort scorers do. */
function setsMayMatter(a: Sketch, b: Sketch): boolean {
  return a.mayShareToken(b) || a.mayRepeatToken || b.mayRepeatToken;
}

const plain: Ceiling = (a, b, letters) =>
  indelRatio(commonInWhole(a, b, letters), a.length + b.length);

const partial: Ceiling = (a, b, letters) =>
  windowCeiling(commonInWhole(a, b, letters), Math.min(a.length, b.length));

const tokenSort: Ceiling = (a, b, letters) =>
  indelRatio(commonInJoined(a, b, letters), a.joinedLength + b.joinedLength);

const partialTokenSort: Ceiling = (a, b, letters) =>
  windowCeiling(commonInJoined(a, b, letters), Math.min(a.joinedLength, b.joinedLength));

const tokenSet: Ceiling = (a, b, letters) =>
  setsMayMatter(a, b)
    ? 100
    : indelSetRatio(commonInJoined(a, b, letters), a.joinedLength + b.joinedLength);

const partialTokenSet: Ceiling = (a, b, letters) =>
  setsMayMatter(a, b) ? 100 : partialTokenSort(a, b, letters);

const weighted: Ceiling = (a, b, letters) => {
  const whole = plain(a, b, letters);
  const scale = partialScale(a.length, b.length);
  if (scale === 0)
    return Math.max(
      whole,
      Math.max(tokenSort(a, b, letters), tokenSet(a, b, letters)) * TOKEN_SCALE,
    );
  return Math.max(
    whole,
    partial(a, b, letters) * scale,
    partialTokenSet(a, b, letters) * TOKEN_SCALE * scale,
  );
};

const balanced: Ceiling = (a, b, letters) => {
  if (a.length === 0 || b.length === 0) return 0;
  const coverage = coverageScale(a.length, b.length);
  return Math.max(
    plain(a, b, letters),
    tokenSort(a, b, letters) * TOKEN_SCALE,
    tokenSet(a, b, letters) * TOKEN_SCALE * coverage,
    partial(a, b, letters) * (WINDOW_SCALE * coverage),
  );
};

export const CEILINGS = new Map<measures.Measure, Ceiling>([
  [measures.plain, plain],
  [measures.quick, plain],
  [measures.partial, partial],
  [measures.tokenSort, tokenSort],
  [measures.partialTokenSort, partialTokenSort],
  [measures.tokenSet, tokenSet],
  [measures.partialTokenSet, partialTokenSet],
  [measures.weighted, weighted],
  [measures.balanced, balanced],
]);
