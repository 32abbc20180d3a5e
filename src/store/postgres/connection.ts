import { Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely';
import type { Pool, PoolClient, QueryResult } from 'pg';
import { closed, codeOf, DictoSaurusError } from '../../errors.js';
import { WRITE_LOCK_WAIT_MS, type Connection } from '../connection.js';
import { FunctionDriver } from '../driver.js';
import type { Db, Schema } from '../schema.js';
import type { Address } from './address.js';
import { translateError } from './errors.js';
import { RevisionWatch } from './revision-watch.js';

type Query = (
  text: string,
  values?: readonly unknown[],
) => Promise<QueryResult<Record<string, unknown>>>;

const CONNECT_TIMEOUT_MS = 5000;

/** A lookup gives up on a server that has gone silent. A transaction waits, as it may be long. */
const LOOKUP_TIMEOUT_MS = 15_000;

/** The class of our advisory locks: "DiSa". */
const LOCK_CLASS = 0x44695361;

/**
 * Two schemas may have the same count of writes, so the last write's token is taken too. Format 1
 * has none, and is told apart by its table and by the transaction that wrote the row.
 */
const REVISION = `select string_agg(concat_ws(' ', tableoid, xmin, left(value, 12)), ' ' order by name)
  as revision from settings where name in ('revision', 'history')`;

function dbOver(query: Query): Db {
  const driver = new FunctionDriver(async ({ sql, parameters }) => {
    const { rows, rowCount } = await query(sql, parameters);
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  });
  return new Kysely<Schema>({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
  });
}

async function poolFor({ url }: Address): Promise<Pool> {
  const { default: pg } = await import('pg').catch((cause: unknown) => {
    if (codeOf(cause) !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new DictoSaurusError(
      'DATABASE_UNAVAILABLE',
      'PostgreSQL needs the pg package. Run `npm install pg`.',
      { cause },
    );
  });
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
  });
  // A connection that breaks is dropped by the pool, and fails the query that was using it.
  const ignore = (): void => {};
  return pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
}

export class PostgresConnection implements Connection {
  readonly name: string;
  readonly db = dbOver((text, values) =>
    this.#lookUp(text, values).finally(() => this.#watch.noteQuery()),
  );
  readonly #schema: string;
  readonly #pool: Pool;
  readonly #prepared = new WeakSet<PoolClient>();
  readonly #watch = new RevisionWatch(async () => (await this.#lookUp(REVISION)).rows[0].revision);
  #lastWrite: Promise<unknown> = Promise.resolve();
  #closing?: Promise<void>;
  #closed = false;

  static async to(address: Address): Promise<PostgresConnection> {
    return new PostgresConnection(address, await poolFor(address));
  }

  private constructor({ name, schema }: Address, pool: Pool) {
    this.name = name;
    this.#schema = schema;
    this.#pool = pool;
  }

  async revision(): Promise<unknown> {
    if (this.#closed) throw closed();
    return this.#watch.current();
  }

  /** Writes take turns here too, so that those waiting for the lock do not fill the pool. */
  write<Result>(job: (db: Db) => Promise<Result>): Promise<Result> {
    const begin = `begin isolation level read committed; set local lock_timeout = ${WRITE_LOCK_WAIT_MS};
      select pg_advisory_xact_lock(${LOCK_CLASS}, hashtext('${this.#schema}'))`;
    const turn = this.#lastWrite
      .then(() => this.#transaction(begin, job))
      .finally(() => RevisionWatch.noteCommit());
    this.#lastWrite = turn.catch(() => undefined);
    return turn;
  }

  read<Result>(job: (db: Db) => Promise<Result>): Promise<Result> {
    return this.#transaction('begin isolation level repeatable read read only', job);
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#lastWrite.then(() => {
      this.#closed = true;
      return this.#pool.end();
    }));
  }

  #lookUp(text: string, values?: readonly unknown[]): ReturnType<Query> {
    return this.#withClient(LOOKUP_TIMEOUT_MS, (query) => query(text, values));
  }

  #transaction<Result>(begin: string, job: (db: Db) => Promise<Result>): Promise<Result> {
    return this.#withClient(undefined, async (query) => {
      await query(begin);
      const result = await job(dbOver(query));
      await query('commit');
      return result;
    });
  }

  /** After any failure the client is closed, which also rolls back what it had begun. */
  async #withClient<Result>(
    timeout: number | undefined,
    job: (query: Query) => Promise<Result>,
  ): Promise<Result> {
    if (this.#closed) throw closed();
    const fail = (error: unknown): never => {
      throw translateError(error, this.name);
    };
    const client = await Promise.resolve()
      .then(() => this.#pool.connect())
      .catch(fail);
    const query: Query = (text, values) => {
      const config = { text, values: values as unknown[], query_timeout: timeout };
      return client.query<Record<string, unknown>>(config).catch(fail);
    };
    let failed = true;
    try {
      if (!this.#prepared.has(client)) await query(`set search_path = "${this.#schema}"`);
      this.#prepared.add(client);
      const result = await job(query);
      failed = false;
      return result;
    } finally {
      client.release(failed);
    }
  }
}
