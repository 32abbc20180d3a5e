import type { Database, Statement } from 'better-sqlite3';
import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, type Dialect } from 'kysely';
import { BoundedCache } from '../../common/collections.js';
import { closed } from '../../common/errors.js';
import { FunctionDriver, type ReadArrays } from '../connecting/driver.js';
import { translateError } from './errors.js';

const PREPARED_STATEMENTS = 256;

/** Arrays cost better-sqlite3 far less to make than objects do. */
export function arrayReader(database: Database, path: string): ReadArrays {
  const statements = new BoundedCache<string, Statement>(PREPARED_STATEMENTS);
  return (sql, parameters) => {
    if (!database.open) throw closed();
    try {
      let statement = statements.get(sql);
      if (!statement) statements.set(sql, (statement = database.prepare(sql).raw()));
      return statement.all(parameters) as unknown[][];
    } catch (error) {
      throw translateError(error, path);
    }
  };
}

/**
 * Kysely's own dialect prepares each statement anew, and queues callers on a lock that takes
 * quadratic time under `Promise.all`. Statements here run synchronously, so they need no lock.
 */
export function sqliteDialect(database: Database, path: string): Dialect {
  const statements = new BoundedCache<string, Statement>(PREPARED_STATEMENTS);
  const driver = new FunctionDriver(async ({ sql, parameters }) => {
    if (!database.open) throw closed();
    try {
      let statement = statements.get(sql);
      if (!statement) statements.set(sql, (statement = database.prepare(sql)));
      if (statement.reader) return { rows: statement.all(parameters) };
      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
    } catch (error) {
      throw translateError(error, path);
    }
  });
  return {
    createDriver: () => driver,
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
