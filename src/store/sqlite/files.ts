import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { codeOf } from '../../common/errors.js';
import type { Connection } from '../connecting/connection.js';
import { alreadyExists, foreign, notFound } from '../connecting/database-errors.js';
import { SqliteConnection, type OpenMode } from './connection.js';
import { leftInWalMode, translateError } from './errors.js';
import { walOf } from './wal-files.js';

/** "DiSa", in the header field that SQLite keeps for naming a file's owner. */
const APPLICATION_ID = 0x44695361;

/** The endings of the files that SQLite keeps beside a database. */
export const COMPANIONS = ['-wal', '-shm', '-journal'];

let draftsMade = 0;

export function statsOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw translateError(error, path);
  }
}

/** SQLite cannot read a file in WAL mode without making the files that go beside it. */
function needsWalFiles(path: string, code: string): boolean {
  if (code === 'SQLITE_READONLY_DIRECTORY') return true;
  return code === 'SQLITE_CANTOPEN' && fs.existsSync(`${path}-wal`);
}

/**
 * The header is read through SQLite, because closing any other handle on a database would drop
 * the locks that this process holds on it. Reading only, it leaves a stranger's file untouched.
 */
export async function isOurs(path: string): Promise<boolean> {
  const probe = new SqliteConnection(resolve(path), 'fixed', path);
  try {
    return probe.pragma('application_id') === APPLICATION_ID;
  } catch (error) {
    const cause = codeOf((error as Error).cause);
    if (cause === 'SQLITE_NOTADB') return false;
    // A crash left a journal, which only the real connection can roll back.
    if (cause === 'SQLITE_READONLY_ROLLBACK') return true;
    if (needsWalFiles(path, cause)) throw leftInWalMode(path, error);
    throw error;
  } finally {
    await probe.close();
  }
}

export async function openFile(path: string, mode: OpenMode): Promise<Connection> {
  const stats = statsOf(path);
  if (!stats) throw notFound(path);
  // Only the package's own file is fixed, and start-up is spared opening it twice.
  if (!stats.isFile() || (mode !== 'fixed' && !(await isOurs(path)))) throw foreign(path);
  const connection = new SqliteConnection(resolve(path), mode, path);
  try {
    connection.limitCache();
    if (mode === 'fixed' || !connection.startWatching()) return connection;
  } catch (error) {
    await connection.close();
    throw error;
  }
  // The file was copied over one that had left a log, which has now been set aside.
  await connection.close();
  if (walOf(fs.realpathSync(path))?.size) throw leftInWalMode(path, undefined);
  return openFile(path, mode);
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
