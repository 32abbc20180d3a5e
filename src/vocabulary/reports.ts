import type { Format } from '../readers/format-names.js';
import type { ImportWarning } from '../readers/reader.js';

/** How much a source holds of each kind. */
export interface Counts {
  /** The number of words and phrases. */
  words: number;
  /** The number of definitions. */
  definitions: number;
  /** The number of senses and rules that hold two terms or more. */
  synonyms: number;
  /** The number of links such as antonyms and broader terms. */
  relations: number;
  /** The number of inflections and other spellings. */
  forms: number;
  /** The number of pronunciations. */
  pronunciations: number;
  /** The number of counted word pairs. */
  pairs: number;
  /** The number of misspellings for the spelling models to learn from. */
  misspellings: number;
  /** The number of blocked words and synonym pairs. */
  blocks: number;
}

/** A named part of a database, such as one imported file, which is replaced or removed whole. */
export interface Source {
  /** The source's name. */
  name: string;
  /** Whether it is a part of bundled English. */
  builtIn: boolean;
  /** How much its word counts weigh beside those of other sources. */
  weight: number;
  /** How much it holds. */
  counts: Counts;
}

/** The result of an import. */
export interface ImportReport {
  /** The name of the source that was made. */
  source: string;
  /** Whether it replaced a source of the same name. */
  replaced: boolean;
  /** What the files were read as. */
  formats: Format[];
  /** How much the source now holds. */
  counts: Counts;
  /** What was skipped or could not be honoured: the first 1,000. */
  warnings: ImportWarning[];
  /** The number of warnings, including any that are not listed. */
  warningCount: number;
}

/** What an import would make of a file. */
export interface Preview extends Pick<ImportReport, 'warnings' | 'warningCount'> {
  /** The format that the file would be read as. */
  format: Format;
  /**
   * The first 10 records, as they would stand in a JSON Lines file. Each has its `line`, if that is
   * known.
   */
  records: { type: string; line?: number; [field: string]: unknown }[];
  /** The number of records in the whole file. */
  recordCount: number;
}

/** The result of `Vocabulary.build`. */
export interface BuildReport {
  /** A report for each source that was new or had changed. */
  imported: ImportReport[];
  /** The names of the sources that were skipped because they had not changed. */
  unchanged: string[];
  /** Sources that an earlier build made, and that the recipe no longer lists. */
  removed: string[];
}

/** A word, or one of its definitions or synonyms, that a source did not hold. */
export interface MissingEntry {
  /** The source that was searched. */
  source: string;
  /** The word or phrase. */
  term: string;
  /** The definition, if only that was to go. */
  definition?: string;
  /** The synonym, if only that was to go. */
  synonym?: string;
}

/** The result of a batch of edits. */
export interface BatchReport {
  /** What `remove` and `unblock` did not find. */
  missing: MissingEntry[];
  /** The terms that were added, but that a block still hides. */
  blocked: string[];
}

/** The result of an export. */
export interface ExportReport {
  /** What the format cannot hold, and how much of it was left out. */
  omitted: Record<string, number>;
}

/** How far an import or a build has come. */
export interface Progress {
  /** What is being done. `indexing` is the last step, and comes once everything is read. */
  stage: 'reading' | 'indexing';
  /** The name of the source that is being imported. */
  source: string;
  /** The number of bytes read so far. */
  bytes: number;
  /** The number of bytes to read in all. */
  totalBytes: number;
}
