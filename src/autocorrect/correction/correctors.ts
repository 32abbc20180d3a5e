import { mapInSteps, type Steps } from '../../common/steps.js';
import type { Span } from '../../markup/parts.js';
import type { ProseView } from '../../markup/prose-view.js';
import { Switches } from '../../markup/switches.js';
import {
  applied,
  type CorrectedText,
  type Correction,
  type CorrectionSettings,
} from './corrections.js';
import { isKnownWordIn } from './judgement.js';
import { withOpaqueSpans, type Piece } from './pieces.js';
import type { Proofreader } from './proofreader.js';
import { VerbatimCutter } from './verbatim.js';
import { verdictOn } from './verdict.js';
import { withWordList } from './word-list-verdict.js';

/** Corrects one text. Its pieces must be corrected in order, each before the next is taken. */
export abstract class Corrector {
  protected readonly settings: CorrectionSettings;
  protected readonly switches = new Switches();
  /** Where the next piece starts. */
  protected offset = 0;
  readonly #proofreader: Proofreader;

  constructor(proofreader: Proofreader, settings: CorrectionSettings) {
    this.#proofreader = proofreader;
    this.settings = settings;
  }

  /** The pieces that a chunk of the text completes. */
  abstract piecesOf(chunk: string, isLast: boolean): Iterable<Piece>;

  abstract correct(piece: Piece): Steps<CorrectedText[]>;

  /** Offsets count from the start of the piece. */
  protected *correctionsIn(piece: Piece): Steps<Correction[]> {
    const judgements = yield* this.#proofreader.read(piece);
    if (judgements.length === 0) return [];
    const corrections = yield* mapInSteps(judgements, (judgement) => {
      const verdict = withWordList(verdictOn(judgement, this.settings), judgement);
      const { start, end, term: original } = judgement.suspect;
      const isKnownWord = this.settings.isQuery && isKnownWordIn(judgement);
      return verdict && { start, end, original, ...verdict, ...(isKnownWord && { isKnownWord }) };
    });
    return corrections.filter((correction) => correction !== undefined);
  }
}

export class PlainCorrector extends Corrector {
  readonly #cutter = new VerbatimCutter();

  piecesOf(chunk: string, isLast: boolean): Iterable<Piece> {
    return this.#cutter.cut(chunk, isLast);
  }

  *correct(whole: Piece): Steps<CorrectedText[]> {
    const { switches } = this;
    // Plain text has no syntax for comments, so a switch may stand anywhere but in a code block.
    const comments = whole.opaque ? [] : [{ start: 0, end: whole.text.length }];
    const pieces = this.settings.isQuery
      ? [whole]
      : withOpaqueSpans(whole, yield* switches.read(whole.text, comments));
    const corrected: CorrectedText[] = [];
    for (const piece of pieces) {
      const corrections = (yield* this.correctionsIn(piece)).filter(
        ({ original, start }) => !switches.ignores(original, this.offset + start),
      );
      corrected.push({ text: applied(piece.text, corrections), corrections });
      for (const correction of corrections) {
        correction.start += this.offset;
        correction.end += this.offset;
      }
      this.offset += piece.text.length;
    }
    return corrected;
  }
}

/** A document with markup, and its prose. */
export interface Parsed {
  source: string;
  view: ProseView;
}

/** Stands for whatever follows the last of a document's prose. */
const REST: Piece = { text: '', opaque: true };

/** Proofreads the prose of a document, and carries each correction back to its source. */
export class MarkupCorrector extends Corrector {
  readonly #parsed: Parsed;
  #switchedOff: Span[] = [];
  #copied = 0;

  static *of(
    proofreader: Proofreader,
    settings: CorrectionSettings,
    parsed: Parsed,
  ): Steps<Corrector> {
    const { source, view } = parsed;
    const corrector = new MarkupCorrector(proofreader, settings, parsed);
    corrector.#switchedOff = yield* mapInSteps(
      yield* corrector.switches.read(source, view.comments),
      ({ start, end }) => ({ start: view.inView(start), end: view.inView(end) }),
    );
    return corrector;
  }

  private constructor(proofreader: Proofreader, settings: CorrectionSettings, parsed: Parsed) {
    super(proofreader, settings);
    this.#parsed = parsed;
  }

  /** It has the whole document already. */
  *piecesOf(): Generator<Piece> {
    const prose = { text: this.#parsed.view.text, opaque: false };
    for (const part of withOpaqueSpans(prose, this.#switchedOff))
      yield* part.opaque ? [part] : new VerbatimCutter({ fences: false }).cut(part.text, true);
    yield REST;
  }

  *correct(piece: Piece): Steps<CorrectedText[]> {
    const { source, view } = this.#parsed;
    if (piece === REST) return this.#copyTo(source.length, []);
    const corrections: Correction[] = [];
    for (const found of yield* this.correctionsIn(piece)) {
      if (this.switches.ignores(found.original)) continue;
      const span = { start: this.offset + found.start, end: this.offset + found.end };
      const { start, end } = view.inSource(span);
      const replacement =
        found.replacement === null ? null : view.rewritten(span, found.replacement);
      corrections.push({ ...found, start, end, original: source.slice(start, end), replacement });
    }
    this.offset += piece.text.length;
    return this.#copyTo(
      view.inSource({ start: this.offset - 1, end: this.offset }).end,
      corrections,
    );
  }

  #copyTo(end: number, corrections: Correction[]): CorrectedText[] {
    if (end <= this.#copied) return [];
    const text = applied(this.#parsed.source, corrections, this.#copied, end);
    this.#copied = end;
    return [{ text, corrections }];
  }
}
