import { DictoSaurusError } from '../../common/errors.js';

/** Adds the file, and the line if it is known, to the error for a value that was refused. */
export function located(error: unknown, file: string, line?: number): unknown {
  if (!(error instanceof DictoSaurusError || error instanceof SyntaxError)) return error;
  const place = line === undefined ? file : `${file}:${line}`;
  if (error instanceof SyntaxError) {
    const message = `${place}: this is not valid JSON (${error.message}). Repair or remove it.`;
    return new DictoSaurusError('FILE_INVALID', message, { cause: error });
  }
  const code = error.code === 'INVALID_ARGUMENT' ? 'FILE_INVALID' : error.code;
  return new DictoSaurusError(code, `${place}: ${error.message}`, { cause: error });
}
