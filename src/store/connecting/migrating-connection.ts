import { isDeepStrictEqual } from 'node:util';
import { isPostgres } from '../../../migrations/additions.js';
import { finish } from '../../common/steps.js';
import type { Connection } from './connection.js';
import { applyPending, migrate, pendingMigrations } from '../format/migrate.js';
import type { Db } from '../schema.js';
import { extendHistory, readSettings } from '../content/settings.js';
import { inCurrentFormat } from '../format/stand-ins.js';

/**
 * Gives every transaction the current format. A write applies the pending migrations first, and a
 * read sees the tables through stand-ins. Each checks the format again, since another process may
 * migrate at any time. The connection's own `db` shows the tables as they are stored.
 */
export async function migratingConnection(connection: Connection): Promise<Connection> {
  const { db, name } = connection;
  const isBehind = (await finish(pendingMigrations(db, name))).length > 0;
  // PostgreSQL keeps readers out of an altered table until the commit, which a long import delays.
  let migratesApart = isBehind && isPostgres(db);
  return {
    db,
    name,
    revision: () => connection.revision(),
    check: () => connection.check?.(),
    checkWriters: async () => connection.checkWriters?.(),
    close: () => connection.close(),
    read: (job, mayStall) =>
      connection.read(
        async (db) => job((await finish(inCurrentFormat({ db, name }))).db),
        mayStall,
      ),
    write<Result>(job: (db: Db) => Promise<Result>): Promise<Result> {
      // Not awaited, so that writes keep their order. If it fails, the job below meets the cause.
      if (migratesApart) {
        migrate(connection).then(
          () => (migratesApart = false),
          () => undefined,
        );
      }
      return connection.write(async (db) => {
        await applyPending(db, name);
        const before = await readSettings(db, name);
        const result = await job(db);
        const after = await readSettings(db, name);
        if (!isDeepStrictEqual(after, before)) await extendHistory(db, after);
        return result;
      });
    },
  };
}
