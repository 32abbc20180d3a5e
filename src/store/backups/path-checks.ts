import * as fs from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { invalidArgument } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { packageFile } from '../../files/package-files.js';
import { isPostgresUrl } from '../connecting/location.js';
import { COMPANIONS } from '../sqlite/files.js';
import { statsOf } from '../sqlite/open-file.js';
import { fileKindAt } from '../sqlite/file-kind.js';

/** Follows links, also those of the folder of a file that is yet to be made. */
export function realPathOf(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const folder = dirname(resolve(path));
  if (!fs.existsSync(folder)) return resolve(path);
  return join(fs.realpathSync(folder), basename(path));
}

function isPartOf(file: string, database: string): boolean {
  const [one, other] = [statsOf(file), statsOf(database)];
  if (one && other && one.dev === other.dev && one.ino === other.ino) return true;
  return ['', ...COMPANIONS].some((ending) => realPathOf(file) === realPathOf(database) + ending);
}

/** A backup is a file, and never the database itself under another name. */
export function checkApart(file: string, location: string): void {
  if (isPostgresUrl(file)) throw invalidArgument('file', 'a path', 'postgres://…');
  if (file === '-')
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'A backup cannot go through standard input or output. Name a file.',
    );
  if (isPostgresUrl(location) || !isPartOf(file, location)) return;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `${file} is the database itself, or a part of it. Name another file as the backup.`,
  );
}

/** Only a database of ours, whole or damaged, is ever written over. */
export async function checkReplaceable(path: string): Promise<void> {
  if (isPartOf(path, packageFile('data/english.db')))
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'Bundled English cannot be changed. Name another file.',
    );
  const isFolder = path.endsWith('/') || path.endsWith(sep) || statsOf(path)?.isDirectory();
  if (!isFolder && (await fileKindAt(path)) !== 'foreign') return;
  throw new DictoSaurusError(
    'DATABASE_FOREIGN',
    isFolder
      ? `${path} names a folder. Name a file in it, such as ${join(path, 'words.db')}.`
      : `${path} is not a DictoSaurus database, and was left untouched. Name another file.`,
  );
}

/** A vocabulary that was private stays so, and one that root restores stays its owner's. */
export function takeRightsOf(model: string, draft: string): void {
  const stats = statsOf(model);
  if (!stats) return;
  fs.chmodSync(draft, stats.mode | 0o200);
  if (process.getuid?.() !== 0) return;
  try {
    fs.chownSync(draft, stats.uid, stats.gid);
  } catch {
    // Some mounts have one owner for all their files.
  }
}
