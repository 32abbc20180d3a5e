import type { Format } from '../readers/format-names.js';
import type { Columns } from '../readers/reader.js';
import type { PartOfSpeech } from '../repository/types.js';
import type { ExportFormat } from './exporting/format-names.js';
import type { Progress } from './reports.js';

export interface CreateOptions {
  /** A tag such as `de`, which decides how case is folded: `en` unless given. */
  language?: string;
  /** The length of a k-gram: 3 unless given. */
  k?: number;
  /** The words that are never expanded, in place of the language's own list. */
  stopWords?: Iterable<string>;
  /** Start from bundled English. */
  english?: boolean;
}

/** How a file is read, in an import and in a recipe. */
export interface ReadOptions {
  /** Recognised from the file's name and content unless given. */
  format?: Format;
  encoding?: string;
  /** For a table: the column of each field, by its header or by its number from 1. */
  columns?: Columns;
  /** For running text: how often a word must be seen to become a known word. */
  minCount?: number;
  /** Take the file's counts without making its terms known words. */
  countsOnly?: boolean;
  /** How much the source's counts weigh beside those of the others: 1 unless given. */
  weight?: number;
}

export interface ImportOptions extends ReadOptions {
  /** The source to make or replace. It is named after the file unless given. */
  source?: string;
  onProgress?: (progress: Progress) => void;
}

export interface PreviewOptions extends ReadOptions {
  /** The database whose language the file is read in. It is English if there is none. */
  location?: string | URL;
}

export interface BuildOptions {
  /** The database to build, in place of the recipe's own. */
  location?: string | URL;
  onProgress?: (progress: Progress) => void;
}

export interface EditOptions {
  /** The source to edit: `edits` unless given. */
  source?: string;
}

export interface WordOptions extends EditOptions {
  /** Uses to add to each word, which make it likelier to be suggested. */
  count?: number;
  /** Known, but not suggested unless asked for. */
  offensive?: boolean;
}

export interface DefineOptions extends EditOptions {
  partOfSpeech?: PartOfSpeech;
  examples?: Iterable<string>;
}

export interface AddSynonymsOptions extends EditOptions {
  partOfSpeech?: PartOfSpeech;
  /** The first term finds the others, and they do not find it or each other. */
  oneWay?: boolean;
}

export interface RemoveOptions extends EditOptions {
  /** Remove only this definition of the term. */
  definition?: string;
  /** Remove only the link between the term and this synonym. */
  synonym?: string;
}

export interface ExportOptions {
  /** Unless given, that of the file's ending, or else `jsonl`, which alone holds everything. */
  format?: ExportFormat;
  /** The sources to write: all but bundled English unless given. */
  sources?: Iterable<string>;
}

export interface VerifyOptions {
  /** Build the indexes, totals and models again from the content, if only they are wrong. */
  repair?: boolean;
}
