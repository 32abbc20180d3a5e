import * as fs from 'node:fs';
import { sql } from 'kysely';
import { codeOf } from '../../common/errors.js';
import { openAsStored } from '../connecting/open.js';
import { SqliteConnection } from '../sqlite/connection.js';
import { copyPages } from '../sqlite/copy-pages.js';
import {
  COMPANIONS,
  fillDraft,
  isVacant,
  publish,
  sync,
  syncFolderOf,
  withDraft,
} from '../sqlite/files.js';
import { fileKindAt } from '../sqlite/file-kind.js';
import { checkReplaceable, realPathOf, takeRightsOf } from './path-checks.js';
import { lastRevisionOf, markRestored, unlessDamaged } from './revisions.js';

/**
 * Overwrites the database through SQLite, and says whether that was possible. It needs a valid
 * header, and a file as long as the header says.
 */
async function writeInPlace(draft: string, path: string): Promise<boolean> {
  const target = new SqliteConnection(path, 'writer');
  try {
    const lastRevision = await unlessDamaged(lastRevisionOf(target), 0);
    await fillDraft(draft, path, (copy) => copy.write(() => markRestored(copy, lastRevision)));
    // A write puts the file in WAL mode, where readers carry on, and holds it there.
    await target.write(async () => {});
    await copyPages(draft, path);
    // better-sqlite3 commits the pages without syncing them.
    sync(`${path}-wal`, 'r+');
    await target.write(async () => {});
    return true;
  } catch (error) {
    if (codeOf(error) === 'DATABASE_DAMAGED') return false;
    throw error;
  } finally {
    await target.close();
  }
}

/** The journals go first, or a kill could leave them to be played into the new file. */
function replaceDamaged(draft: string, path: string): string {
  const aside = `${path}.damaged-${Date.now()}`;
  try {
    fs.linkSync(path, aside);
  } catch {
    fs.copyFileSync(path, aside);
  }
  for (const ending of COMPANIONS)
    if (fs.existsSync(path + ending)) fs.renameSync(path + ending, aside + ending);
  fs.renameSync(draft, path);
  syncFolderOf(path);
  return aside;
}

/** Restores into SQLite: as one transaction of the old file if it can be, so that its users follow. */
export async function restoreFile(file: string, location: string): Promise<{ setAside?: string }> {
  await checkReplaceable(location);
  const path = realPathOf(location);
  return withDraft(path, async (draft) => {
    fs.writeFileSync(draft, '');
    takeRightsOf(fs.existsSync(path) ? path : file, draft);
    const backup = await openAsStored(file, 'reader');
    await sql`vacuum into ${draft}`.execute(backup.db).finally(() => backup.close());

    if ((await fileKindAt(path)) === 'ours' && (await writeInPlace(draft, path))) return {};
    await fillDraft(draft, path, (copy) => copy.write(() => markRestored(copy, 0)));
    if (!isVacant(path)) return { setAside: replaceDamaged(draft, path) };
    publish(draft, path);
    return {};
  });
}
