import { codeOf, DictoSaurusError } from '../../common/errors.js';
import { isPostgresUrl } from '../connecting/location.js';
import { verify } from '../verifying/verify.js';
import { checkApart } from './path-checks.js';
import { restoreFile } from './restore-file.js';
import { restoreSchema } from './restore-schema.js';

/** The result of `Vocabulary.restore`. */
export interface RestoreReport {
  /** Where the old file is kept, if it was too damaged to be written in place. */
  setAside?: string;
}

/** The usual advice, to make a database, is of no help to someone who is looking for a backup. */
function explainUnusable(file: string, cause: unknown): never {
  const code = codeOf(cause);
  if (code !== 'DATABASE_NOT_FOUND' && code !== 'DATABASE_FOREIGN') throw cause;
  const message =
    code === 'DATABASE_NOT_FOUND'
      ? `There is no backup at ${file}, and nothing was restored. Check the path.`
      : `${file} is not a backup, and nothing was restored. Unpack it if it is compressed, or use \`dictosaurus import\` if it is an export.`;
  throw new DictoSaurusError(code, message, { cause });
}

async function checkBackup(file: string): Promise<void> {
  const { problems, repairable } = await verify(file).catch((error: unknown) =>
    explainUnusable(file, error),
  );
  if (problems.length === 0) return;
  const remedy = repairable
    ? 'Mend the backup with `dictosaurus verify --repair`, or use another'
    : 'Use another backup';
  throw new DictoSaurusError(
    'DATABASE_DAMAGED',
    `The backup ${file} is damaged, and nothing was restored. ${problems[0]} ${remedy}.`,
  );
}

/** The database is left with the backup's content and format, or as it was. */
export async function restore(file: string, location: string): Promise<RestoreReport> {
  checkApart(file, location);
  await checkBackup(file);
  if (!isPostgresUrl(location)) return restoreFile(file, location);
  await restoreSchema(file, location);
  return {};
}
