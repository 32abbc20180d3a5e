import type { Points } from './points.js';

const NEVER = 1 << 29;

/**
 * Edit distance in which points may also be inserted or deleted between a swapped pair. A swap
 * that does both never beats substituting, so three rows are enough (Zhao and Sahni 2019).
 *
 * `ca` becomes `abc` in two edits: a swap gives `ac`, and `b` is then inserted between the pair.
 */
export function countEditsWithFreeSwaps(a: Points, b: Points): number {
  const width = b.length + 1;
  let twoAbove = new Int32Array(width).fill(NEVER);
  let above = new Int32Array(width).map((_, column) => column);
  let current = new Int32Array(width);
  // The cost of a swap that began at the last match in a column, less the row of that match.
  const swapDown = new Int32Array(width).fill(NEVER);
  const columns = b.values;
  for (let row = 1; row <= a.length; row++) {
    const point = a.values[row - 1];
    const previousPoint = row > 1 ? a.values[row - 2] : -1;
    let swapAcross = NEVER;
    current[0] = row;
    for (let column = 1; column < width; column++) {
      const other = columns[column - 1];
      let cost = above[column - 1];
      if (other === point) {
        if (column > 1) swapDown[column] = above[column - 2] - row;
        swapAcross = twoAbove[column - 1] - column;
      } else {
        cost = Math.min(cost, above[column], current[column - 1]) + 1;
        if (column > 1 && columns[column - 2] === point)
          cost = Math.min(cost, swapDown[column] + row);
        if (other === previousPoint) cost = Math.min(cost, swapAcross + column);
      }
      current[column] = cost;
    }
    [twoAbove, above, current] = [above, current, twoAbove];
  }
  return above[b.length];
}
