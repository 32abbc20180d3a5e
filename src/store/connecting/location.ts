import { existsSync } from 'node:fs';
import { checkString, invalidArgument } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { packageFile } from '../../files/package-files.js';
import { pathOfFileUrl } from '../../files/paths.js';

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
