import type { Kysely } from 'kysely';
import { MIGRATIONS, type Migrations } from '../../../migrations/index.js';
import { finish, type Steps } from '../../common/steps.js';
import type { Connection } from '../connecting/connection.js';
import { tooNew } from '../connecting/database-errors.js';
import { rowsOf, sqlOf } from '../connecting/sql.js';
import type { Db } from '../schema.js';

/** The migrations that a database still needs. One that we do not know means that it is newer. */
export function* pendingMigrations(
  db: Db,
  name: string,
  migrations: Migrations = MIGRATIONS,
): Steps<string[]> {
  const applied = (yield* rowsOf<{ name: string }>(sqlOf(db), 'select name from migrations')).map(
    (row) => row.name,
  );
  const unknown = applied.find((migration) => !Object.hasOwn(migrations, migration));
  if (unknown !== undefined) throw tooNew(name, `format ${unknown}`);
  return Object.keys(migrations).filter((migration) => !applied.includes(migration));
}

/** Applies what is pending. Call it inside a write, whose lock and rollback it relies on. */
export async function applyPending(
  db: Db,
  name: string,
  migrations: Migrations = MIGRATIONS,
): Promise<void> {
  for (const migration of await finish(pendingMigrations(db, name, migrations))) {
    await migrations[migration].up(db as Kysely<unknown>);
    await db.insertInto('migrations').values({ name: migration }).execute();
  }
}

/** The same for a new database, which may have no tables yet. */
export async function createTables(
  db: Db,
  name: string,
  migrations: Migrations = MIGRATIONS,
): Promise<void> {
  await db.schema
    .createTable('migrations')
    .ifNotExists()
    .addColumn('name', 'text', (column) => column.primaryKey())
    .execute();
  await applyPending(db, name, migrations);
}

/**
 * Kysely's own Migrator takes no lock and no transaction on SQLite, so it is not used. Of two
 * processes that start together, the second waits for the lock and then finds nothing to do.
 */
export function migrate(
  connection: Connection,
  migrations: Migrations = MIGRATIONS,
): Promise<void> {
  return connection.write((db) => applyPending(db, connection.name, migrations));
}
