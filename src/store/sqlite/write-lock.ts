import type { Database } from 'better-sqlite3';
import { codeOf } from '../../common/errors.js';
import { WRITE_LOCK_WAIT_MS } from '../connecting/connection.js';

const RETRY_MS = 20;

/** Readers are only ever locked out for a checkpoint or a change of journal mode. */
export const READ_LOCK_WAIT_MS = 30_000;

/** Waits with timers: SQLite's own waiting would block a holder of the lock in this process. */
export async function untilUnlocked(attempt: () => void | Promise<void>): Promise<void> {
  const deadline = Date.now() + WRITE_LOCK_WAIT_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (codeOf(error) !== 'DATABASE_BUSY' || Date.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

export function withoutWaiting<Result>(database: Database, action: () => Result): Result {
  database.exec('pragma busy_timeout = 0');
  try {
    return action();
  } finally {
    database.exec(`pragma busy_timeout = ${READ_LOCK_WAIT_MS}`);
  }
}
