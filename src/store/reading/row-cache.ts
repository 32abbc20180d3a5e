import { batched } from '../../common/batched.js';
import { BoundedCache, chunksOf } from '../../common/collections.js';
import { KEYS_PER_QUERY } from '../connecting/connection.js';

/** Keys held for each table: more than the everyday words of a language. */
const CACHED_KEYS = 60_000;

const NO_ROWS: never[] = [];

/** Rows by key. All the keys that a call misses are fetched together. */
export class RowCache<Key, Row> {
  readonly #rows = new BoundedCache<Key, Row[]>(CACHED_KEYS);
  readonly #fetch: (keys: Key[]) => Promise<Row[]>;
  readonly #keysOf: (row: Row) => Key[];
  readonly #loadTogether = batched((keys: Key[]) => this.#load(keys));

  constructor(fetch: (keys: Key[]) => Promise<Row[]>, keysOf: (row: Row) => Key[]) {
    this.#fetch = fetch;
    this.#keysOf = keysOf;
  }

  async get(keys: readonly Key[]): Promise<Row[]> {
    const held: (Row[] | undefined)[] = [];
    const missing: Key[] = [];
    for (const key of keys) {
      const rows = this.#rows.get(key);
      held.push(rows);
      if (!rows) missing.push(key);
    }
    const fetched = missing.length > 0 ? await this.#loadTogether(missing) : undefined;
    const rows: Row[] = [];
    for (let index = 0; index < keys.length; index++) {
      for (const row of held[index] ?? fetched!.get(keys[index])!) rows.push(row);
    }
    return rows;
  }

  async #load(keys: Key[]): Promise<Map<Key, Row[]>> {
    const fetched = new Map<Key, Row[]>();
    for (const chunk of chunksOf(keys, KEYS_PER_QUERY)) {
      const groups = new Map(chunk.map((key): [Key, Row[]] => [key, []]));
      for (const row of await this.#fetch(chunk)) {
        for (const key of this.#keysOf(row)) groups.get(key)?.push(row);
      }
      for (const [key, rows] of groups) {
        fetched.set(key, rows);
        this.#rows.set(key, rows.length > 0 ? rows : NO_ROWS);
      }
    }
    return fetched;
  }
}
