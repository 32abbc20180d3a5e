/** A point in an alignment: how many symbols of each word lie before it. */
export interface Cut {
  intended: number;
  typed: number;
  /** The step that led here was not a plain match. */
  edited: boolean;
}

/** A swap costs less than the two edits that it replaces, and two gaps more than a substitution. */
const SUBSTITUTION = 10;
const GAP = 9;
const SWAP = 11;

/**
 * The cheapest way to edit one word into the other, from start to end.
 *
 * For `lose` typed as `loose`, the cuts are 0:0, 1:1, 2:2, 2:3, 3:4 and 4:5. Only 2:3 is `edited`,
 * since that step took a typed `o` and no intended letter.
 */
export function align(intended: readonly number[], typed: readonly number[]): Cut[] {
  const width = typed.length + 1;
  const costs = new Array<number>((intended.length + 1) * width);
  const isSwap = (i: number, t: number): boolean =>
    i > 1 && t > 1 && intended[i - 1] === typed[t - 2] && intended[i - 2] === typed[t - 1];
  const diagonal = (i: number, t: number): number =>
    costs[(i - 1) * width + t - 1] + (intended[i - 1] === typed[t - 1] ? 0 : SUBSTITUTION);

  for (let i = 0; i <= intended.length; i++) {
    for (let t = 0, at = i * width; t < width; t++, at++) {
      if (i === 0 || t === 0) costs[at] = (i + t) * GAP;
      else costs[at] = Math.min(diagonal(i, t), costs[at - width] + GAP, costs[at - 1] + GAP);
      if (isSwap(i, t)) costs[at] = Math.min(costs[at], costs[at - 2 * width - 2] + SWAP);
    }
  }

  // Gaps are taken first, so that of two like letters it is the second that is doubled or lost.
  const cuts: Cut[] = [];
  for (let i = intended.length, t = typed.length; i > 0 || t > 0;) {
    const at = i * width + t;
    const cut = { intended: i, typed: t, edited: true };
    cuts.push(cut);
    if (i > 0 && costs[at] === costs[at - width] + GAP) i--;
    else if (t > 0 && costs[at] === costs[at - 1] + GAP) t--;
    else if (costs[at] === diagonal(i, t)) cut.edited = intended[--i] !== typed[--t];
    else [i, t] = [i - 2, t - 2];
  }
  cuts.push({ intended: 0, typed: 0, edited: false });
  return cuts.reverse();
}
