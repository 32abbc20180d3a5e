import type { ProseReader, TextFormat } from '../../markup/formats.js';
import type { Scored } from '../../repository/types.js';
import type { ProofreadingSettings } from './judgement.js';

/** A misspelling that was found in a text. */
export interface Correction {
  /** The UTF-16 index at which it starts. */
  start: number;
  /** The UTF-16 index just after its end. */
  end: number;
  /** The text as it was written. */
  original: string;
  /** What took its place, or null if no suggestion was sure enough and the original stays. */
  replacement: string | null;
  /** The words that may have been meant, likeliest first. */
  suggestions: Scored[];
}

/** A query's corrections also tell of known words that are probably slips. */
export interface QueryCorrection extends Correction {
  isKnownWord?: true;
}

/** The result of correcting a text. */
export interface CorrectedText {
  /** The text with its replacements made. */
  text: string;
  /** Every misspelling that was replaced or only reported, in the order of the text. */
  corrections: Correction[];
}

export interface CorrectionSettings extends ProofreadingSettings {
  threshold: number;
  limit: number;
  format?: TextFormat;
  readProse?: ProseReader;
}

/** The text between two offsets, with the corrections that lie there made. */
export function applied(
  text: string,
  corrections: Correction[],
  from = 0,
  to = text.length,
): string {
  let result = '';
  let copied = from;
  for (const { start, end, original, replacement } of corrections) {
    result += text.slice(copied, start) + (replacement ?? original);
    copied = end;
  }
  return result + text.slice(copied, to);
}
