import { isDeepStrictEqual } from 'node:util';
import { sql } from 'kysely';
import { MIGRATIONS, type Migrations } from '../../../migrations/index.js';
import type { NamedDb } from '../connecting/connection.js';
import { databaseExists, openAsStored } from '../connecting/open.js';
import { createTables } from '../format/migrate.js';
import { createSchema } from '../postgres/schemas.js';
import type { Db } from '../schema.js';
import { formatOf, missingFrom, tablesOf, type TableShape } from '../format/table-shapes.js';
import { copyRows } from './copy-rows.js';
import { lastRevisionOf, markRestored, unlessDamaged } from './revisions.js';

const listOf = (tables: TableShape[]): unknown =>
  sql.join(tables.map(({ name }) => sql.table(name)));

/** `migrations` stays, since it marks the schema as ours. The new tables get its grants. */
async function remakeTables({ db, name }: NamedDb, format: Migrations): Promise<void> {
  const others = (await tablesOf(MIGRATIONS)).filter((table) => table.name !== 'migrations');
  await sql`drop table if exists ${listOf(others)}`.execute(db);
  await db.deleteFrom('migrations').execute();
  await createTables(db, name, format);
  const { rows } = await sql<{ privilege: string; role: string }>`
    select privilege_type as privilege,
      case grantee when 0 then 'public' else grantee::regrole::text end as role
    from pg_class, aclexplode(coalesce(relacl, acldefault('r', relowner)))
    where pg_class.oid = 'migrations'::regclass`.execute(db);
  const tables = listOf(await tablesOf(format));
  for (const { privilege, role } of rows)
    await sql`grant ${sql.raw(privilege)} on ${tables} to ${sql.raw(role)}`.execute(db);
}

/** Where the tables fit, only their rows change, and lookups carry on until the commit. */
async function replaceRows(from: Db, target: NamedDb, format: Migrations): Promise<void> {
  const { db } = target;
  const tables = await tablesOf(format);
  const isSameFormat = isDeepStrictEqual(Object.keys(await formatOf(target)), Object.keys(format));
  const missing = await missingFrom(db, tables);
  // A statement that fails would end the transaction.
  const hasSettings = !missing.some((part) => part.includes(' settings'));
  const lastRevision = hasSettings ? await unlessDamaged(lastRevisionOf(target), 0) : 0;
  if (!isSameFormat || missing.length > 0) await remakeTables(target, format);
  await copyRows(from, db, tables);
  await markRestored(target, lastRevision);
  await sql`analyze ${listOf(tables)}`.execute(db);
}

/** Restores into PostgreSQL, in one transaction. */
export async function restoreSchema(file: string, location: string): Promise<void> {
  const backup = await openAsStored(file, 'reader');
  const restoreFrom = async (from: Db): Promise<void> => {
    const format = await formatOf({ db: from, name: file });
    if (!(await databaseExists(location))) {
      return createSchema(location, async (target) => {
        await createTables(target.db, target.name, format);
        await copyRows(from, target.db, await tablesOf(format));
        await markRestored(target, 0);
      });
    }
    const target = await openAsStored(location, 'writer');
    await target
      .write((db) => replaceRows(from, { db, name: target.name }, format))
      .finally(() => target.close());
  };
  await backup.read(restoreFrom).finally(() => backup.close());
}
