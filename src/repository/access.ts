import { closed, DictoSaurusError } from '../common/errors.js';
import { awaited, finish, finishNow, type Steps } from '../common/steps.js';
import type { Analyzer } from '../text/analyzer.js';

/**
 * A lookup whose arguments have been checked. It sees one state of the vocabulary from start to
 * end, and is run again if an edit lands under it, so it may change nothing but caches.
 */
export type Job<Index, Result> = (index: Index) => Steps<Result>;

/** Where a vocabulary is kept. It hands out the same index for as long as that is unchanged. */
export interface Store<Index> {
  readonly analyzer: Analyzer;
  /** What it has to wait for, if it cannot answer at once. */
  readonly waitsFor?: string;
  read<Result>(job: Job<Index, Result>, isSync: boolean): Steps<Result>;
  /** Fails if the store's file was replaced or deleted. It costs more than a lookup. */
  check?(): void;
  close(): Promise<void>;
}

/** Something laid over an index. It gives the same result for the same index. */
export interface Layer<Index> {
  over(index: Index): Index;
}

/** How a repository reaches its index: a store, seen through some layers. */
export class Access<Index> {
  readonly analyzer: Analyzer;
  readonly store: Store<Index>;
  /** The lowest first. */
  readonly layers: readonly Layer<Index>[];
  /** The access that this one was made from. It owns the store. */
  readonly #parent?: Access<Index>;
  #isClosed = false;

  constructor(store: Store<Index>, layers: Layer<Index>[] = [], parent?: Access<Index>) {
    this.analyzer = store.analyzer;
    this.store = store;
    this.layers = layers;
    this.#parent = parent;
  }

  read<Result>(job: Job<Index, Result>): Promise<Result> {
    return finish(this.steps(job, false));
  }

  readNow<Result>(job: Job<Index, Result>): Result {
    return finishNow(this.steps(job, true));
  }

  /** For work that is never synchronous. It reads the index through `whenFetched`. */
  readAsync<Result>(job: (index: Index) => Promise<Result>): Promise<Result> {
    return this.read((index) => awaited(job(index)));
  }

  steps<Result>(job: Job<Index, Result>, isSync: boolean): Steps<Result> {
    return readStore(this.store, (index) => job(this.viewOf(index)), isSync);
  }

  /** An index of the store, with the layers over it. */
  viewOf(index: Index): Index {
    if (this.#isShut) throw closed();
    for (const layer of this.layers) index = layer.over(index);
    return index;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    if (!this.#parent) await this.store.close();
  }

  get #isShut(): boolean {
    return this.#isClosed || (this.#parent !== undefined && this.#parent.#isShut);
  }
}

/** Runs a job on the indexes of several accesses. Those that share a store see one state of it. */
export function readAll<Index, Result>(
  accesses: readonly Access<Index>[],
  job: Job<Index[], Result>,
  isSync: boolean,
  states: readonly [Store<Index>, Index][] = [],
): Steps<Result> {
  const stateOf = (access: Access<Index>): Index | undefined =>
    states.find(([store]) => store === access.store)?.[1];
  const unread = accesses.find((access) => !stateOf(access));
  if (!unread) return job(accesses.map((access) => access.viewOf(stateOf(access)!)));
  const { store } = unread;
  return readStore(
    store,
    (index) => readAll(accesses, job, isSync, [...states, [store, index]]),
    isSync,
  );
}

function readStore<Index, Result>(
  store: Store<Index>,
  job: Job<Index, Result>,
  isSync: boolean,
): Steps<Result> {
  if (!isSync || !store.waitsFor) return store.read(job, isSync);
  throw new DictoSaurusError(
    'ASYNC_ONLY',
    `sync cannot wait for ${store.waitsFor}. Await the method of the same name, or use a SQLite file or inMemory.`,
  );
}
