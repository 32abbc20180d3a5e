import { existsSync } from 'node:fs';
import { checkString, invalidArgument } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { packageFile } from '../../files/package-files.js';
import { pathOfFileUrl } from '../../files/paths.js';
import type { Connection } from './connection.js';
import { migratingConnection } from './migrating-connection.js';
import { openSchema, schemaIsVacant } from '../postgres/schemas.js';
import type { OpenMode } from '../sqlite/connection.js';
import { isVacant, openFile } from '../sqlite/files.js';

export function isPostgresUrl(location: string): boolean {
  return /^postgres(ql)?:\/\//i.test(location);
}

export function checkLocation(location: unknown): string {
  const isUrl = location instanceof URL;
  const text = isUrl ? location.href : checkString('location', location);
  if (isPostgresUrl(text)) return text;
  if (text.startsWith('file://')) return pathOfFileUrl('location', text);
  // Only the scheme is named, since the rest may hold a password.
  const [scheme] = /^\s*[a-z][a-z0-9+.:-]+:\/\//i.exec(text) ?? [];
  if (scheme !== undefined || text.trim() === '' || text.includes('\0')) {
    throw invalidArgument('location', 'a path or a postgres:// URL', scheme ?? text);
  }
  return text;
}

export function englishPath(): string {
  const path = packageFile('data/english.db', 'DATABASE_NOT_FOUND');
  if (existsSync(path)) return path;
  throw new DictoSaurusError(
    'DATABASE_NOT_FOUND',
    `The bundled English database is missing from ${path}. Install dictosaurus again or, in a clone, run \`npm run build\`.`,
  );
}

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
