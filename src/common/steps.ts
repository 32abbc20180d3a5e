import { DictoSaurusError } from './errors.js';
import { Pacer } from './pacer.js';

/*
 * Lookups are plain synchronous functions. This file lets the same functions wait for a remote
 * store, and share their process with other work.
 */

/**
 * Work that can be suspended. It yields a promise when it must wait for it, and nothing when it
 * could let others have a turn. `finish` and `finishNow` run it.
 *
 * Declare a generator once, as a function or a method. One that is made anew for each call gets a
 * prototype of its own, which costs more than a short lookup.
 */
export type Steps<Result> = Generator<Promise<unknown> | undefined, Result, unknown>;

/** Thrown by a read of something that is still being fetched. The same read works once it is `ready`. */
export class Pending extends Error {
  readonly ready: Promise<unknown>;

  constructor(ready: Promise<unknown>) {
    super('A remote store was read outside `fetching`.');
    this.ready = ready;
    // Work that fails in another way never waits for it.
    ready.catch(() => undefined);
  }
}

/** Few enough for a turn to end on time when each item is a search for candidates. */
const ITEMS_A_STEP = 8;

export function* awaited<Value>(value: Value | Promise<Value>): Steps<Value> {
  return value instanceof Promise ? ((yield value) as Value) : value;
}

/** Runs a function again until all that it reads has been fetched. It may change only caches. */
export function* fetching<Result>(work: () => Result): Steps<Result> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      yield error.ready;
    }
  }
}

/** `items.map`, which goes on past an item that must wait, so that all are fetched in one batch. */
export function together<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Result[] {
  const results: Result[] = [];
  let waits: Promise<unknown>[] | undefined;
  for (const item of items) {
    try {
      results.push(work(item));
    } catch (error) {
      if (!(error instanceof Pending)) throw error;
      (waits ??= []).push(error.ready);
    }
  }
  if (waits) throw new Pending(Promise.all(waits));
  return results;
}

/** `fetching` for each of many items, with pauses. Those that must wait do so together. */
export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Result,
): Steps<Result[]> {
  const results = new Array<Result>(items.length);
  for (let left: number[] | undefined; left?.length !== 0;) {
    const waiting: number[] = [];
    const waits: Promise<unknown>[] = [];
    for (let at = 0; at < (left ?? items).length; at++) {
      const place = left ? left[at] : at;
      try {
        results[place] = work(items[place]);
      } catch (error) {
        if (!(error instanceof Pending)) throw error;
        waiting.push(place);
        waits.push(error.ready);
      }
      if (at % ITEMS_A_STEP === ITEMS_A_STEP - 1) yield;
    }
    if (waits.length > 0) yield Promise.all(waits);
    left = waiting;
  }
  return results;
}

/**
 * Loads a value on first use. Whoever wants it meanwhile carries the same load on, so a synchronous
 * caller can finish what another began. A failure is not kept, and the next use tries again.
 */
export function loadedOnce<Value>(load: () => Steps<Value>): () => Steps<Value> {
  let loaded: { value: Value } | undefined;
  let steps: Steps<Value> | undefined;
  let waiting: Promise<unknown> | undefined;
  let outcome: unknown;

  const fail = (error: unknown): never => {
    steps = undefined;
    throw error;
  };

  function advance(): void {
    const next = (steps ??= load()).next(outcome);
    if (next.done) loaded = next;
    else
      waiting = next.value
        ?.then((value) => (outcome = value), fail)
        .finally(() => (waiting = undefined));
  }

  return function* () {
    while (!loaded) {
      try {
        if (!waiting) advance();
      } catch (error) {
        fail(error);
      }
      if (!loaded) yield waiting;
    }
    return loaded.value;
  };
}

/** Runs work that has nothing to wait for. */
export function finishNow<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
    if (next.value)
      throw new DictoSaurusError(
        'ASYNC_ONLY',
        'sync cannot wait for code that is still loading. Await any lookup, and try again.',
      );
  }
}

/** Runs work, and lets timers and I/O in at its pauses if it has taken a while. */
export async function finish<Result>(steps: Steps<Result>, pacer?: Pacer): Promise<Result> {
  let next = steps.next();
  while (!next.done) {
    let outcome: unknown;
    try {
      if (next.value) outcome = await next.value;
      else if ((pacer ??= new Pacer()).isDue) await pacer.pause();
    } catch (error) {
      next = steps.throw(error);
      continue;
    }
    next = steps.next(outcome);
  }
  return next.value;
}

/** For asynchronous code that calls a lookup's function. */
export function whenFetched<Result>(work: () => Result): Promise<Result> {
  return finish(fetching(work));
}
