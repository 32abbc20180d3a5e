import { checkChoice, checkTerm } from '../common/arguments.js';
import type { IndexAccess } from './indexes.js';
import { PARTS_OF_SPEECH, type PartOfSpeech } from './types.js';

/** How many ranked results a lookup gives unless told. */
export const DEFAULT_LIMIT = 10;

export function checkPartOfSpeech(value: unknown): PartOfSpeech | undefined {
  return value === undefined ? undefined : checkChoice('partOfSpeech', value, PARTS_OF_SPEECH);
}

/** Checks and folds a term, and runs a job for its key. */
export function lookUp<Index, Result>(
  access: IndexAccess<Index>,
  term: string,
  job: (index: Index, key: string) => Promise<Result>,
): Promise<Result> {
  const key = access.analyzer.fold(checkTerm(term));
  return access.read((index) => job(index, key));
}
