import type { VocabularyRecord } from './records.js';

/** Something that a reader skipped or could not honour. */
export interface ImportWarning {
  file: string;
  line?: number;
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
