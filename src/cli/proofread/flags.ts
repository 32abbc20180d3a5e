import type { CorrectionOptions } from '../../autocorrect/auto-correct.js';
import { formatOfFile } from '../../markup/formats.js';

export interface Flags extends CorrectionOptions {
  db?: string;
  json?: boolean;
  encoding?: string;
  words?: string[];
  include?: string[];
  exclude?: string[];
  github?: boolean;
  write?: boolean;
  diff?: boolean;
}

/** The library's options for one file. */
export function optionsFor(file: string, flags: Flags): CorrectionOptions {
  return { ...flags, format: flags.format ?? formatOfFile(file) };
}
