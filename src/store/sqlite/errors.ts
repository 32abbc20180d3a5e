import { codeOf, DictoSaurusError, messageOf } from '../../common/errors.js';
import { busy, damaged, diskFull } from '../connecting/database-errors.js';

export function leftInWalMode(path: string, cause: unknown): DictoSaurusError {
  return new DictoSaurusError(
    'DATABASE_READ_ONLY',
    `${path} was left in WAL mode by a writer, and cannot be read in a read-only folder. Run \`dictosaurus sources --db\` on it once where it can be written, with any -wal file beside it.`,
    { cause },
  );
}

/** Turns a failure of SQLite or of the file system into one of ours. */
export function translateError(error: unknown, path: string): unknown {
  if (error instanceof DictoSaurusError) return error;
  const code = codeOf(error);
  const detail = messageOf(error);
  const options = { cause: error };
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code) || /^no such (table|column)/.test(detail)) {
    return damaged(path, detail, error);
  }
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return busy(path, error);
  if (/^(SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE)|ENOSPC|EDQUOT|EFBIG)/.test(code))
    return diskFull(path, detail, error);
  if (/^(SQLITE_READONLY|EROFS)/.test(code)) {
    const message = `${path} is read-only. Make it and its folder writable, or use \`dictosaurus backup\` to get one that is.`;
    return new DictoSaurusError('DATABASE_READ_ONLY', message, options);
  }
  if (/^(SQLITE_|E[A-Z]+$)/.test(code)) {
    const message = `${path} cannot be used (${detail}). Check its folder and permissions.`;
    return new DictoSaurusError('DATABASE_UNAVAILABLE', message, options);
  }
  return error;
}
