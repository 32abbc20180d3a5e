import { WRITE_LOCK_WAIT_MS } from '../connecting/connection.js';

/** In milliseconds. docs/postgresql.md states them, and tests shorten them. */
export const DEADLINES = {
  /** For a new connection, or a free one of the pool. */
  connect: 5000,
  /** For a lookup's query, and for any sign of life from a statement in a transaction. */
  silence: 15_000,
  /** For a statement that the server is still working on. */
  statement: 30 * 60_000,
  /** For the write lock, or a table's. */
  lock: WRITE_LOCK_WAIT_MS,
  /** A writer that the server has not heard from for this long is reported as holding edits up. */
  stalled: 10_000,
  /** And then it is ended. This is less than `lock`, so that those who wait for it get their turn. */
  abandoned: 60_000,
};
