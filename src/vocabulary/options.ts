import type { Format } from '../readers/format-names.js';
import type { Columns } from '../readers/reader.js';
import type { PartOfSpeech } from '../repository/types.js';
import type { ExportFormat } from './exporting/format-names.js';
import type { Progress } from './reports.js';

/** Options of `Vocabulary.create`. */
export interface CreateOptions {
  /** A tag such as `de`, which decides how case is folded. The default is `en`. */
  language?: string;
  /** The length of a k-gram. The default is 3. */
  k?: number;
  /** The words that are never expanded, in place of the language's own list. */
  stopWords?: Iterable<string>;
  /** Start from bundled English. */
  english?: boolean;
}

/** How a file is read, in an import and in a recipe. */
export interface ReadOptions {
  /** The file's format. By default, it is recognised from the file's name and content. */
  format?: Format;
  /** The file's encoding, such as `windows-1252`, for a file that does not show it. */
  encoding?: string;
  /** For a table: the column of each field, by its header or by its number from 1. */
  columns?: Columns;
  /**
   * How often running text must have a word for it to become known. The default is 2, or 1 in a
   * database with no other words.
   */
  minCount?: number;
  /** Take the file's counts without making its terms known words. */
  countsOnly?: boolean;
  /** How much the source's counts weigh beside those of the others. The default is 1. */
  weight?: number;
}

/** Options of `Vocabulary.import`. */
export interface ImportOptions extends ReadOptions {
  /** The source to make or replace. It is named after the file unless given. */
  source?: string;
  /** Is called as the import goes on. If it throws, the import is undone. */
  onProgress?: (progress: Progress) => void;
}

/** Options of `Vocabulary.preview`. */
export interface PreviewOptions extends ReadOptions {
  /** The database whose language the file is read in. It is English if there is none. */
  location?: string | URL;
}

/** Options of `Vocabulary.build`. */
export interface BuildOptions {
  /** The database to build, in place of the recipe's own. */
  location?: string | URL;
  /** Is called as the build goes on. If it throws, the build is undone. */
  onProgress?: (progress: Progress) => void;
}

/** Options of every edit. */
export interface EditOptions {
  /** The source to edit. The default is `edits`. */
  source?: string;
}

/** Options of `addWords`. */
export interface WordOptions extends EditOptions {
  /** Uses to add to each word, which make it likelier to be suggested. */
  count?: number;
  /**
   * Mark the words as offensive. They are then known, but are suggested only to those who ask for
   * such words.
   */
  offensive?: boolean;
}

/** Options of `define`. */
export interface DefineOptions extends EditOptions {
  /** The term's part of speech in this sense. */
  partOfSpeech?: PartOfSpeech;
  /** Sentences or phrases that use the term in this sense. */
  examples?: Iterable<string>;
}

/** Options of `addSynonyms`. */
export interface AddSynonymsOptions extends EditOptions {
  /** The part of speech in which the terms are synonyms. */
  partOfSpeech?: PartOfSpeech;
  /** The first term finds the others, and they do not find it or each other. */
  oneWay?: boolean;
}

/** Options of `remove`. */
export interface RemoveOptions extends EditOptions {
  /** Remove only this definition of the term. */
  definition?: string;
  /** Remove only the link between the term and this synonym. */
  synonym?: string;
}

/** Takes the next piece of an export. If it returns a promise, the export waits for it. */
export type ExportWriter = (text: string) => unknown;

/** Options for exporting a vocabulary. */
export interface ExportOptions {
  /**
   * The format to write. The default is that of the file's ending, or else `jsonl`, the only one
   * that holds everything.
   */
  format?: ExportFormat;
  /** The sources to write. The default is all but bundled English. */
  sources?: Iterable<string>;
  /** Write bundled English too, unless `sources` is given. */
  all?: boolean;
}

/** Options of `Vocabulary.verify`. */
export interface VerifyOptions {
  /** Build the indexes, totals and models again from the content, if only they are wrong. */
  repair?: boolean;
}
