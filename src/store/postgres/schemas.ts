import { sql } from 'kysely';
import { DictoSaurusError } from '../../errors.js';
import type { Connection } from '../connection.js';
import { alreadyExists, foreign, notFound } from '../database-errors.js';
import type { Db } from '../schema.js';
import { startHistory } from '../settings.js';
import { addressOf, type Address } from './address.js';
import { PostgresConnection } from './connection.js';

/* A vocabulary has a schema to itself, as in SQLite it has a file. */

/** The comment on `migrations` that marks a schema as ours. */
const MARK = 'DictoSaurus';

async function stateOf(
  db: Db,
  { schema }: Address,
): Promise<'missing' | 'empty' | 'ours' | 'foreign'> {
  const { rows } = await sql<{ relname: string | null; mark: string | null }>`
    select relname, obj_description(pg_class.oid, 'pg_class') as mark
    from pg_namespace left join pg_class on relnamespace = pg_namespace.oid where nspname = ${schema}`.execute(
    db,
  );
  if (rows.length === 0) return 'missing';
  if (rows[0].relname === null) return 'empty';
  return rows.some(({ relname, mark }) => relname === 'migrations' && mark === MARK)
    ? 'ours'
    : 'foreign';
}

export async function openSchema(location: string): Promise<Connection> {
  const address = addressOf(location);
  const connection = await PostgresConnection.to(address);
  try {
    const state = await stateOf(connection.db, address);
    if (state === 'ours') return connection;
    throw state === 'foreign' ? foreign(address.name) : notFound(address.name);
  } catch (error) {
    await connection.close();
    throw error;
  }
}

export async function schemaIsVacant(location: string): Promise<boolean> {
  const address = addressOf(location);
  const connection = await PostgresConnection.to(address);
  return ['missing', 'empty'].includes(
    await stateOf(connection.db, address).finally(() => connection.close()),
  );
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
    const state = await stateOf(db, address);
    if (state === 'ours' || state === 'foreign') throw alreadyExists(name);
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
  await connection.write(create).finally(() => connection.close());
}
