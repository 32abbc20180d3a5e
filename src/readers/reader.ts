import type { VocabularyRecord } from './records.js';

/** Something in a file that an import skipped or could not honour. */
export interface ImportWarning {
  /** The file that it is in. */
  file: string;
  /** The number of its line, if it has one. */
  line?: number;
  /** What was wrong. */
  message: string;
}

export const COLUMN_FIELDS = [
  'term',
  'definition',
  'synonyms',
  'partOfSpeech',
  'frequency',
  'examples',
] as const;

/** The column of each field of a table, by its header or by its number from 1. */
export type Columns = Partial<Record<(typeof COLUMN_FIELDS)[number], string | number>>;

export interface ReadContext {
  /** The language tag of the database that the records are for. */
  language: string;
  /** Overrides the encoding that the file declares or appears to have. */
  encoding?: string;
  /** For a table: which column holds each field, by its header or by its number from 1. */
  columns?: Columns;
  /** For running text: how often a word must be seen to become a known word. */
  minCount?: number;
  warn(warning: ImportWarning): void;
  /** Reports that this many more bytes have been read from disk. */
  advance(bytes: number): void;
}

/** Streams one file (or folder) of one format. It knows nothing of databases. */
export type Reader = (path: string, context: ReadContext) => AsyncIterable<VocabularyRecord>;
