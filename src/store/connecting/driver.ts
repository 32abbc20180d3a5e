import { DummyDriver, type CompiledQuery, type DatabaseConnection, type QueryResult } from 'kysely';
import type { Db } from '../schema.js';

export type Execute = (query: CompiledQuery) => Promise<QueryResult<unknown>>;

/** Runs a statement and gives each row as an array of its values. */
export type ReadArrays = (sql: string, parameters: readonly unknown[]) => unknown[][];

const arrayReaders = new WeakMap<Db, ReadArrays>();

/** Lets `rowsAsArrays` go straight to an engine that can answer at once. */
export function offerArrays(db: Db, read: ReadArrays): void {
  arrayReaders.set(db, read);
}

/** Runs a compiled query with other parameters. Its columns must have distinct names. */
export async function rowsAsArrays(
  db: Db,
  query: CompiledQuery,
  parameters: readonly unknown[],
): Promise<unknown[][]> {
  const read = arrayReaders.get(db);
  if (read) return read(query.sql, parameters);
  const { rows } = await db.executeQuery({ ...query, parameters });
  return rows.map((row): unknown[] => Object.values(row as object));
}

/**
 * Hands Kysely's queries to a function. Its own drivers are not used, because our connections keep
 * their transactions and translate their errors themselves.
 */
export class FunctionDriver extends DummyDriver implements DatabaseConnection {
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

  executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    return this.#execute(query) as Promise<QueryResult<Row>>;
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield this.executeQuery<Row>(query);
  }
}
