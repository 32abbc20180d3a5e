import { checkChoice, checkTerm } from '../common/arguments.js';
import { fetching } from '../common/steps.js';
import type { Analyzer } from '../text/analyzer.js';
import type { Job } from './access.js';
import { PARTS_OF_SPEECH, type PartOfSpeech } from './types.js';

/** How many ranked results a lookup gives unless told. */
export const DEFAULT_LIMIT = 10;

export function checkPartOfSpeech(value: unknown): PartOfSpeech | undefined {
  return value === undefined ? undefined : checkChoice('partOfSpeech', value, PARTS_OF_SPEECH);
}

/** Checks and folds a term, and gives the job of finding something by its key. */
export function lookUp<Index, Result>(
  { fold }: Analyzer,
  term: string,
  find: (index: Index, key: string) => Result,
): Job<Index, Result> {
  const key = fold(checkTerm(term));
  return (index) => fetching(() => find(index, key));
}
