import type { Database } from 'better-sqlite3';
import { FileWatch } from './file-watch.js';
import { dropStaleWal, emptyWal, isInWalMode, leaveWalMode } from './wal-files.js';

/** How often lookups check the file while nobody commits, and how often a busy log is tried again. */
const WATCH_MS = 250;

/**
 * Keeps a connection safe when its file is deleted or replaced. `FileWatch` detects that. This class
 * decides when to ask it, whether the handle may still be read, and when the log may be emptied.
 */
export class FileGuard {
  /** The file was replaced, and the handle can no longer be trusted to read the old one. */
  isLost = false;
  readonly #database: Database;
  readonly #name: string;
  readonly #closeConnection: () => void;
  #watch?: FileWatch;
  #checked = { version: undefined as unknown, until: 0 };
  #emptying?: NodeJS.Timeout;

  constructor(database: Database, name: string, closeConnection: () => void) {
    this.#database = database;
    this.#name = name;
    this.#closeConnection = closeConnection;
  }

  /** Until this is called, every check passes. Says whether the file is already replaced. */
  start(): boolean {
    this.#watch = new FileWatch(this.#database, this.#name);
    this.#isInPlace();
    return this.#watch.replacement !== undefined;
  }

  /** Fails if the file was deleted or replaced. */
  check(): void {
    try {
      this.#watch?.check();
    } catch (error) {
      this.#closeIfOverwritten();
      throw error;
    }
  }

  /** The cheaper check for lookups: only after a commit by another connection, or now and then. */
  checkAt(dataVersion: unknown): void {
    const isNew = dataVersion !== this.#checked.version;
    if (!isNew && performance.now() <= this.#checked.until) return;
    // Lookups go on in a file that was deleted or renamed, unless another file's log has reached it.
    if (!this.#isInPlace() && isNew && this.#watch?.replacement && isInWalMode(this.#database))
      this.isLost = true;
    if (this.isLost) this.check();
    this.#checked = { version: dataVersion, until: performance.now() + WATCH_MS };
  }

  beforeWrite(): void {
    if (this.#watch) dropStaleWal(this.#database, this.#watch.realPath);
  }

  /** A write is acknowledged only if it went to the file that is still at the path. */
  afterCommit(): void {
    this.#watch?.checkCommitted();
    this.#emptyWal();
    this.check();
  }

  beforeClose(): void {
    clearTimeout(this.#emptying);
    if (!this.#database.readonly && this.#isInPlace()) leaveWalMode(this.#database);
  }

  /** A long read keeps the log in use, so this tries again until it succeeds. */
  #emptyWal(): void {
    clearTimeout(this.#emptying);
    if (emptyWal(this.#database)) return;
    const again = (): void => {
      if (this.#database.open && this.#isInPlace()) this.#emptyWal();
    };
    this.#emptying = setTimeout(again, WATCH_MS).unref();
  }

  #isInPlace(): boolean {
    try {
      this.check();
      return true;
    } catch {
      return false;
    }
  }

  /** In WAL mode the handle's cache is of the old file, and its lock keeps writers out of the new one. */
  #closeIfOverwritten(): void {
    if (this.isLost || this.#watch?.replacement !== 'overwritten' || !isInWalMode(this.#database))
      return;
    this.isLost = true;
    this.#closeConnection();
  }
}
