export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

export function sum<Item>(items: Iterable<Item>, valueOf: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

/** Code-unit order, which no locale or database collation can change. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Rounds a score for people to read, without ever reaching 0 or passing 1. */
export function roundScore(score: number): number {
  if (score >= 0.01) return Math.min(1, Math.round(score * 1e4) / 1e4);
  return Math.max(1, Math.round(score * 1e6)) / 1e6;
}

/** V8 keeps a longer slice of a string as a view, which holds the whole string in memory. */
const LONGEST_COPIED = 12;

/** The same text, without the document that it may have been cut from. */
export function detached(text: string): string {
  return text.length > LONGEST_COPIED ? ` ${text}`.slice(1) : text;
}

/** A cache that keeps what was used lately: when the young half fills, the old half is dropped. */
export class BoundedCache<Key, Value> {
  #young = new Map<Key, Value>();
  #old = new Map<Key, Value>();
  #youngSize = 0;
  readonly #halfSize: number;
  readonly #sizeOf?: (key: Key, value: Value) => number;

  /** An entry's size is 1 unless `sizeOf` says otherwise. */
  constructor(maxSize: number, sizeOf?: (key: Key, value: Value) => number) {
    this.#halfSize = maxSize / 2;
    this.#sizeOf = sizeOf;
  }

  get(key: Key): Value | undefined {
    let value = this.#young.get(key);
    if (value === undefined && (value = this.#old.get(key)) !== undefined) this.set(key, value);
    return value;
  }

  set(key: Key, value: Value): void {
    if (this.#youngSize >= this.#halfSize) {
      this.#youngSize = 0;
      this.#old = this.#young;
      this.#young = new Map();
    }
    this.#young.set(typeof key === 'string' ? (detached(key) as Key) : key, value);
    this.#youngSize += this.#sizeOf?.(key, value) ?? 1;
  }
}

/** The share of the items that pass a test. */
export function share<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.filter((item) => test(item)).length / Math.max(1, items.length);
}
