import { Pacer } from '../../common/pacer.js';

const MOST_SIDE_BY_SIDE = 32;
const QUICK_MS = 10;

let turn: Promise<void> | undefined;

/** Waits until all the requests that arrived together are read, so that they share their queries. */
export function nextEventLoopTurn(): Promise<void> {
  return (turn ??= new Promise((resolve) => {
    setImmediate(() => {
      turn = undefined;
      resolve();
    });
  }));
}

/**
 * Cuts items into groups to run side by side, which share their queries. Groups grow while the
 * caller is quick over them. An item counts as `weightOf` light ones, so a heavy one goes alone.
 */
export function* groupsOf<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => number = () => 1,
): Generator<Item[]> {
  for (let width = 1, start = 0, end = 0; start < items.length; start = end) {
    let weight = weightOf(items[end++]);
    while (end < items.length && (weight += weightOf(items[end])) <= width) end++;
    const started = performance.now();
    yield items.slice(start, end);
    const isQuick = performance.now() - started < QUICK_MS;
    width = isQuick ? Math.min(2 * width, MOST_SIDE_BY_SIDE) : Math.ceil(width / 2);
  }
}

/** Runs a job for each item, and lets other requests in between. */
export async function mapPaced<Item, Result>(
  items: readonly Item[],
  job: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const pacer = new Pacer();
  const results: Result[] = [];
  for (const group of groupsOf(items)) {
    results.push(...(await Promise.all(group.map(job))));
    await pacer.pause();
  }
  return results;
}
