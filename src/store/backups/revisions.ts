import { codeOf } from '../../common/errors.js';
import { finish } from '../../common/steps.js';
import type { NamedDb } from '../connecting/connection.js';
import { derivedVersionOf } from '../format/derived-version.js';
import { pendingMigrations } from '../format/migrate.js';
import { readSettings, startHistory, writeSettings } from '../content/settings.js';

/** Far more than writers can commit while a restore waits for its turn. */
const REVISION_LEAP = 1_000_000;

/** Gives `fallback` in place of what damage keeps from being read. */
export function unlessDamaged<Value>(reading: Promise<Value>, fallback: Value): Promise<Value> {
  return reading.catch((error: unknown) => {
    if (codeOf(error) === 'DATABASE_DAMAGED') return fallback;
    throw error;
  });
}

/** Of a database that is to be replaced. One that a newer release made is refused. */
export async function lastRevisionOf({ db, name }: NamedDb): Promise<number> {
  await finish(pendingMigrations(db, name));
  const settings = await readSettings(db, name);
  derivedVersionOf(settings, name);
  return Number.isSafeInteger(settings.revision) ? settings.revision : 0;
}

/**
 * Makes running readers drop all that they hold. Those of format 1 compare only the revisions, and
 * the leap is how an open process tells a restore from a file that was copied over its own.
 */
export async function markRestored({ db, name }: NamedDb, lastRevision: number): Promise<void> {
  const revision = Math.max(lastRevision, (await readSettings(db, name)).revision) + REVISION_LEAP;
  await writeSettings(db, { revision, indexRevision: revision });
  await startHistory(db);
}
