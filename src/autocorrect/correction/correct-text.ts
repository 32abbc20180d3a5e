import { Pacer } from '../../common/pacer.js';
import { awaited, finish, mapInSteps, type Steps } from '../../common/steps.js';
import { proseOf, wholeDocument, type ProseReader, type TextFormat } from '../../markup/formats.js';
import type { ProseView } from '../../markup/prose-view.js';
import { Switches } from '../../markup/switches.js';
import type { Access, Job } from '../../repository/access.js';
import type { Scored } from '../../repository/types.js';
import type { Analyzer } from '../../text/analyzer.js';
import type { SpellingIndex } from '../spelling-index.js';
import { withOpaqueSpans, type Piece } from './pieces.js';
import { Proofreader } from './proofreader.js';
import type { ProofreadingSettings } from './judgement.js';
import { withWordList } from './word-list-verdict.js';
import { cutAroundVerbatim } from './verbatim.js';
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

/** A document with markup, and its prose. */
interface Parsed {
  source: string;
  view: ProseView;
}

/** The work on one part of a text, which gives it corrected. Parts must be finished in order. */
type Part = Steps<CorrectedText[]>;

function* correctionsIn(
  piece: Piece,
  proofreader: Proofreader,
  settings: CorrectionSettings,
): Steps<Correction[]> {
  const corrections = yield* mapInSteps(yield* proofreader.read(piece), (judgement) => {
    const verdict = withWordList(verdictOn(judgement, settings), judgement);
    const { start, end, term: original } = judgement.suspect;
    return verdict && { start, end, original, ...verdict };
  });
  return corrections.filter((correction) => correction !== undefined);
}

/** Takes the chunks of a plain text, and gives the parts that each completes. */
function plainParts(
  proofreader: Proofreader,
  settings: CorrectionSettings,
): (chunk: string, isLast: boolean) => Iterable<Part> {
  const cut = cutAroundVerbatim();
  const switches = new Switches();
  let offset = 0;
  function* correct(whole: Piece): Part {
    // Plain text has no syntax for comments, so a switch may stand anywhere but in a code block.
    const comments = whole.opaque || settings.isQuery ? [] : [{ start: 0, end: whole.text.length }];
    const corrected: CorrectedText[] = [];
    for (const piece of withOpaqueSpans(whole, yield* switches.read(whole.text, comments))) {
      const corrections = (yield* correctionsIn(piece, proofreader, settings)).filter(
        ({ original, start }) => !switches.ignores(original, offset + start),
      );
      corrected.push({ text: applied(piece.text, corrections), corrections });
      for (const correction of corrections) {
        correction.start += offset;
        correction.end += offset;
      }
      offset += piece.text.length;
    }
    return corrected;
  }
  return function* (chunk, isLast) {
    for (const piece of cut(chunk, isLast)) yield correct(piece);
  };
}

/** Proofreads the prose of a document, and carries each correction back to its source. */
function* markupParts(
  proofreader: Proofreader,
  settings: CorrectionSettings,
  { source, view }: Parsed,
): Steps<Iterable<Part>> {
  const switches = new Switches();
  const switchedOff = yield* mapInSteps(
    yield* switches.read(source, view.comments),
    ({ start, end }) => ({ start: view.inView(start), end: view.inView(end) }),
  );
  let [offset, copied] = [0, 0];
  function copyTo(end: number, corrections: Correction[]): CorrectedText[] {
    if (end <= copied) return [];
    const text = applied(source, corrections, copied, end);
    copied = end;
    return [{ text, corrections }];
  }
  function* correct(piece: Piece): Part {
    const corrections: Correction[] = [];
    for (const found of yield* correctionsIn(piece, proofreader, settings)) {
      if (switches.ignores(found.original)) continue;
      const span = { start: offset + found.start, end: offset + found.end };
      const { start, end } = view.inSource(span);
      const replacement =
        found.replacement === null ? null : view.rewritten(span, found.replacement);
      corrections.push({ ...found, start, end, original: source.slice(start, end), replacement });
    }
    offset += piece.text.length;
    return copyTo(view.inSource({ start: offset - 1, end: offset }).end, corrections);
  }
  function* parts(): Generator<Part> {
    for (const part of withOpaqueSpans({ text: view.text, opaque: false }, switchedOff)) {
      const pieces = part.opaque ? [part] : cutAroundVerbatim({ fences: false })(part.text, true);
      for (const piece of pieces) yield correct(piece);
    }
    yield awaited(copyTo(source.length, []));
  }
  return parts();
}

/** Undefined for plain text. */
export async function parseMarkup(
  chunks: Chunks,
  { format = 'text', readProse = proseOf }: CorrectionSettings,
): Promise<Parsed | undefined> {
  if (format === 'text') return undefined;
  const source = await wholeDocument(chunks);
  return { source, view: await readProse(source, format) };
}

/** Gives the corrected text in pieces, each with its corrections, placed within the whole input. */
export async function* correctChunks(
  access: Access<SpellingIndex>,
  chunks: Chunks,
  settings: CorrectionSettings,
): AsyncGenerator<CorrectedText> {
  const proofreader = new Proofreader((job) => access.steps(job, false), access.analyzer, settings);
  const pacer = new Pacer();
  async function* finished(parts: Iterable<Part>): AsyncGenerator<CorrectedText> {
    for (const part of parts) yield* await finish(part, pacer);
  }
  const parsed = await parseMarkup(chunks, settings);
  if (parsed) return yield* finished(await finish(markupParts(proofreader, settings, parsed)));
  const partsOf = plainParts(proofreader, settings);
  for await (const chunk of chunks) yield* finished(partsOf(chunk, false));
  yield* finished(partsOf('', true));
}

export function correctWhole(
  analyzer: Analyzer,
  text: string | Parsed,
  settings: CorrectionSettings,
): Job<SpellingIndex, CorrectedText> {
  return function* (index) {
    const proofreader = new Proofreader((job) => job(index), analyzer, settings);
    const parts =
      typeof text === 'string'
        ? plainParts(proofreader, settings)(text, true)
        : yield* markupParts(proofreader, settings, text);
    const whole: CorrectedText = { text: '', corrections: [] };
    for (const part of parts) {
      for (const piece of yield* part) {
        whole.text += piece.text;
        for (const correction of piece.corrections) whole.corrections.push(correction);
      }
    }
    return whole;
  };
}
