import { BoundedCache } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';

/** The part of a better-sqlite3 statement that is used. */
export interface Fts5Statement {
  /** Makes the statement give each row as an array. */
  raw(): Fts5Statement;
  /** Sets whether integers are given as BigInts. */
  safeIntegers(toggle: boolean): Fts5Statement;
  /** Runs the statement, and gives its rows. */
  all(...parameters: unknown[]): unknown[];
}

/** The part of a better-sqlite3 `Database` that is used. */
export interface Fts5Database {
  /** Whether a transaction is open. */
  readonly inTransaction: boolean;
  /** Compiles a statement. */
  prepare(sql: string): Fts5Statement;
}

/** A condition that the rows of a search must meet. */
export interface Fts5Filter {
  /** The condition, in SQL, on the table's columns. */
  where: string;
  /** The values of its `?` or `@name` parameters. */
  parameters?: readonly unknown[] | Record<string, unknown>;
}

const CACHED_STATEMENTS = 64;

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Runs the statements that read one table, and prepares each of them only once. */
export class Statements {
  readonly #db: Fts5Database;
  readonly #table: string;
  readonly #prepared = new BoundedCache<string, Fts5Statement>(CACHED_STATEMENTS);

  constructor(db: Fts5Database, table: string) {
    this.#db = db;
    this.#table = table;
  }

  rows<Row extends unknown[]>(sql: string, ...parameters: unknown[]): Row[] {
    let statement = this.#prepared.get(sql);
    if (!statement)
      this.#prepared.set(sql, (statement = this.#db.prepare(sql).raw().safeIntegers(false)));
    return statement.all(...parameters) as Row[];
  }

  /** Parses the rowids that a statement gave as one JSON array. */
  parseRowids(json: string): number[] {
    const rowids = JSON.parse(json) as number[];
    if (rowids.every(Number.isSafeInteger)) return rowids;
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${this.#table} has a rowid beyond 2^53, which a number cannot hold. Use toFts5 with this table.`,
    );
  }
}
