import { InvalidArgumentError, Option } from 'commander';
import { DictoSaurus } from '../dictosaurus.js';
import { PARTS_OF_SPEECH } from '../repository/types.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function limit(text: string): number {
  if (text === 'all') return Infinity;
  if (!/^0*[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('Give a whole number of 1 or more, or "all".');
  return Number(text);
}

export const databaseOption = (
  description = 'the database to use, in place of bundled English',
): Option => new Option('--db <location>', description).env('DICTOSAURUS_DB');

export const ownDatabaseOption = (): Option =>
  databaseOption('the database to change').makeOptionMandatory();

export interface DatabaseFlags {
  db: string;
  json?: boolean;
}

export const jsonOption = (): Option => new Option('--json', "print the library's result as JSON");

export const limitOption = (fallback: number | string = 10): Option =>
  new Option(
    '-n, --limit <count>',
    `the most results to give, or "all" (default: ${fallback})`,
  ).argParser(limit);

export const partOfSpeechOption = (description = 'only this part of speech'): Option =>
  new Option('-p, --part-of-speech <name>', description).choices(PARTS_OF_SPEECH);

export const offensiveOption = (): Option =>
  new Option('--offensive', 'include swear words and slurs');

/** An empty DICTOSAURUS_DB is how shells unset it. */
export function isBundled(db?: string): boolean {
  return db === undefined || (db === '' && process.env.DICTOSAURUS_DB === '');
}

/** The user's own database, if the options name one. */
export const ownDatabase = (db?: string): string | undefined => (isBundled(db) ? undefined : db);

/** Opens the database that the options name, for the length of a job. */
export async function withDictoSaurus(
  { db }: { db?: string },
  job: (ds: DictoSaurus) => Promise<void>,
): Promise<void> {
  const ds = await (isBundled(db) ? DictoSaurus.english() : DictoSaurus.open(db!));
  try {
    await job(ds);
  } finally {
    await ds.close();
  }
}

/** The same, for a job that lists, exports or changes what a database holds. */
export async function withVocabulary<Result>(
  db: string | undefined,
  job: (vocabulary: Vocabulary) => Promise<Result>,
): Promise<Result> {
  const vocabulary = await (db === undefined ? Vocabulary.english() : Vocabulary.open(db));
  return job(vocabulary).finally(() => vocabulary.close());
}
