import * as fs from 'node:fs';
import { sql } from 'kysely';
import { codeOf, DictoSaurusError } from '../../errors.js';
import type { Connection } from '../connection.js';
import { isPostgresUrl, openAsStored } from '../databases.js';
import { createTables } from '../migrate.js';
import { readSettings } from '../settings.js';
import { translateError } from '../sqlite/errors.js';
import { fillDraft, isVacant, publish, sync, syncFolderOf, withDraft } from '../sqlite/files.js';
import { formatOf, tablesOf } from '../tables.js';
import { copyRows } from './copy-rows.js';
import { checkApart, checkReplaceable, realPathOf, takeRightsOf } from './places.js';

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

/** Writes one state of a database, in the format that it has, to a file that appears whole. */
export async function backUp(file: string, location: string): Promise<void> {
  checkApart(file, location);
  await checkReplaceable(file);
  const path = realPathOf(file);
  const source = await openAsStored(location, 'reader');
  try {
    await readSettings(source.db, source.name);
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
