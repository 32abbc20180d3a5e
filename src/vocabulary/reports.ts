import type { Format } from '../readers/format-names.js';
import type { ImportWarning } from '../readers/reader.js';

/** How much a source holds of each kind. */
export interface Counts {
  words: number;
  definitions: number;
  /** Senses and rules that hold two terms or more. */
  synonyms: number;
  relations: number;
  forms: number;
  pronunciations: number;
  pairs: number;
  misspellings: number;
  blocks: number;
}

export interface Source {
  name: string;
  /** It is a part of bundled English. */
  builtIn: boolean;
  weight: number;
  counts: Counts;
}

export interface ImportReport {
  source: string;
  /** There was a source of this name before. */
  replaced: boolean;
  /** What the files were read as. */
  formats: Format[];
  counts: Counts;
  /** What was skipped or could not be honoured: the first 1,000. */
  warnings: ImportWarning[];
  warningCount: number;
}

/** What an import would make of a file. */
export interface Preview extends Pick<ImportReport, 'warnings' | 'warningCount'> {
  format: Format;
  /** The first 10, as they would stand in a JSON Lines file, each with its `line` if it has one. */
  records: { type: string; line?: number; [field: string]: unknown }[];
  recordCount: number;
}

export interface BuildReport {
  imported: ImportReport[];
  unchanged: string[];
  /** Sources that an earlier build made, and that the recipe no longer lists. */
  removed: string[];
}

export interface ExportReport {
  /** What the format cannot hold, and how much of it was left out. */
  omitted: Record<string, number>;
}

export interface Progress {
  /** `indexing` is the last step, and comes once all is read. */
  stage: 'reading' | 'indexing';
  source: string;
  bytes: number;
  totalBytes: number;
}
