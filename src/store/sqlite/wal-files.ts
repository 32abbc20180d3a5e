import * as fs from 'node:fs';
import type { Database } from 'better-sqlite3';
import { withoutWaiting } from './write-lock.js';

/*
 * SQLite finds a `-wal` file by its name alone, and replays it into whichever database has that
 * name. These functions keep one file's log from reaching another file.
 */

/** The header's byte that is 1 outside WAL mode. */
const WRITE_VERSION_AT = 18;

/** By inode. Closing one would drop every lock that this process holds on the file. */
const descriptors = new Map<string, number>();

export function isInWalMode(database: Database): boolean {
  return database.pragma('journal_mode', { simple: true }) === 'wal';
}

export function walOf(path: string): fs.Stats | undefined {
  return fs.statSync(`${path}-wal`, { throwIfNoEntry: false });
}

/** Whether the file itself, whatever log lies beside it, is outside WAL mode. */
export function hasPlainHeader(path: string): boolean {
  for (const [inode, descriptor] of descriptors) {
    if (process.platform !== 'win32' && fs.fstatSync(descriptor).nlink > 0) continue;
    fs.closeSync(descriptor);
    descriptors.delete(inode);
  }
  const { dev, ino } = fs.statSync(path, { bigint: true });
  const descriptor = descriptors.get(`${dev} ${ino}`) ?? fs.openSync(path, 'r');
  descriptors.set(`${dev} ${ino}`, descriptor);
  const byte = Buffer.alloc(1);
  fs.readSync(descriptor, byte, 0, 1, WRITE_VERSION_AT);
  return byte[0] === 1;
}

/** Keeps what a log holds under another name. It is emptied too, as closing would play it. */
export function setWalAside(path: string): void {
  if (walOf(path)?.size) {
    fs.copyFileSync(`${path}-wal`, `${path}.orphaned-${Date.now()}-wal`);
    fs.truncateSync(`${path}-wal`);
  }
  for (const ending of ['-wal', '-shm']) fs.rmSync(path + ending, { force: true });
}

/** Before WAL mode begins: a process that has an earlier file open may still be using these. */
export function dropStaleWal(database: Database, path: string): void {
  if (isInWalMode(database) || !fs.existsSync(`${path}-shm`)) return;
  // Nobody who has this file in WAL mode lets the lock be taken.
  database.exec('begin exclusive');
  try {
    if (!isInWalMode(database)) setWalAside(path);
  } finally {
    database.exec('rollback');
  }
}

/** An empty log cannot spoil a file that is put in this one's place. Says whether it now is. */
export function emptyWal(database: Database): boolean {
  const isBlocked = (): unknown => database.pragma('wal_checkpoint(truncate)', { simple: true });
  try {
    return !withoutWaiting(database, isBlocked);
  } catch {
    // The disk is full, say. The commits are safe in the log.
    return false;
  }
}

/** At rest a database is one plain file, which can be copied and opens on a read-only mount. */
export function leaveWalMode(database: Database): void {
  try {
    withoutWaiting(
      database,
      () => isInWalMode(database) && database.pragma('journal_mode = delete'),
    );
  } catch {
    // Another connection is open, and the last to close will do it.
  }
}
