import Database from 'better-sqlite3';
import { busy } from '../connecting/database-errors.js';
import { translateError } from './errors.js';
import { untilUnlocked } from './write-lock.js';

const ALL_PAGES = 0x7fffffff;

/** Writes every page of one file into another that is in WAL mode, as one transaction. */
export async function copyPages(from: string, to: string): Promise<void> {
  const source = new Database(from, { readonly: true });
  try {
    await untilUnlocked(async () => {
      const { totalPages } = await source
        .backup(to, { progress: () => ALL_PAGES })
        .catch((error: unknown) => {
          throw translateError(error, to);
        });
      // better-sqlite3 reports a target that is locked as a success with no pages.
      if (totalPages === 0) throw busy(to, undefined);
    });
  } finally {
    source.close();
  }
}
