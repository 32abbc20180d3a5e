import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';

/** SQLite starts a copy again after each commit by another, so it is made in one step. */
const ALL_PAGES = 2 ** 31 - 1;

/** Undefined where there is no room for it, as on a read-only file system. */
export async function temporaryCopy(
  database: Database,
): Promise<{ path: string; remove: () => Promise<void> } | undefined> {
  const folder = await mkdtemp(join(tmpdir(), 'dictosaurus-')).catch(() => undefined);
  if (folder === undefined) return undefined;
  const path = join(folder, 'copy.db');
  const remove = (): Promise<void> => rm(folder, { recursive: true }).catch(() => undefined);
  try {
    await database.backup(path, { progress: () => ALL_PAGES });
    return { path, remove };
  } catch {
    await remove();
    return undefined;
  }
}
