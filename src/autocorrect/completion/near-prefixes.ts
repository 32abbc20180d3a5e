import { ROOT, type PrefixTree } from '../lexicon/prefix-tree.js';

export const MAX_TYPOS = 2;

/** The bit of a state that stands for having read as many units of the prefix as of the key. */
const DIAGONAL = MAX_TYPOS + 1;

const ASCII_BITS = 7;

/**
 * Gives the ranges of keys that begin within `typos` edits of a prefix. They do not overlap.
 *
 * It walks the tree with one state for each number of edits (Wu and Manber 1992). A state's bits
 * say how far the prefix may have been read, counted from the depth in the tree, so that seven
 * bits serve a prefix of any length.
 *
 * Take the keys `car`, `cart`, `cat` and `dog`, the prefix `cst`, and one typo. The node `c`
 * matches exactly, and `ca` uses up the typo. Below it, `car` would need a second, so that branch
 * is dropped with `cart` unvisited. `cat` completes the prefix, and its whole range of keys is
 * given.
 */
export function forEachNearPrefix(
  tree: PrefixTree,
  prefix: string,
  typos: 1 | 2,
  onRange: (start: number, end: number) => void,
): void {
  const matchesAt = (depth: number, unit: number): number => {
    let matches = 0;
    for (let bit = 0; bit <= 2 * DIAGONAL; bit++)
      matches |= Number(prefix.charCodeAt(depth + bit - DIAGONAL) === unit) << bit;
    return matches;
  };
  // Most keys are ASCII, for which the answers are tabled by depth.
  const asciiMatches = new Uint8Array((prefix.length + 2 * DIAGONAL) << ASCII_BITS);
  for (let i = 0; i < prefix.length; i++) {
    const unit = prefix.charCodeAt(i);
    for (
      let depth = Math.max(0, i - DIAGONAL);
      depth <= i + DIAGONAL && unit >> ASCII_BITS === 0;
      depth++
    ) {
      asciiMatches[(depth << ASCII_BITS) | unit] |= 1 << (i - depth + DIAGONAL);
    }
  }

  /** `swapped1` and `swapped2` are the states that the next unit reaches if it completes a swap. */
  function visit(
    node: number,
    depth: number,
    exact: number,
    one: number,
    two: number,
    swapped1: number,
    swapped2: number,
  ): void {
    const done = DIAGONAL + prefix.length - depth;
    if (done <= 2 * DIAGONAL && (typos === 1 ? one : two) >> done !== 0)
      return onRange(tree.startOf(node), tree.endOf(node));

    for (
      let child = tree.firstChild(node, depth), end = tree.childrenEnd(node);
      child < end;
      child++
    ) {
      const unit = tree.unitOf(child);
      const matches =
        unit >> ASCII_BITS === 0
          ? asciiMatches[(depth << ASCII_BITS) | unit]
          : matchesAt(depth, unit);
      if (matches === 0 && (typos === 1 ? exact : one) === 0) continue;

      const nextExact = exact & matches;
      const nextOne =
        (one & matches) | exact | (exact >> 1) | (nextExact << 1) | (swapped1 & (matches << 1));
      const nextTwo =
        (two & matches) | one | (one >> 1) | (nextOne << 1) | (swapped2 & (matches << 1));
      // A unit that may open a swap is also a substitution, so no live branch is dropped here.
      if ((typos === 1 ? nextOne : nextTwo) !== 0) {
        visit(
          child,
          depth + 1,
          nextExact,
          nextOne,
          nextTwo,
          exact & (matches >> 1),
          one & (matches >> 1),
        );
      }
    }
  }
  visit(ROOT, 0, 1 << DIAGONAL, 3 << DIAGONAL, 7 << DIAGONAL, 0, 0);
}
