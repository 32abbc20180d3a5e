import type { Database, Statement } from 'better-sqlite3';
import { SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { BoundedCache } from '../../common/collections.js';
import { closed } from '../../common/errors.js';
import { dbOver, type Execute } from '../connecting/driver.js';
import type { Db } from '../schema.js';
import { translateError } from './errors.js';

const PREPARED_STATEMENTS = 256;

/**
 * Kysely's own dialect prepares each statement anew, and queues callers on a lock that takes
 * quadratic time under `Promise.all`. Statements here run synchronously, so they need no lock.
 */
export function sqliteDb(database: Database, path: string, onStatement: () => void): Db {
  const statements = new BoundedCache<string, Statement>(PREPARED_STATEMENTS);
  const execute: Execute = ({ sql, parameters }, asArrays = false) => {
    if (!database.open) throw closed();
    onStatement();
    try {
      let statement = statements.get(sql);
      if (!statement) statements.set(sql, (statement = database.prepare(sql)));
      if (statement.reader) return { rows: statement.raw(asArrays).all(parameters) };
      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
    } catch (error) {
      throw translateError(error, path);
    }
  };
  return dbOver(execute, {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  });
}
