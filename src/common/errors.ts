/** What went wrong, for programs. Codes are stable; messages are for people and may change. */
export type ErrorCode =
  | 'INVALID_ARGUMENT'
  | 'LIMIT_EXCEEDED'
  | 'CLOSED'
  | 'ASYNC_ONLY'
  | 'CALLBACK_FAILED'
  | 'SOURCE_NOT_FOUND'
  | 'DATABASE_NOT_FOUND'
  | 'DATABASE_EXISTS'
  | 'DATABASE_FOREIGN'
  | 'DATABASE_DAMAGED'
  | 'DATABASE_REPLACED'
  | 'DATABASE_TOO_NEW'
  | 'DATABASE_READ_ONLY'
  | 'DATABASE_BUSY'
  | 'DATABASE_UNAVAILABLE'
  | 'DISK_FULL'
  | 'FILE_UNREADABLE'
  | 'FILE_INVALID'
  | 'FILE_AMBIGUOUS';

/**
 * The error that every failure is reported with. Its message names the cause and a remedy.
 *
 * @example
 * const error = await DictoSaurus.open('missing.db').catch((error) => error);
 * console.log(error instanceof DictoSaurusError, error.code); // → true DATABASE_NOT_FOUND
 */
export class DictoSaurusError extends Error {
  /** The name of the class, as stack traces show it. */
  override readonly name = 'DictoSaurusError';
  /** The kind of failure. Test this rather than the message, which may change. */
  readonly code: ErrorCode;

  /** Makes an error. `cause` is the error that led to it. */
  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function callbackFailed(name: string, cause: unknown): DictoSaurusError {
  const message = `Your ${name} callback failed: ${messageOf(cause)}`;
  return new DictoSaurusError('CALLBACK_FAILED', message, { cause });
}

/** Calls a function of the user's. Ours may be given in its place, and their errors are kept. */
export function callUser<Args extends unknown[], Result>(
  name: string,
  callback: (...args: Args) => Result,
  ...args: Args
): Result {
  try {
    return callback(...args);
  } catch (cause) {
    throw cause instanceof DictoSaurusError ? cause : callbackFailed(name, cause);
  }
}

/** The `code` that Node, SQLite and PostgreSQL put on their errors, or an empty string. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

export function closed(): DictoSaurusError {
  return new DictoSaurusError('CLOSED', 'The instance was used after close(). Open it again.');
}
