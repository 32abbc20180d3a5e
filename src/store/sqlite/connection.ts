import Database from 'better-sqlite3';
import { Kysely } from 'kysely';
import { closed, codeOf } from '../../errors.js';
import { WRITE_LOCK_WAIT_MS, type Connection } from '../connection.js';
import { offerArrays } from '../driver.js';
import type { Db, Schema } from '../schema.js';
import { arrayReader, sqliteDialect } from './dialect.js';
import { translateError } from './errors.js';
import { temporaryCopy } from './temporary-copy.js';

/**
 * - `fixed`: a file that nothing ever writes to.
 * - `reader`: sees what others commit.
 * - `writer`: in WAL mode from its first write, so that readers carry on during an import.
 * - `draft`: a new file that is thrown away if anything fails.
 */
export type Mode = 'fixed' | 'reader' | 'writer' | 'draft';

const RETRY_MS = 20;

/** Readers are only ever locked out for a checkpoint or a change of journal mode. */
const READ_LOCK_WAIT_MS = 30_000;

/** Rows are cached once they are read, so a reader needs few pages. */
const READ_CACHE_KIB = 4 * 1024;
const WRITE_CACHE_KIB = 64 * 1024;

export class SqliteConnection implements Connection {
  readonly db: Db;
  readonly name: string;
  readonly #database: Database.Database;
  readonly #mode: Mode;
  #dataVersion?: Database.Statement;
  #lastTransaction: Promise<unknown> = Promise.resolve();
  #reads: Promise<unknown> = Promise.resolve();

  constructor(path: string, mode: Mode, name = path) {
    this.name = name;
    this.#mode = mode;
    // A reader opens for writing where it may, since only then can it recover from a crash.
    this.#database = this.#guarded(
      () =>
        new Database(path, {
          readonly: mode === 'fixed',
          fileMustExist: mode !== 'draft',
          timeout: READ_LOCK_WAIT_MS,
        }),
    );
    this.db = new Kysely<Schema>({ dialect: sqliteDialect(this.#database, name) });
    offerArrays(this.db, arrayReader(this.#database, name));
  }

  /** Apart from the constructor, since it reads the file, which may not be a database. */
  limitCache(): this {
    this.execute(`pragma cache_size = -${READ_CACHE_KIB}`);
    // It then keeps its shared lock, in place of taking it and checking the file for each statement.
    if (this.#mode === 'fixed') this.execute('pragma locking_mode = exclusive');
    return this;
  }

  async revision(): Promise<unknown> {
    if (!this.#database.open) throw closed();
    if (this.#mode === 'fixed') return 0;
    return this.#guarded(() =>
      (this.#dataVersion ??= this.#database.prepare('pragma data_version').pluck()).get(),
    );
  }

  write<Result>(job: (db: Db) => Promise<Result>): Promise<Result> {
    return this.#transaction(() => this.#takeWriteLock(), job);
  }

  /** On a handle of its own: a transaction on this one would hide others' commits from every lookup. */
  read<Result>(job: (db: Db) => Promise<Result>, mayStall = false): Promise<Result> {
    if (this.#mode === 'fixed' || this.#mode === 'draft') return this.#readHere(job);
    const reading = this.#lastTransaction.then(async () => {
      if (!this.#database.open) throw closed();
      const own = new SqliteConnection(this.#database.name, 'reader', this.name);
      try {
        return await (mayStall ? own.#readUnlocked(job) : own.#readHere(job));
      } finally {
        await own.close();
      }
    });
    this.#reads = Promise.allSettled([this.#reads, reading]).then(() => undefined);
    return reading;
  }

  execute(statement: string): void {
    if (!this.#database.open) throw closed();
    this.#guarded(() => this.#database.exec(statement));
  }

  pragma(name: string): unknown {
    return this.#guarded(() => this.#database.pragma(name, { simple: true }));
  }

  async close(): Promise<void> {
    await Promise.all([this.#lastTransaction, this.#reads]);
    if (!this.#database.open) return;
    if (this.#mode !== 'fixed') this.#leaveWalMode();
    this.#database.close();
  }

  #readHere<Result>(job: (db: Db) => Promise<Result>): Promise<Result> {
    return this.#transaction(async () => this.execute('begin'), job);
  }

  /** Outside WAL mode a reader locks writers out, so the job reads a copy if one can be made. */
  async #readUnlocked<Result>(job: (db: Db) => Promise<Result>): Promise<Result> {
    this.pragma('schema_version');
    const isShared = this.pragma('journal_mode') === 'wal';
    const copy = isShared ? undefined : await temporaryCopy(this.#database);
    if (!copy) return this.#readHere(job);
    const connection = new SqliteConnection(copy.path, 'fixed', this.name);
    try {
      connection.limitCache().pragma('schema_version');
      // Where an open file can be unlinked, not even a kill then leaves it behind.
      await copy.remove();
      return await connection.#readHere(job);
    } finally {
      await connection.close();
      await copy.remove();
    }
  }

  /** One connection has one transaction, so they take turns. */
  #transaction<Result>(
    begin: () => Promise<void>,
    job: (db: Db) => Promise<Result>,
  ): Promise<Result> {
    const turn = this.#lastTransaction.then(async () => {
      await begin();
      try {
        const result = await job(this.db);
        this.execute('commit');
        return result;
      } finally {
        if (this.#database.inTransaction) this.execute('rollback');
      }
    });
    this.#lastTransaction = turn.catch(() => undefined);
    return turn;
  }

  /** Waits with timers: SQLite's own waiting would block a holder of the lock in this process. */
  async #takeWriteLock(): Promise<void> {
    const deadline = Date.now() + WRITE_LOCK_WAIT_MS;
    this.execute(`pragma cache_size = -${WRITE_CACHE_KIB}`);
    for (;;) {
      try {
        this.execute('pragma busy_timeout = 0');
        if (this.#mode === 'writer')
          this.execute(
            'pragma journal_mode = wal; pragma synchronous = full; pragma journal_size_limit = 16777216',
          );
        this.execute('begin immediate');
        return;
      } catch (error) {
        if (codeOf(error) !== 'DATABASE_BUSY' || Date.now() > deadline) throw error;
      } finally {
        this.execute(`pragma busy_timeout = ${READ_LOCK_WAIT_MS}`);
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  /** At rest a database is one plain file, which can be copied and opens on a read-only mount. */
  #leaveWalMode(): void {
    try {
      this.#database.pragma('busy_timeout = 0');
      if (this.pragma('journal_mode') === 'wal') {
        this.#database.pragma('journal_mode = delete');
      }
    } catch {
      // Another connection is open, and the last to close will do it.
    }
  }

  #guarded<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw translateError(error, this.name);
    }
  }
}
