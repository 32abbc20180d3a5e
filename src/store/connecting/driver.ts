import {
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type QueryResult,
} from 'kysely';
import type { Db, Schema } from '../schema.js';
import { SQL_OF_DB, type Sql } from './sql.js';

/**
 * Kysely's own drivers are not used. Our connections keep their transactions and translate their
 * errors themselves, and its SQLite driver queues callers on a lock that takes quadratic time.
 */
class SqlDriver extends DummyDriver implements DatabaseConnection {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    super();
    this.#sql = sql;
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    return this;
  }

  override beginTransaction(): Promise<void> {
    throw new Error('Transactions are begun by Connection.write and Connection.read.');
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return this.#sql.execute(sql, parameters) as Promise<QueryResult<Row>>;
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }
}

export function dbOver(sql: Sql): Db {
  const [Adapter, Compiler, Introspector] = sql.isPostgres
    ? [PostgresAdapter, PostgresQueryCompiler, PostgresIntrospector]
    : [SqliteAdapter, SqliteQueryCompiler, SqliteIntrospector];
  const db = new Kysely<Schema>({
    dialect: {
      createDriver: () => new SqlDriver(sql),
      createAdapter: () => new Adapter(),
      createQueryCompiler: () => new Compiler(),
      createIntrospector: (own) => new Introspector(own),
    },
  });
  SQL_OF_DB.set(db, sql);
  return db;
}
