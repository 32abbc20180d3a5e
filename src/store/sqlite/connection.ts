import type { Connection } from '../connecting/connection.js';
import { dbOver } from '../connecting/driver.js';
import type { Db } from '../schema.js';
import { SqliteHandle, TRUSTED_MS } from './handle.js';
import { untilUnlocked, withoutWaiting } from './write-lock.js';

const WRITE_CACHE_KIB = 64 * 1024;

/** Checkpoints are our own, as they must wait until the file is known to be in place. */
const ENTER_WAL_MODE =
  'pragma journal_mode = wal; pragma synchronous = full; pragma wal_autocheckpoint = 0';

/** A handle that can write too, and that takes Kysely's queries. */
export class SqliteConnection extends SqliteHandle implements Connection {
  readonly db = dbOver(this.sql);

  read<Result>(job: (db: Db) => Promise<Result>, mayStall = false): Promise<Result> {
    return this.readApart((sql) => job(dbOver(sql)), mayStall);
  }

  write<Result>(job: (db: Db) => Promise<Result>): Promise<Result> {
    // After a failure too, of which a replaced file may be the cause.
    const checkedJob = (): Promise<Result> => job(this.db).finally(() => this.check());
    return this.transaction(
      () => this.#takeWriteLock(),
      checkedJob,
      () => {
        const seenBy = performance.now() + TRUSTED_MS;
        if (this.mode === 'writer') this.fileGuard.afterCommit();
        while (performance.now() < seenBy);
      },
    );
  }

  #takeWriteLock(): Promise<void> {
    const begin = (): void => {
      this.execute(`pragma cache_size = -${WRITE_CACHE_KIB}`);
      this.fileGuard.beforeWrite();
      if (this.mode === 'writer') this.execute(ENTER_WAL_MODE);
      this.execute('begin immediate');
    };
    return untilUnlocked(() => {
      this.check();
      this.translatingErrors(() => withoutWaiting(this.database, begin));
    });
  }
}
