import { DictoSaurusError } from '../../common/errors.js';

export function notFound(name: string): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_NOT_FOUND',
    `There is no database at ${name}. Check the location, or make one with \`dictosaurus init\`.`,
  );
}

export function alreadyExists(name: string): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_EXISTS',
    `${name} already exists. Open it, or choose another location for a new database.`,
  );
}

export function foreign(name: string): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_FOREIGN',
    `${name} is not a DictoSaurus database, and was left untouched. Make one with \`dictosaurus init\`.`,
  );
}

export function damaged(name: string, detail: string, cause?: unknown): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_DAMAGED',
    `${name} is damaged (${detail}). Bring back a backup with \`dictosaurus restore\`, or build it again. \`dictosaurus verify\` says more.`,
    { cause },
  );
}

export function replaced(name: string, how: string): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_REPLACED',
    `${name} was ${how} while it was open, and takes no more writes from this process. Open it again, or restart the service. To change a database that is in use, run \`dictosaurus restore\`.`,
  );
}

export function tooNew(name: string, version: string): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_TOO_NEW',
    `${name} was made by a newer DictoSaurus (${version}), and was left untouched. Upgrade the dictosaurus package.`,
  );
}

export function busy(name: string, cause: unknown): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_BUSY',
    `${name} is being written by another process. Try again when that has finished.`,
    { cause },
  );
}

export function diskFull(name: string, detail: string, cause: unknown): DictoSaurusError {
  return new DictoSaurusError(
    'DISK_FULL',
    `${name} could not be written (${detail}), and is as it was. Free some disk space and try again.`,
    { cause },
  );
}

export function otherLanguage(name: string, opened: string, found: string): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_UNAVAILABLE',
    `${name} was opened in "${opened}", and has been replaced by a database in "${found}". Open it again, or restart the service.`,
  );
}

export const IN_DOUBT = 'The edit may or may not have been made. Look before you repeat it.';

export function inDoubt(name: string, detail: string, cause: unknown): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_UNAVAILABLE',
    `${name} did not answer the commit (${detail}). ${IN_DOUBT}`,
    { cause },
  );
}
