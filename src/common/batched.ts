/**
 * Gathers the keys that are asked for before the process next has nothing ready to run, and fetches
 * them together. Lookups that run side by side then share their round trips.
 */
export function batched<Key, Result>(
  fetch: (keys: Key[]) => Promise<Result>,
): (keys: readonly Key[]) => Promise<Result> {
  let next: { keys: Set<Key>; result: Promise<Result> } | undefined;
  const start = async (keys: Set<Key>): Promise<Result> => {
    // Awaited from a promise job, the next tick comes only when all other such jobs have run.
    await Promise.resolve();
    await new Promise((resolve) => process.nextTick(resolve));
    next = undefined;
    return fetch([...keys]);
  };
  return (keys) => {
    if (!next) {
      const gathered = new Set<Key>();
      next = { keys: gathered, result: start(gathered) };
    }
    for (const key of keys) next.keys.add(key);
    return next.result;
  };
}
