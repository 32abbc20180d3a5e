import Database from 'better-sqlite3';
import { BoundedCache } from '../../common/collections.js';
import { closed } from '../../common/errors.js';
import type { Reader, Rows, Sql } from '../connecting/sql.js';
import { translateError } from './errors.js';
import { FileGuard } from './file-guard.js';
import { READ_LOCK_WAIT_MS } from './write-lock.js';

/**
 * - `fixed`: a file that nothing ever writes to.
 * - `reader`: sees what others commit.
 * - `writer`: in WAL mode from its first write, so that readers carry on during an import.
 * - `draft`: a new file that is thrown away if anything fails.
 */
export type OpenMode = 'fixed' | 'reader' | 'writer' | 'draft';

/** Rows are cached once they are read, so a reader needs few pages. */
const READ_CACHE_KIB = 4 * 1024;

const PREPARED_STATEMENTS = 256;

/**
 * Asking SQLite whether anyone has committed costs as much as a short lookup, so a reader asks at
 * most this often. A write takes this long after its commit, and so is seen by the time it returns.
 */
export const TRUSTED_MS = 0.25;

/** One handle on a SQLite file, which runs its transactions one after another. */
export class SqliteHandle implements Reader {
  readonly sql: Sql;
  readonly name: string;
  protected readonly database: Database.Database;
  protected readonly mode: OpenMode;
  protected readonly fileGuard: FileGuard;
  readonly #statements = new BoundedCache<string, Database.Statement>(PREPARED_STATEMENTS);
  #dataVersion?: Database.Statement;
  #revision: unknown = 0;
  /** Until when `#revision` holds. Any statement ends that, since it may have read a later state. */
  #trustedUntil = 0;
  #lastTransaction: Promise<unknown> = Promise.resolve();
  #reads: Promise<unknown> = Promise.resolve();

  constructor(path: string, mode: OpenMode, name = path) {
    this.name = name;
    this.mode = mode;
    // A reader opens for writing where it may, since only then can it recover from a crash.
    this.database = this.translatingErrors(
      () =>
        new Database(path, {
          readonly: mode === 'fixed',
          fileMustExist: mode !== 'draft',
          timeout: READ_LOCK_WAIT_MS,
        }),
    );
    this.fileGuard = new FileGuard(this.database, name, () => void this.close());
    this.sql = { name, isPostgres: false, execute: (...call) => this.#run(...call) };
  }

  /** Apart from the constructor, since it reads the file, which may not be a database. */
  limitCache(): this {
    this.execute(`pragma cache_size = -${READ_CACHE_KIB}`);
    // It then keeps its shared lock, in place of taking it and checking the file for each statement.
    if (this.mode === 'fixed') this.execute('pragma locking_mode = exclusive');
    return this;
  }

  /** From now on, writes and `check` fail if the file is replaced. Says whether it already is. */
  startWatching(): boolean {
    return this.translatingErrors(() => this.fileGuard.start());
  }

  check(): void {
    if (!this.database.open && !this.fileGuard.isLost) throw closed();
    this.fileGuard.check();
  }

  revision(): unknown {
    if (this.fileGuard.isLost) this.check();
    if (!this.database.open) throw closed();
    if (this.mode === 'fixed') return 0;
    const now = performance.now();
    if (now < this.#trustedUntil) return this.#revision;
    this.#revision = this.#readDataVersion();
    this.fileGuard.checkAt(this.#revision);
    this.#trustedUntil = now + TRUSTED_MS;
    return this.#revision;
  }

  hold<Result>(job: () => Result): Result {
    // A transaction fixes its state when it first reads.
    this.execute('begin; pragma schema_version');
    this.#trustedUntil = 0;
    try {
      return job();
    } finally {
      if (this.database.inTransaction) this.execute('commit');
    }
  }

  /** On a handle of its own: a transaction on this one would hide others' commits from every lookup. */
  readApart<Result>(job: (sql: Sql) => Promise<Result>, mayStall = false): Promise<Result> {
    if (this.mode === 'fixed' || this.mode === 'draft') return this.#readHere(job);
    const reading = this.#lastTransaction.then(async () => {
      this.check();
      const own = new SqliteHandle(this.database.name, 'reader', this.name);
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
    if (!this.database.open) throw closed();
    this.translatingErrors(() => this.database.exec(statement));
  }

  pragma(name: string): unknown {
    return this.translatingErrors(() => this.database.pragma(name, { simple: true }));
  }

  async close(): Promise<void> {
    await Promise.all([this.#lastTransaction, this.#reads]);
    if (!this.database.open) return;
    this.fileGuard.beforeClose();
    this.database.close();
  }

  #run(text: string, parameters: readonly unknown[], asArrays = false): Rows {
    if (!this.database.open) throw closed();
    this.#trustedUntil = 0;
    try {
      let statement = this.#statements.get(text);
      if (!statement) this.#statements.set(text, (statement = this.database.prepare(text)));
      if (statement.reader) return { rows: statement.raw(asArrays).all(parameters) };
      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
    } catch (error) {
      throw translateError(error, this.name);
    }
  }

  #readDataVersion(): unknown {
    try {
      return (this.#dataVersion ??= this.database.prepare('pragma data_version').pluck()).get();
    } catch (error) {
      // SQLite calls it an I/O error when it cannot join the log of a file that has lost its name.
      this.check();
      throw translateError(error, this.name);
    }
  }

  #readHere<Result>(job: (sql: Sql) => Promise<Result>): Promise<Result> {
    return this.transaction(async () => this.execute('begin'), job);
  }

  /** Outside WAL mode a reader locks writers out, so the job reads a copy if one can be made. */
  async #readUnlocked<Result>(job: (sql: Sql) => Promise<Result>): Promise<Result> {
    this.pragma('schema_version');
    const isShared = this.pragma('journal_mode') === 'wal';
    const { temporaryCopy } = await import('./temporary-copy.js');
    const copy = isShared ? undefined : await temporaryCopy(this.database);
    if (!copy) return this.#readHere(job);
    const connection = new SqliteHandle(copy.path, 'fixed', this.name);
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
  protected transaction<Result>(
    begin: () => Promise<void>,
    job: (sql: Sql) => Promise<Result>,
    committed?: () => void,
  ): Promise<Result> {
    const turn = this.#lastTransaction.then(async () => {
      await begin();
      try {
        const result = await job(this.sql);
        this.execute('commit');
        committed?.();
        return result;
      } finally {
        if (this.database.inTransaction) this.execute('rollback');
      }
    });
    this.#lastTransaction = turn.catch(() => undefined);
    return turn;
  }

  protected translatingErrors<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw translateError(error, this.name);
    }
  }
}
