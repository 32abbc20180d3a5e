import * as fs from 'node:fs';
import Database from 'better-sqlite3';
import { codeOf } from '../../common/errors.js';
import { replaced } from '../connecting/database-errors.js';
import type { Schema } from '../schema.js';
import { canFollow, settingsFrom, type Settings } from '../content/settings.js';
import { translateError } from './errors.js';
import { setWalAside, hasPlainHeader, isInWalMode, walOf } from './wal-files.js';

type Replacement = 'deleted' | 'replaced by another file' | 'overwritten';

const versionOf = (stats?: fs.Stats): string => `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;

/** Notices that an open file is no longer the database at its path, which SQLite does not. */
export class FileWatch {
  /** What has happened to the file, if anything. Once set, it stays. */
  replacement?: Replacement;
  readonly #database: Database.Database;
  readonly #name: string;
  /** SQLite names its other files after this. */
  readonly realPath: string;
  readonly #opened: fs.BigIntStats;
  #seen?: { settings: Settings; file: string };
  #wal?: fs.Stats;

  constructor(database: Database.Database, name: string) {
    this.#database = database;
    this.#name = name;
    this.realPath = fs.realpathSync(database.name);
    this.#opened = fs.statSync(database.name, { bigint: true });
  }

  /** Fails if the file is gone, is another, or can no longer be read. */
  check(): void {
    this.#judge(() => this.#lookAtPath() ?? (this.#isOverwritten() ? 'overwritten' : undefined));
  }

  /** Straight after a commit, when the log is sure to be this file's. */
  checkCommitted(): void {
    this.#judge(() => this.#lookAtPath(), true);
  }

  #judge(look: () => Replacement | undefined, hasWritten = false): void {
    if (this.replacement) throw replaced(this.#name, this.replacement);
    try {
      this.replacement = look();
      const wal = walOf(this.realPath);
      if (!this.replacement) return void (this.#wal = wal);
      // A log that others have written to since may be the new file's.
      const isOwn = hasWritten
        ? wal?.ino === this.#wal?.ino
        : versionOf(wal) === versionOf(this.#wal);
      const isStale = this.replacement === 'overwritten' || (isOwn && Boolean(wal?.size));
      if (isStale && isInWalMode(this.#database)) setWalAside(this.realPath);
    } catch (error) {
      const failure = translateError(error, this.#name);
      // A lock, or a lack of descriptors or rights, says nothing about the file.
      if (!this.replacement && codeOf(failure) === 'DATABASE_DAMAGED') throw failure;
    }
    if (this.replacement) throw replaced(this.#name, this.replacement);
  }

  #lookAtPath(): Replacement | undefined {
    const stats = fs.statSync(this.#database.name, { bigint: true, throwIfNoEntry: false });
    if (!stats) return 'deleted';
    const isSame = stats.dev === this.#opened.dev && stats.ino === this.#opened.ino;
    return isSame ? undefined : 'replaced by another file';
  }

  /**
   * Copying over a file keeps its inode. It shows when the file leaves WAL mode while we have it
   * open, or when its history of writes is a different one.
   */
  #isOverwritten(): boolean {
    const file = versionOf(fs.statSync(this.realPath));
    const hidesHeader = file !== this.#seen?.file && Boolean(walOf(this.realPath)?.size);
    if (hidesHeader && isInWalMode(this.#database) && hasPlainHeader(this.realPath)) return true;
    // Another handle, since ours has the old pages in its cache.
    const probe = new Database(this.realPath, { readonly: true, timeout: 0 });
    try {
      const rows = probe.prepare<[], Schema['settings']>('select * from settings').all();
      if (isInWalMode(this.#database) && !isInWalMode(probe)) return true;
      const settings = settingsFrom(rows, this.#name);
      if (this.#seen && !canFollow(settings, this.#seen.settings)) return true;
      this.#seen = { settings, file };
      return false;
    } finally {
      probe.close();
    }
  }
}
