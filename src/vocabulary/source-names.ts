import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { checkString, invalidArgument } from '../common/arguments.js';
import { DictoSaurusError } from '../common/errors.js';
import { MAX_TERM_LENGTH } from '../common/limits.js';
import type { SourceRow } from '../store/content/sources.js';
import { tidy } from '../text/fold.js';

/** Where edits go unless they name a source. */
export const EDITS = 'edits';

export function checkSourceName(value: unknown): string {
  const name = tidy(checkString('source', value, MAX_TERM_LENGTH));
  if (name === '') throw invalidArgument('source', 'a name', value);
  return name;
}

/** A refresh replaces the sources under `english/`, so nothing of a user's may be put there. */
export function checkOwnSourceName(value: unknown): string {
  const name = checkSourceName(value);
  if (!name.startsWith('english/')) return name;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `The source "${name}" is kept for bundled English. Choose another name or, to hide an English word, block it.`,
  );
}

export function sourceNamed(name: string, sources: SourceRow[]): SourceRow {
  const source = sources.find((each) => each.name === name);
  if (source) return source;
  const names = sources.map((each) => each.name).join(', ');
  throw new DictoSaurusError(
    'SOURCE_NOT_FOUND',
    `There is no source "${name}". ${names ? `The sources are ${names}.` : 'The database has none.'}`,
  );
}

/**
 * A file's source is named after it. Where that would replace what came from elsewhere, such as
 * another `index.dic`, its folders are added to the name until it does not.
 */
export function nameForFile(path: string, sources: SourceRow[]): string {
  const origin = resolve(path);
  const parts = origin.split(sep).map(tidy).filter(Boolean);
  const names = parts.map((_, index) => parts.slice(-1 - index).join('/'));
  const own = sources.find((source) => source.origin === origin && names.includes(source.name));
  const isFree = (name: string): boolean =>
    name !== EDITS &&
    !name.startsWith('english/') &&
    sources.every(
      (source) => source.name !== name || (source.origin !== null && !existsSync(source.origin)),
    );
  return own?.name ?? names.find(isFree) ?? origin;
}
