import type { IndexAccess } from '../../indexes.js';
import type { Scored } from '../../types.js';
import type { SpellingIndex } from '../spelling-index.js';
import { piecesOf } from './pieces.js';
import { Proofreader, type ReadingSettings } from './proofreader.js';
import { withVerbatimParts } from './verbatim.js';
import { verdictOn } from './verdict.js';

/** A misspelt span. `start` and `end` are UTF-16 indexes into the input. */
export interface Correction {
  start: number;
  end: number;
  original: string;
  /** Null when no suggestion is sure enough, and the text keeps the original. */
  replacement: string | null;
  suggestions: Scored[];
}

export interface CorrectedText {
  text: string;
  corrections: Correction[];
}

export interface CorrectionSettings extends ReadingSettings {
  threshold: number;
  limit: number;
}

export function applied(text: string, corrections: Correction[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, original, replacement } of corrections) {
    result += text.slice(copied, start) + (replacement ?? original);
    copied = end;
  }
  return result + text.slice(copied);
}

/** Gives the corrected text in pieces, each with its corrections, placed within the whole input. */
export async function* correctChunks(
  access: IndexAccess<SpellingIndex>,
  chunks: AsyncIterable<string> | Iterable<string>,
  settings: CorrectionSettings,
): AsyncGenerator<CorrectedText> {
  const proofreader = new Proofreader(access, settings);
  let offset = 0;
  for await (const piece of withVerbatimParts(piecesOf(chunks))) {
    const corrections = (await proofreader.read(piece)).flatMap((judgement): Correction[] => {
      const verdict = verdictOn(judgement, settings);
      const { start, end, term: original } = judgement.suspect;
      return verdict ? [{ start, end, original, ...verdict }] : [];
    });
    const text = applied(piece.text, corrections);
    for (const correction of corrections) {
      correction.start += offset;
      correction.end += offset;
    }
    yield { text, corrections };
    offset += piece.text.length;
  }
}

export async function correctWhole(
  access: IndexAccess<SpellingIndex>,
  text: string,
  settings: CorrectionSettings,
): Promise<CorrectedText> {
  const whole: CorrectedText = { text: '', corrections: [] };
  if (text === '') return access.read(async () => whole);
  for await (const piece of correctChunks(access, [text], settings)) {
    whole.text += piece.text;
    for (const correction of piece.corrections) whole.corrections.push(correction);
  }
  return whole;
}
