import {
  DummyDriver,
  Kysely,
  type CompiledQuery,
  type Compilable,
  type DatabaseConnection,
  type Dialect,
  type QueryResult,
} from 'kysely';
import { awaited, type Steps } from '../../common/steps.js';
import type { Db, Schema } from '../schema.js';

type Statement = Pick<CompiledQuery, 'sql' | 'parameters'>;

/**
 * Runs a statement. SQLite answers at once, and PostgreSQL with a promise. With `asArrays`, each row
 * is an array of its values, which costs far less to make.
 */
export type Execute = (
  statement: Statement,
  asArrays?: boolean,
) => QueryResult<unknown> | Promise<QueryResult<unknown>>;

const executors = new WeakMap<Db, Execute>();

/**
 * Hands Kysely's queries to a function. Its own drivers are not used, because our connections keep
 * their transactions and translate their errors themselves.
 */
class FunctionDriver extends DummyDriver implements DatabaseConnection {
  readonly #execute: Execute;

  constructor(execute: Execute) {
    super();
    this.#execute = execute;
  }

  override async acquireConnection(): Promise<DatabaseConnection> {
    return this;
  }

  override beginTransaction(): Promise<void> {
    throw new Error('Transactions are begun by Connection.write and Connection.read.');
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    return this.#execute(query) as Promise<QueryResult<Row>>;
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }
}

export function dbOver(execute: Execute, dialect: Omit<Dialect, 'createDriver'>): Db {
  const createDriver = (): FunctionDriver => new FunctionDriver(execute);
  const db = new Kysely<Schema>({ dialect: { ...dialect, createDriver } });
  executors.set(db, execute);
  return db;
}

/** The way past Kysely, whose every answer is a promise. */
export function executorOf(db: Db): Execute {
  return executors.get(db)!;
}

/** The rows of a query, without a promise where the engine needs none. */
export function* rowsOf<Row>(db: Db, query: Compilable<Row> | CompiledQuery<Row>): Steps<Row[]> {
  const { rows } = yield* awaited(executorOf(db)('compile' in query ? query.compile() : query));
  return rows as Row[];
}
