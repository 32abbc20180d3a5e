import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { codeOf } from '../../common/errors.js';
import type { Connection } from '../connecting/connection.js';
import { alreadyExists } from '../connecting/database-errors.js';
import { SqliteConnection } from './connection.js';
import { translateError } from './errors.js';
import type { OpenMode } from './handle.js';
import { APPLICATION_ID, openFileAs, statsOf } from './open-file.js';

/** The endings of the files that SQLite keeps beside a database. */
export const COMPANIONS = ['-wal', '-shm', '-journal'];

let draftsMade = 0;

export function openFile(path: string, mode: OpenMode): Promise<Connection> {
  return openFileAs(SqliteConnection, path, mode);
}

/** An empty file, such as `mktemp` makes, is as good as none. */
export function isVacant(path: string): boolean {
  const stats = statsOf(path);
  return !stats || (stats.isFile() && stats.size === 0);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function removeAbandonedDrafts(path: string): void {
  const prefix = `${basename(path)}.draft-`;
  for (const name of fs.readdirSync(dirname(path))) {
    const pid =
      name.startsWith(prefix) &&
      /^(\d+)-\d+(-journal|-wal|-shm)?$/.exec(name.slice(prefix.length))?.[1];
    if (pid && !isRunning(Number(pid))) fs.rmSync(join(dirname(path), name), { force: true });
  }
}

/** A new name survives a power cut only once its folder is on disk. */
export function syncFolderOf(path: string): void {
  try {
    sync(dirname(path));
  } catch {
    // Windows and some file systems cannot sync a folder.
  }
}

/** Not for an open database, whose locks the closing would drop. */
export function sync(path: string, flags = 'r'): void {
  const descriptor = fs.openSync(path, flags);
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Of two processes that make the same database, one wins and the other is told that it exists. */
export function publish(draft: string, path: string): void {
  if (!isVacant(path)) throw alreadyExists(path);
  // The journals of a deleted database would be played into the new one.
  for (const suffix of COMPANIONS) fs.rmSync(path + suffix, { force: true });
  try {
    fs.linkSync(draft, path);
  } catch {
    // An empty file is in the way, or the file system has no hard links.
    if (!isVacant(path)) throw alreadyExists(path);
    fs.renameSync(draft, path);
  }
  syncFolderOf(path);
}

/** Gives a job an unused path beside a database, and afterwards removes whatever is left there. */
export async function withDraft<Result>(
  path: string,
  job: (draft: string) => Promise<Result>,
): Promise<Result> {
  const draft = resolve(`${path}.draft-${process.pid}-${draftsMade++}`);
  const remove = (): void => {
    for (const leftover of ['', ...COMPANIONS].map((ending) => draft + ending))
      if (fs.existsSync(leftover)) fs.rmSync(leftover);
  };
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    removeAbandonedDrafts(path);
    remove();
    return await job(draft);
  } catch (error) {
    throw translateError(error, path);
  } finally {
    remove();
  }
}

/** Opens a draft, marked as ours, for the length of a job. */
export async function fillDraft(
  draft: string,
  name: string,
  fill: (connection: SqliteConnection) => Promise<void>,
): Promise<void> {
  const connection = new SqliteConnection(draft, 'draft', name);
  try {
    connection.execute(`pragma application_id = ${APPLICATION_ID}`);
    await fill(connection);
  } finally {
    await connection.close();
  }
}

/** Builds a database beside its final place, which it takes only once it is whole. */
export async function createFile(
  path: string,
  fill: (connection: Connection) => Promise<void>,
  template?: string,
): Promise<void> {
  if (!isVacant(path)) throw alreadyExists(path);
  await withDraft(path, async (draft) => {
    if (template !== undefined) {
      fs.copyFileSync(template, draft);
      fs.chmodSync(draft, fs.statSync(draft).mode | 0o200);
    }
    await fillDraft(draft, path, async (connection) => {
      await fill(connection);
      if (template === undefined) connection.execute('vacuum');
    });
    publish(draft, path);
  });
}
