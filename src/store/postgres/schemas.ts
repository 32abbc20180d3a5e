import { sql } from 'kysely';
import { DictoSaurusError } from '../../common/errors.js';
import type { Connection } from '../connecting/connection.js';
import { alreadyExists, notFound } from '../connecting/database-errors.js';
import type { Db } from '../schema.js';
import { startHistory } from '../content/settings.js';
import { addressOf, type Address } from './address.js';
import { PostgresConnection } from './connection.js';
import { holdsOtherTables } from './errors.js';

/* A vocabulary has a schema to itself, as in SQLite it has a file. */

/** The comment on `migrations` that marks a schema as ours. */
const MARK = 'DictoSaurus';

interface Contents {
  state: 'missing' | 'empty' | 'ours' | 'foreign';
  /** Tables first, then views and the like. */
  relations: string[];
}

async function contentsOf(db: Db, { schema }: Address): Promise<Contents> {
  const { rows } = await sql<{ relname: string | null; mark: string | null }>`
    select relname, obj_description(pg_class.oid, 'pg_class') as mark
    from pg_namespace left join pg_class on relnamespace = pg_namespace.oid and relkind <> 'i'
    where nspname = ${schema} order by relkind <> 'r', relname`.execute(db);
  const relations = rows.flatMap(({ relname }) => relname ?? []);
  if (relations.length === 0) return { state: rows.length === 0 ? 'missing' : 'empty', relations };
  const isOurs = rows.some(({ relname, mark }) => relname === 'migrations' && mark === MARK);
  return { state: isOurs ? 'ours' : 'foreign', relations };
}

export async function openSchema(location: string): Promise<Connection> {
  const address = addressOf(location);
  const connection = await PostgresConnection.to(address);
  try {
    const { state, relations } = await contentsOf(connection.db, address);
    if (state === 'ours') return connection;
    throw state === 'foreign'
      ? holdsOtherTables('DATABASE_FOREIGN', address.name, relations)
      : notFound(address.name);
  } catch (error) {
    await connection.close();
    throw error;
  }
}

export async function schemaIsVacant(location: string): Promise<boolean> {
  const address = addressOf(location);
  const connection = await PostgresConnection.to(address);
  const { relations } = await contentsOf(connection.db, address).finally(() => connection.close());
  return relations.length === 0;
}

async function checkEncoding(db: Db, name: string): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  if (rows[0].server_encoding === 'UTF8') return;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `${name} has the encoding ${rows[0].server_encoding}, which cannot hold every word. Create the database with ENCODING 'UTF8'.`,
  );
}

/** All that `fill` does is one transaction, so the vocabulary appears whole or not at all. */
export async function createSchema(
  location: string,
  fill: (connection: Connection) => Promise<void>,
): Promise<void> {
  const address = addressOf(location);
  const { name, schema } = address;
  const connection = await PostgresConnection.to(address);
  const create = async (db: Db): Promise<void> => {
    const { state, relations } = await contentsOf(db, address);
    if (state === 'ours') throw alreadyExists(name);
    if (state === 'foreign') throw holdsOtherTables('DATABASE_EXISTS', name, relations);
    await checkEncoding(db, name);
    if (state === 'missing') await db.schema.createSchema(schema).execute();
    const within = <Result>(job: (db: Db) => Promise<Result>): Promise<Result> => job(db);
    await fill({
      db,
      name,
      write: within,
      read: within,
      revision: async () => 0,
      close: async () => {},
    });
    await startHistory(db);
    await sql`comment on table migrations is ${sql.lit(MARK)}`.execute(db);
    const { rows } = await sql<{ tablename: string }>`
      select tablename from pg_tables where schemaname = ${schema}`.execute(db);
    await sql`analyze ${sql.join(rows.map(({ tablename }) => sql.table(tablename)))}`.execute(db);
  };
  await connection.write(create, 'create').finally(() => connection.close());
}
