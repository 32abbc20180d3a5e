import { copyFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { MIGRATIONS } from '../../migrations/index.js';
import { packageFile } from '../../src/files/package-files.js';
import { createSchema } from '../../src/store/postgres/schemas.js';
import { insertRows } from '../../src/store/writing/row-buffer.js';
import { freshDatabaseUrl, runSql } from './postgres.js';
import { scratchPath } from './scratch.js';

/** An edit may migrate a database, so a fixture is never opened in place. */
export function fixtureInSqlite(version: string, path = scratchPath()) {
  copyFileSync(packageFile(`test/fixtures/format-${version}/words.db`), path);
  return path;
}

/** A PostgreSQL schema with a fixture's migrations and no later ones, and all its rows. */
export async function fixtureInPostgres(version: string) {
  const url = await freshDatabaseUrl();
  const fixture = new Database(fixtureInSqlite(version));
  const column = (query: string) => fixture.prepare<[], any>(query).pluck().all();
  await createSchema(url, async ({ db }) => {
    await db.schema
      .createTable('migrations')
      .addColumn('name', 'text', (it) => it.primaryKey())
      .execute();
    for (const name of column('select name from migrations order by name'))
      await MIGRATIONS[name].up(db);
    for (const table of column(`select name from sqlite_master where type = 'table'`))
      await insertRows(db, table, fixture.prepare<[], any>(`select * from ${table}`).all());
  });
  fixture.close();
  return url;
}

/** The URL for a new role that may select from today's tables, and do nothing else. */
export async function readOnlyRole(url: string) {
  const address = new URL(url);
  const database = address.pathname.slice(1);
  const role = (address.username = `reader_of_${database}`);
  await runSql(
    url,
    `create role ${role} login password '${address.password}';
    alter role ${role} set default_transaction_read_only = on;
    revoke temporary on database ${database} from public;
    grant usage on schema dictosaurus to ${role};
    grant select on all tables in schema dictosaurus to ${role}`,
  );
  return address.href;
}
