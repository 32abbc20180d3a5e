import { batched } from '../../common/batched.js';
import { detached, groupBy } from '../../common/collections.js';
import { Pending } from '../../common/steps.js';
import type { Rows, Sql } from '../connecting/sql.js';

/** The young half of a cache is full at this many keys: the everyday words of a language. */
const YOUNG_KEYS = 30_000;

/** So many statements took 20 ms for edited alternatives, and reading 30,000 of those whole 60 ms. */
const STATEMENTS_BEFORE_WHOLE = 500;

const NO_ROWS: never[] = [];

/** How to read the rows that some keys have. */
export interface KeyedQuery<Key, Values extends unknown[], Row> {
  /** `in ?` stands for being among the keys. The selected columns must have distinct names. */
  sql: string;
  rowsOf(values: Values[]): Row[];
  keysOf(row: Row): Key[];
  /** The table is small enough to hold, so it is read whole once it is in demand. */
  isSmall?: true;
}

/**
 * Rows by key. SQLite is asked at once for those that are missing. For PostgreSQL, `get` throws
 * `Pending`, and all that lookups miss at the same time is fetched in one trip.
 */
export class RowCache<Key extends string | number, Values extends unknown[], Row> {
  readonly #sql: Sql;
  readonly #query: KeyedQuery<Key, Values, Row>;
  readonly #places: number;
  readonly #textForOne: string;
  readonly #text: string;
  #young = new Map<Key, Row[]>();
  #old = new Map<Key, Row[]>();
  #statements = 0;
  #isWhole = false;

  constructor(sql: Sql, query: KeyedQuery<Key, Values, Row>) {
    this.#sql = sql;
    this.#query = query;
    const parts = query.sql.split('in ?');
    this.#places = parts.length - 1;
    this.#textForOne = parts.join('= ?');
    this.#text = parts.join(sql.isPostgres ? '= any($1)' : 'in (select value from json_each(?))');
  }

  get(keys: readonly Key[]): readonly Row[] {
    const missing = keys.filter((key) => !this.#held(key));
    if (missing.length > 0) {
      if (this.#sql.isPostgres) throw new Pending(this.#fetchTogether(missing));
      this.#readNow(missing);
    }
    return keys.length === 1 ? this.#held(keys[0])! : keys.flatMap((key) => this.#held(key)!);
  }

  #held(key: Key): Row[] | undefined {
    let rows = this.#young.get(key);
    if (this.#isWhole) return rows ?? NO_ROWS;
    if (!rows && (rows = this.#old.get(key))) this.#keep(key, rows);
    return rows;
  }

  #keep(key: Key, rows: Row[]): void {
    this.#young.set(typeof key === 'string' ? (detached(key) as Key) : key, rows);
  }

  #readNow(keys: Key[]): void {
    if (this.#query.isSmall && ++this.#statements > STATEMENTS_BEFORE_WHOLE)
      return this.#readWhole();
    const isOne = keys.length === 1;
    const parameters = new Array<Key | string>(this.#places).fill(
      isOne ? keys[0] : JSON.stringify(keys),
    );
    const { rows } = this.#sql.execute(
      isOne ? this.#textForOne : this.#text,
      parameters,
      true,
    ) as Rows;
    this.#store(keys, rows as Values[]);
  }

  #readWhole(): void {
    const query = this.#query;
    const { rows } = this.#sql.execute(query.sql.replace('in ?', 'is not null'), [], true) as Rows;
    this.#young = groupBy(query.rowsOf(rows as Values[]), (row) => query.keysOf(row)[0]);
    this.#old.clear();
    this.#isWhole = true;
  }

  readonly #fetchTogether = batched(async (keys: Key[]) => {
    this.#store(keys, (await this.#sql.execute(this.#text, [keys], true)).rows as Values[]);
  });

  /** The old half goes only before a whole batch, so a lookup keeps all its rows, however many. */
  #store(keys: Key[], values: Values[]): void {
    if (this.#young.size >= YOUNG_KEYS)
      [this.#old, this.#young] = [this.#young, new Map<Key, Row[]>()];
    const groups = new Map(keys.map((key): [Key, Row[]] => [key, []]));
    for (const row of this.#query.rowsOf(values))
      for (const key of this.#query.keysOf(row)) groups.get(key)?.push(row);
    for (const [key, rows] of groups) this.#keep(key, rows.length > 0 ? rows : NO_ROWS);
  }
}
