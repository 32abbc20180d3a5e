import { BoundedCache } from '../../common/collections.js';
import type { Alternatives } from './select.js';

const CACHED_TERMS = 150_000;

/** An entry of the usual size counts as one term. */
const sizeOf = (key: string, { alone }: Alternatives): number =>
  Math.max(1, key.length / 64 + alone.length / 8);

/**
 * Remembers the alternatives of keys, for one set of options. All such caches share one budget, so
 * that memory does not grow with the number of sets: when it is spent, the other caches are emptied.
 */
export class AlternativesCache {
  /** The caches that have stored anything since the budget was last reset, and how much in all. */
  static readonly #inUse = new Set<WeakRef<AlternativesCache>>();
  static #spent = 0;

  readonly #self = new WeakRef(this);
  #entries = new BoundedCache<string, Alternatives>(CACHED_TERMS, sizeOf);

  get(key: string): Alternatives | undefined {
    return this.#entries.get(key);
  }

  set(key: string, alternatives: Alternatives): void {
    this.#entries.set(key, alternatives);
    AlternativesCache.#inUse.add(this.#self);
    AlternativesCache.#spent += sizeOf(key, alternatives);
    if (AlternativesCache.#spent >= CACHED_TERMS) this.#emptyOthers();
  }

  #emptyOthers(): void {
    for (const each of AlternativesCache.#inUse) {
      const other = each.deref();
      if (other && other !== this) other.#entries = new BoundedCache(CACHED_TERMS, sizeOf);
    }
    AlternativesCache.#inUse.clear();
    AlternativesCache.#inUse.add(this.#self);
    AlternativesCache.#spent = 0;
  }
}
