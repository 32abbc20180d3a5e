import type { Connection } from './connection.js';
import { isPostgresUrl } from './location.js';
import { migratingConnection } from './migrating-connection.js';
import { sqlOf, type Reader } from './sql.js';
import { openSchema, schemaIsVacant } from '../postgres/schemas.js';
import type { OpenMode } from '../sqlite/handle.js';
import { isVacant, openFile } from '../sqlite/files.js';

/** Without migrations or stand-ins, for work on the tables as they are. */
export function openAsStored(location: string, mode: OpenMode): Promise<Connection> {
  return isPostgresUrl(location) ? openSchema(location) : openFile(location, mode);
}

/** Opens a database of ours, and writes nothing: one from an earlier release waits for a write. */
export async function openDatabase(location: string, mode: OpenMode): Promise<Connection> {
  const connection = await openAsStored(location, mode);
  try {
    return await migratingConnection(connection);
  } catch (error) {
    await connection.close();
    throw error;
  }
}

export async function databaseExists(location: string): Promise<boolean> {
  return !(isPostgresUrl(location) ? await schemaIsVacant(location) : isVacant(location));
}

export async function openPostgresReader(location: string): Promise<Reader> {
  const connection = await openSchema(location);
  return {
    sql: sqlOf(connection.db),
    revision: () => connection.revision(),
    readApart: (job) => connection.read((db) => job(sqlOf(db))),
    close: () => connection.close(),
  };
}
