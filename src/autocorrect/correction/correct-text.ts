import { Pacer } from '../../common/pacer.js';
import {
  proseOf,
  wholeDocument,
  type MarkupFormat,
  type ProseReader,
  type TextFormat,
} from '../../markup/formats.js';
import { Switches } from '../../markup/switches.js';
import { holding, type IndexAccess } from '../../repository/indexes.js';
import type { Scored } from '../../repository/types.js';
import type { SpellingIndex } from '../spelling-index.js';
import { piecesOf, withOpaqueSpans, type Piece } from './pieces.js';
import { Proofreader } from './proofreader.js';
import type { ProofreadingSettings } from './judgement.js';
import { withWordList } from './word-list-verdict.js';
import { withVerbatimParts } from './verbatim.js';
import { verdictOn } from './verdict.js';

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

type Chunks = AsyncIterable<string> | Iterable<string>;

/** Gives the corrected text in pieces, each with its corrections, placed within the whole input. */
export function correctChunks(
  access: IndexAccess<SpellingIndex>,
  chunks: Chunks,
  settings: CorrectionSettings,
): AsyncGenerator<CorrectedText> {
  const pacer = new Pacer();
  const proofreader = new Proofreader(access, settings, pacer);
  const check = async (piece: Piece): Promise<Correction[]> =>
    pacer.flatMap(await proofreader.read(piece), (judgement): Correction[] => {
      const verdict = withWordList(verdictOn(judgement, settings), judgement);
      const { start, end, term: original } = judgement.suspect;
      return verdict ? [{ start, end, original, ...verdict }] : [];
    });
  const { format = 'text', isQuery = false, readProse = proseOf } = settings;
  return format === 'text'
    ? correctPlain(chunks, check, isQuery)
    : correctMarkup(chunks, check, format, readProse);
}

async function* correctPlain(
  chunks: Chunks,
  check: (piece: Piece) => Promise<Correction[]>,
  isQuery: boolean,
): AsyncGenerator<CorrectedText> {
  const switches = new Switches();
  let offset = 0;
  for await (const whole of withVerbatimParts(piecesOf(chunks))) {
    // Plain text has no syntax for comments, so a switch may stand anywhere but in a code block.
    const comments = whole.opaque || isQuery ? [] : [{ start: 0, end: whole.text.length }];
    for (const piece of withOpaqueSpans(whole, await switches.read(whole.text, comments))) {
      const corrections = (await check(piece)).filter(
        ({ original, start }) => !switches.ignores(original, offset + start),
      );
      const text = applied(piece.text, corrections);
      for (const correction of corrections) {
        correction.start += offset;
        correction.end += offset;
      }
      yield { text, corrections };
      offset += piece.text.length;
    }
  }
}

/** Proofreads the prose of a document, and carries each correction back to its source. */
async function* correctMarkup(
  chunks: Chunks,
  check: (piece: Piece) => Promise<Correction[]>,
  format: MarkupFormat,
  readProse: ProseReader,
): AsyncGenerator<CorrectedText> {
  const source = await wholeDocument(chunks);
  if (source === '') return;
  const view = await readProse(source, format);
  const switches = new Switches();
  const switchedOff = await new Pacer().map(
    await switches.read(source, view.comments),
    ({ start, end }) => ({ start: view.inView(start), end: view.inView(end) }),
  );
  let [offset, copied] = [0, 0];
  for (const part of withOpaqueSpans({ text: view.text, opaque: false }, switchedOff)) {
    const pieces = part.opaque
      ? [part]
      : withVerbatimParts(piecesOf([part.text]), { fences: false });
    for await (const piece of pieces) {
      const corrections: Correction[] = [];
      for (const found of await check(piece)) {
        if (switches.ignores(found.original)) continue;
        const span = { start: offset + found.start, end: offset + found.end };
        const { start, end } = view.inSource(span);
        const replacement =
          found.replacement === null ? null : view.rewritten(span, found.replacement);
        corrections.push({ ...found, start, end, original: source.slice(start, end), replacement });
      }
      offset += piece.text.length;
      const { end } = view.inSource({ start: offset - 1, end: offset });
      if (end > copied) yield { text: applied(source, corrections, copied, end), corrections };
      copied = Math.max(copied, end);
    }
  }
  if (copied < source.length) yield { text: source.slice(copied), corrections: [] };
}

/** The whole text sees one state of the vocabulary, where each piece of a stream sees the latest. */
export function correctWhole(
  access: IndexAccess<SpellingIndex>,
  text: string,
  settings: CorrectionSettings,
): Promise<CorrectedText> {
  return access.read(async (_, held) => {
    const whole: CorrectedText = { text: '', corrections: [] };
    for await (const piece of correctChunks(holding(access, held), [text], settings)) {
      whole.text += piece.text;
      for (const correction of piece.corrections) whole.corrections.push(correction);
    }
    return whole;
  });
}
