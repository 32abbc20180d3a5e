import * as fs from 'node:fs';
import { sql } from 'kysely';
import { codeOf, DictoSaurusError } from '../../common/errors.js';
import type { Connection } from '../connecting/connection.js';
import { isPostgresUrl } from '../connecting/location.js';
import { openAsStored } from '../connecting/open.js';
import { createTables } from '../format/migrate.js';
import { descendsFrom, readSettings } from '../content/settings.js';
import { translateError } from '../sqlite/errors.js';
import { fillDraft, isVacant, publish, sync, syncFolderOf, withDraft } from '../sqlite/files.js';
import { formatOf, tablesOf } from '../format/table-shapes.js';
import { copyRows } from './copy-rows.js';
import { checkApart, checkReplaceable, realPathOf, takeRightsOf } from './path-checks.js';

function copySchema(source: Connection, draft: string, name: string): Promise<void> {
  return fillDraft(draft, name, (copy) =>
    source.read(async (from) => {
      const format = await formatOf({ db: from, name: source.name });
      await copy.write(async (to) => {
        await createTables(to, name, format);
        await copyRows(from, to, await tablesOf(format));
      });
    }),
  );
}

/** Unlike a copy of the pages, this fails on a broken table, and leaves out what was deleted. */
async function vacuumInto(source: Connection, draft: string, name: string): Promise<void> {
  try {
    await sql`vacuum into ${draft}`.execute(source.db);
  } catch (error) {
    throw codeOf(error) === 'DISK_FULL' ? translateError((error as Error).cause, name) : error;
  }
}

/** A file that has a journal is some process's database, and the journal would spoil a new one. */
function checkUnused(path: string): void {
  if (!['-wal', '-journal'].some((ending) => fs.existsSync(path + ending))) return;
  throw new DictoSaurusError(
    'DATABASE_BUSY',
    `${path} is a database in use, and was left untouched. Back up to another file, or replace it with \`dictosaurus restore\`.`,
  );
}

/** With its two arguments swapped, a backup would take the place of the database and its edits. */
async function checkNotAhead(file: string, source: Connection): Promise<void> {
  let held;
  try {
    const earlier = await openAsStored(file, 'reader');
    held = await readSettings(earlier.db, file).finally(() => earlier.close());
  } catch {
    // There is no earlier backup, or one that is damaged.
    return;
  }
  // Read second, so that another backup that has just ended is never ahead of it.
  const settings = await readSettings(source.db, source.name);
  if (held.revision <= settings.revision || !descendsFrom(held, settings)) return;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `${file} is a later state of ${source.name}, and was left untouched. Name the backup first and the database second. To go back to the earlier state, use \`dictosaurus restore\`.`,
  );
}

/** Writes one state of a database, in the format that it has, to a file that appears whole. */
export async function backUp(file: string, location: string): Promise<void> {
  checkApart(file, location);
  await checkReplaceable(file);
  const path = realPathOf(file);
  const source = await openAsStored(location, 'reader');
  try {
    await readSettings(source.db, source.name);
    await checkNotAhead(file, source);
    await withDraft(path, async (draft) => {
      fs.writeFileSync(draft, '');
      takeRightsOf(fs.existsSync(path) || isPostgresUrl(location) ? path : location, draft);
      if (isPostgresUrl(location)) await copySchema(source, draft, file);
      else await vacuumInto(source, draft, file);
      sync(draft, 'r+');
      if (isVacant(path)) return publish(draft, path);
      checkUnused(path);
      fs.renameSync(draft, path);
      syncFolderOf(path);
    });
  } finally {
    await source.close();
  }
}
