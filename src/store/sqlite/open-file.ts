import * as fs from 'node:fs';
import { resolve } from 'node:path';
import { codeOf } from '../../common/errors.js';
import { foreign, notFound } from '../connecting/database-errors.js';
import { leftInWalMode, translateError } from './errors.js';
import { SqliteHandle, type OpenMode } from './handle.js';
import { walOf } from './wal-files.js';

/** "DiSa", in the header field that SQLite keeps for naming a file's owner. */
export const APPLICATION_ID = 0x44695361;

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
  const probe = new SqliteHandle(resolve(path), 'fixed', path);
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

export async function openFileAs<Handle extends SqliteHandle>(
  Kind: new (path: string, mode: OpenMode, name: string) => Handle,
  path: string,
  mode: OpenMode,
): Promise<Handle> {
  const stats = statsOf(path);
  if (!stats) throw notFound(path);
  // Only the package's own file is fixed, and start-up is spared opening it twice.
  if (!stats.isFile() || (mode !== 'fixed' && !(await isOurs(path)))) throw foreign(path);
  const connection = new Kind(resolve(path), mode, path);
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
  return openFileAs(Kind, path, mode);
}
