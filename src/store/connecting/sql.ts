// What lookups read a database through. They use no Kysely, which would add a fifth to start-up.
import { awaited, type Steps } from '../../common/steps.js';
import type { Db } from '../schema.js';

export interface Rows {
  rows: unknown[];
  numAffectedRows?: bigint;
}

export interface Sql {
  /** What to call the database in messages. It holds no password. */
  readonly name: string;
  readonly isPostgres: boolean;
  /**
   * SQLite answers at once, and PostgreSQL with a promise. With `asArrays`, each row is an array of
   * its values, which costs far less to make.
   */
  execute(text: string, parameters: readonly unknown[], asArrays?: boolean): Rows | Promise<Rows>;
}

/** An open database, as a lookup needs it. Its failures are all `DictoSaurusError`s. */
export interface Reader {
  readonly sql: Sql;
  /** A value that changes when another connection commits. PostgreSQL gives a promise of it. */
  revision(): unknown;
  /** Runs a synchronous job on one unchanging state of `sql`. Only SQLite can. */
  hold?<Result>(job: () => Result): Result;
  /** Runs a job on one unchanging state of the database, which other lookups do not see. */
  readApart<Result>(job: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Fails if the database was replaced or deleted since it was opened. */
  check?(): void;
  close(): Promise<void>;
}

/** `dbOver` fills this, so that a writer can call what lookups call. */
export const SQL_OF_DB = new WeakMap<Db, Sql>();

export function sqlOf(db: Db): Sql {
  return SQL_OF_DB.get(db)!;
}

/** The rows of a query in which each `?` stands for a parameter. */
export function* rowsOf<Row>(
  sql: Sql,
  text: string,
  parameters: readonly unknown[] = [],
): Steps<Row[]> {
  let place = 0;
  const numbered = sql.isPostgres ? text.replaceAll('?', () => `$${++place}`) : text;
  return (yield* awaited(sql.execute(numbered, parameters))).rows as Row[];
}

/** `?, ?, ?` for three values. */
export function placeholdersFor(values: readonly unknown[]): string {
  return values.map(() => '?').join(', ');
}
