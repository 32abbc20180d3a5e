import * as fs from 'node:fs';
import { codeOf } from '../../common/errors.js';
import { SqliteConnection } from './connection.js';
import { isVacant } from './files.js';
import { isOurs, statsOf } from './open-file.js';

/** SQLite's smallest page. A database is a whole number of them, and few other files are. */
const PAGE_BYTES = 512;

async function hasHeader(path: string): Promise<boolean> {
  const probe = new SqliteConnection(fs.realpathSync(path), 'fixed', path);
  try {
    return probe.pragma('application_id') !== undefined;
  } catch {
    return false;
  } finally {
    await probe.close();
  }
}

/** What is at a path. An `unreadable` file looks like a database, but no longer says whose. */
export async function fileKindAt(
  path: string,
): Promise<'none' | 'ours' | 'unreadable' | 'foreign'> {
  if (isVacant(path)) return 'none';
  const stats = statsOf(path)!;
  if (!stats.isFile()) return 'foreign';
  try {
    if (await isOurs(path)) return 'ours';
  } catch (error) {
    if (codeOf(error) === 'DATABASE_DAMAGED') return 'unreadable';
    throw error;
  }
  return stats.size % PAGE_BYTES === 0 && !(await hasHeader(path)) ? 'unreadable' : 'foreign';
}
