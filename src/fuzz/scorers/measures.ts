// The unrounded scores. A score below `floor` may come out too low; any other is exact.
import { indelRatio, indelSetRatio, windowCeiling } from '../metrics/indel.js';
import { bestWindow, TOLERANCE } from '../metrics/windows.js';
import { TextForm, type Text } from './text.js';
import { coverageScale, partialScale, TOKEN_SCALE, WINDOW_SCALE } from './weights.js';

export type Measure = (query: Text, choice: Text, floor: number) => number;

const shared = new TextForm();
const onlyInQuery = new TextForm();
const onlyInChoice = new TextForm();

function wholly(a: TextForm, b: TextForm): number {
  return indelRatio(a.commonLength(b), a.points.length + b.points.length);
}

function partly(a: TextForm, b: TextForm, floor: number): number {
  const excess = a.points.length - b.points.length;
  const shorter = Math.min(a.points.length, b.points.length);
  if (shorter === 0) return excess === 0 ? 100 : 0;
  if (floor > 0 && windowCeiling(a.commonLength(b), shorter) < floor - TOLERANCE) return 0;
  const best = excess <= 0 ? bestWindow(a.points, a.pattern, b.points, floor) : 0;
  if (excess < 0 || best === 100) return best;
  return Math.max(best, bestWindow(b.points, b.pattern, a.points, Math.max(floor, best)));
}

export const plain: Measure = (a, b) => wholly(a.whole, b.whole);

export const quick: Measure = (a, b) => (a.length === 0 ? 0 : wholly(a.whole, b.whole));

export const partial: Measure = (a, b, floor) => partly(a.whole, b.whole, floor);

export const tokenSort: Measure = (a, b) => wholly(a.sorted, b.sorted);

export const partialTokenSort: Measure = (a, b, floor) => partly(a.sorted, b.sorted, floor);

/**
 * The best ratio among three strings: the shared tokens, and those followed by each side's own. For
 * `red big car` and `red car old`, they are `car red`, `car red big` and `car red old`. The first
 * scores 78 against either of the others, and those score 73 against each other, so the result is
 * 78.
 */
export const tokenSet: Measure = (a, b) => {
  const mine = a.tokens;
  const theirs = b.tokens;
  if (mine.count === 0 || theirs.count === 0) return 0;
  if (!mine.sharesAnyWith(theirs)) {
    const total = a.distinct.points.length + b.distinct.points.length;
    return indelSetRatio(a.distinct.commonLength(b.distinct), total);
  }
  const both = shared.clear(a.length);
  const onlyA = onlyInQuery.clear(a.length);
  const onlyB = onlyInChoice.clear(b.length);
  for (let i = 0, j = 0; i < mine.count || j < theirs.count;) {
    const order = i === mine.count ? 1 : j === theirs.count ? -1 : mine.compare(i, theirs, j);
    if (order > 0) theirs.append(j, onlyB);
    else mine.append(i, order === 0 ? both : onlyA);
    if (order <= 0) i = mine.after(i);
    if (order >= 0) j = theirs.after(j);
  }
  if (onlyA.length === 0 || onlyB.length === 0) return 100;
  // All three strings begin with the shared tokens, so only the remainders need comparing.
  const opening = both.length + 1;
  return Math.max(
    indelSetRatio(both.length, both.length + opening + Math.min(onlyA.length, onlyB.length)),
    indelSetRatio(
      opening + onlyInQuery.commonLength(onlyInChoice),
      2 * opening + onlyA.length + onlyB.length,
    ),
  );
};

export const partialTokenSet: Measure = (a, b, floor) => {
  if (a.tokens.count === 0 || b.tokens.count === 0) return 0;
  return a.tokens.sharesAnyWith(b.tokens) ? 100 : partly(a.distinct, b.distinct, floor);
};

function partialTokens(a: Text, b: Text, floor: number): number {
  if (a.tokens.sharesAnyWith(b.tokens)) return 100;
  const sorted = partialTokenSort(a, b, floor);
  if (!a.tokens.hasRepeats && !b.tokens.hasRepeats) return sorted;
  return Math.max(sorted, partialTokenSet(a, b, Math.max(floor, sorted)));
}

export const weighted: Measure = (a, b, floor) => {
  if (a.length === 0 || b.length === 0) return 0;
  let best = plain(a, b, floor);
  const scale = partialScale(a.length, b.length);
  if (scale === 0) {
    if (Math.max(floor, best) > 100 * TOKEN_SCALE) return best;
    return Math.max(best, Math.max(tokenSort(a, b, 0), tokenSet(a, b, 0)) * TOKEN_SCALE);
  }
  const tokenFloor = Math.max(floor, best) / TOKEN_SCALE / scale;
  if (tokenFloor <= 100 + TOLERANCE)
    best = Math.max(best, partialTokens(a, b, tokenFloor) * TOKEN_SCALE * scale);
  return Math.max(best, partial(a, b, Math.max(floor, best) / scale) * scale);
};

export const balanced: Measure = (a, b, floor) => {
  if (a.length === 0 || b.length === 0) return 0;
  const coverage = coverageScale(a.length, b.length);
  const best = Math.max(
    plain(a, b, 0),
    tokenSort(a, b, 0) * TOKEN_SCALE,
    tokenSet(a, b, 0) * TOKEN_SCALE * coverage,
  );
  const scale = WINDOW_SCALE * coverage;
  return Math.max(best, partial(a, b, Math.max(floor, best) / scale) * scale);
};
