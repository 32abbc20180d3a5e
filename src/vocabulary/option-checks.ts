import {
  checkFlag,
  checkK,
  checkOptions,
  checkStrings,
  invalidArgument,
} from '../common/arguments.js';
import { FORMATS } from '../readers/format-names.js';
import {
  count,
  fields,
  flag,
  oneOf,
  positive,
  text,
  type Shape,
} from '../readers/json/shape-checks.js';
import { COLUMN_FIELDS } from '../readers/reader.js';
import type { NewDatabase } from '../store/writing/create.js';
import { checkLanguage } from '../text/analyzer.js';
import type { CreateOptions, ReadOptions } from './options.js';

const MAX_SOURCE_WEIGHT = 1000;

const column: Shape = (name, value) => {
  if (typeof value === 'string' || (Number.isInteger(value) && (value as number) > 0)) return;
  throw invalidArgument(name, "a column's header, or its number from 1", value);
};

export const READ_OPTIONS: Record<keyof ReadOptions, Shape> = {
  format: oneOf(FORMATS),
  encoding: text,
  columns: fields({}, Object.fromEntries(COLUMN_FIELDS.map((field) => [field, column]))),
  minCount: count,
  countsOnly: flag,
  weight: positive(MAX_SOURCE_WEIGHT),
};

/** The options that say how to read, checked, in a fixed order and without any others. */
export function checkReadOptions(options: ReadOptions): ReadOptions {
  const given = Object.entries(READ_OPTIONS).flatMap(([name, shape]) => {
    const value = options[name as keyof ReadOptions];
    if (value === undefined) return [];
    shape(name, value);
    return [[name, value] as const];
  });
  return Object.fromEntries(given);
}

export function checkCreateOptions(options?: CreateOptions): NewDatabase {
  const { language, k, stopWords, english } = checkOptions(options);
  return {
    language: checkLanguage(language),
    k: checkK(k),
    stopWords: stopWords === undefined ? null : checkStrings('stopWords', stopWords),
    english: checkFlag('english', english),
  };
}

/** A word, a word and its count, or an entry of a Map of counts. */
export type WordToAdd =
  string | { term: string; count?: number } | readonly [term: string, count: number];
