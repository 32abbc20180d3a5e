import type { Db } from '../schema.js';

export interface NamedDb {
  readonly db: Db;
  /** What to call it in messages. It holds no password. */
  readonly name: string;
}

/** An open database, whichever engine holds it. Its failures are all `DictoSaurusError`s. */
export interface Connection extends NamedDb {
  /** A value that changes when another connection commits. PostgreSQL gives a promise of it. */
  revision(): unknown;
  /** Runs a job as the only writer. It takes effect whole or not at all. */
  write<Result>(job: (db: Db) => Promise<Result>): Promise<Result>;
  /**
   * Runs a job on one unchanging state of the database, which other lookups do not see. A job that
   * `mayStall`, such as an export into a pipe, keeps no writer waiting.
   */
  read<Result>(job: (db: Db) => Promise<Result>, mayStall?: boolean): Promise<Result>;
  /** Fails if the database was replaced or deleted since it was opened. */
  check?(): void;
  /** Fails while a writer that has gone silent holds the write lock. */
  checkWriters?(): Promise<void>;
  close(): Promise<void>;
}

/** Both engines take over 32,000 parameters in a statement. Well below that, they are as fast. */
export const KEYS_PER_QUERY = 1000;

/** How long a writer waits for another to finish. */
export const WRITE_LOCK_WAIT_MS = 120_000;
