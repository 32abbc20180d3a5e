import { codeOf, DictoSaurusError, messageOf, type ErrorCode } from '../../common/errors.js';
import { busy, damaged, diskFull, inDoubt } from '../connecting/database-errors.js';
import { DEADLINES } from './deadlines.js';

export const DENIED = '42501';
export const NO_TABLE = '42P01';
export const NO_SCHEMA = '3F000';

/** By SQLSTATE: our code, and what follows the database's name and the server's own words. */
const REFUSALS: Record<string, [ErrorCode, string] | undefined> = {
  // The server does not say which, so as not to give away who has an account.
  '28P01': [
    'DATABASE_UNAVAILABLE',
    'The password is wrong, or the role does not exist. Check both, and percent-encode any / ? # @ or % in the password.',
  ],
  '28000': [
    'DATABASE_UNAVAILABLE',
    'Check that the role exists and may log in, and that pg_hba.conf admits it from here with this sslmode.',
  ],
  '53300': ['DATABASE_UNAVAILABLE', 'Run fewer processes, or raise the limit on connections.'],
  '25P03': [
    'DATABASE_UNAVAILABLE',
    'It heard nothing from this process for too long, and undid the transaction. Try again.',
  ],
  '25006': [
    'DATABASE_READ_ONLY',
    'Use the primary server, and a role that is not set to read only.',
  ],
  [DENIED]: ['DATABASE_READ_ONLY', 'Use another role, or GRANT this one that right.'],
};

/** Turns a failure of the server, by its SQLSTATE, or of the way to it into one of ours. */
export function translateError(error: unknown, name: string): DictoSaurusError {
  if (error instanceof DictoSaurusError) return error;
  const code = codeOf(error);
  const detail = messageOf(error) || code;
  const failure = (ours: ErrorCode, message: string): DictoSaurusError =>
    new DictoSaurusError(ours, message, { cause: error });
  if (/^(42P01|42703|XX00[12])$/.test(code)) return damaged(name, detail, error);
  if (code === '55P03') return busy(name, error);
  if (code === '53100') return diskFull(name, detail, error);
  if (code === '3D000') {
    return failure(
      'DATABASE_NOT_FOUND',
      `The server has no database for ${name}. Create it, then run \`dictosaurus init\`.`,
    );
  }
  if (code === DENIED && severityOf(error) === 'FATAL') {
    return failure(
      'DATABASE_UNAVAILABLE',
      `${name} refused (${detail}). Use another role, or GRANT CONNECT on the database to this one.`,
    );
  }
  const refusal = REFUSALS[code];
  if (refusal) return failure(refusal[0], `${name} refused (${detail}). ${refusal[1]}`);
  // The driver's own complaint, which has no code.
  if (/client password must be/.test(detail)) {
    return failure(
      'DATABASE_UNAVAILABLE',
      `${name} asks for a password, and none was given. Put it in the URL or in PGPASSWORD.`,
    );
  }
  return failure(
    'DATABASE_UNAVAILABLE',
    `${name} cannot be reached (${detail}). Check that the server runs, and the URL.`,
  );
}

function severityOf(error: unknown): unknown {
  return (Object(error) as { severity?: unknown }).severity;
}

/** Only a plain error shows that the commit failed. A session may be ended after it took effect. */
export function commitError(error: unknown, name: string): DictoSaurusError {
  return severityOf(error) === 'ERROR'
    ? translateError(error, name)
    : inDoubt(name, messageOf(error), error);
}

export function stalledWriter(name: string, pid: number): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_BUSY',
    `${name} cannot be edited: a writer has gone silent (server process ${pid}). It is ended after ${DEADLINES.abandoned / 1000} s of silence.`,
  );
}

export function beingLoaded(name: string): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_UNAVAILABLE',
    `${name} has tables without their keys, as while a dump is being loaded. Wait for that to end or, if it failed, load it again.`,
  );
}

export function holdsOtherTables(
  code: ErrorCode,
  name: string,
  tables: string[],
): DictoSaurusError {
  const some = tables.slice(0, 3).join(', ') + (tables.length > 3 ? ' and more' : '');
  return new DictoSaurusError(
    code,
    `The schema of ${name} holds other tables (${some}), and was left untouched. A vocabulary needs a schema to itself: name another with ?schema=NAME in the URL.`,
  );
}
