import { stripVTControlCharacters } from 'node:util';
import { UNSPACED } from '../../text/search-tokens.js';
import { tokenize } from '../../text/tokens.js';
import type { Omissions } from '../shared/omissions.js';

export interface Occurrence {
  word: string;
  line: number;
  /** It opens a sentence, a line or a quotation, so a capital says nothing. */
  opens: boolean;
  /** Only space parts it from the word before. */
  follows: boolean;
}

/** The most text without a space or a comma that is held back for the next chunk. */
const MAX_RUN = 8192;

/** A shorter line was ended by its writer, not wrapped. */
const WRAPPED_LINE_LENGTH = 40;

const LETTERS = /^\p{L}+$/u;
const ADDRESS_OR_MARKUP = /:\/\/|[@\\=<>{}]|^\W*www\.|^[("'`]*[~.]*\/|^--?\p{L}|\/.*\//u;
const PIECE = /[\p{L}\p{M}\p{N}\u00ad]+(?:(?:['’./\u2010-]|_+)[\p{L}\p{M}\p{N}\u00ad]+)*/gu;
const CODE = /[\p{N}_.]/u;
const OPENS_SENTENCE = /[.!?…:。！？¿¡"“„«»‘([•*#—–|]/;

/** Finds the words of a text that arrives in chunks, cut anywhere. */
export class Scanner {
  readonly #onWord: (occurrence: Occurrence) => void;
  readonly #omissions: Omissions;
  readonly #segmenter: Intl.Segmenter;
  #held = '';
  #line = 1;
  #column = 0;
  #opens = true;
  #follows = false;
  #startsLine = true;
  #inLongRun = false;
  /** The field before ended in a hyphen, and is counted only if its line goes on. */
  #hyphenated?: string;
  #dropsNext = false;

  constructor(language: string, omissions: Omissions, onWord: (occurrence: Occurrence) => void) {
    this.#segmenter = new Intl.Segmenter(language, { granularity: 'word' });
    this.#omissions = omissions;
    this.#onWord = onWord;
  }

  write(chunk: string, line = this.#line): void {
    this.#line = line;
    const parts = (this.#held + chunk).split(/(\s)/);
    this.#held = parts.pop()!;
    for (let at = 0; at < parts.length; at += 2) {
      this.#endField(parts[at]);
      if (parts[at + 1] === '\n') this.#endLine();
      else if (parts[at + 1] === '\t') this.#interrupt(true);
    }
    if (this.#held.length > MAX_RUN) this.#shortenHeld();
  }

  end(): void {
    this.write(' ');
  }

  #shortenHeld(): void {
    const pieces = this.#held.split(/(?<=[,;。、，！？])/);
    this.#held = pieces.pop()!;
    for (const piece of pieces) this.#endField(piece);
    if (this.#held.length <= MAX_RUN) return;
    if (!this.#inLongRun) {
      this.#omissions.note('Skipped long runs of text with no space', this.#held, this.#line);
    }
    this.#inLongRun = true;
    this.#held = '';
  }

  #endField(field: string): void {
    this.#column += field.length + 1;
    if (this.#inLongRun) {
      this.#inLongRun = false;
      return this.#interrupt(false);
    }
    if (field === '') return;
    if (this.#hyphenated) this.#scan(this.#hyphenated);
    this.#hyphenated = undefined;
    if (this.#dropsNext) this.#interrupt(OPENS_SENTENCE.test(field));
    else if (/\p{L}[-\u00ad\u2010]$/u.test(field)) this.#hyphenated = field;
    else this.#scan(field);
    this.#dropsNext = false;
  }

  #endLine(): void {
    // `exam-` and `ple` are not words, and `well-` and `known` are not one.
    this.#dropsNext = this.#hyphenated !== undefined;
    this.#hyphenated = undefined;
    if (this.#column <= WRAPPED_LINE_LENGTH) this.#follows = false;
    this.#opens = this.#startsLine = true;
    this.#column = 0;
    this.#line++;
  }

  #interrupt(opens: boolean): void {
    this.#follows = false;
    this.#opens ||= opens;
  }

  #scan(field: string): void {
    if (LETTERS.test(field)) return this.#letters(field);
    if (field.includes('\x1b')) field = stripVTControlCharacters(field);
    if (ADDRESS_OR_MARKUP.test(field)) return this.#interrupt(OPENS_SENTENCE.test(field.slice(-2)));
    let end = 0;
    for (const { 0: piece, index } of field.matchAll(PIECE)) {
      if (index > end) this.#interrupt(OPENS_SENTENCE.test(field.slice(end, index)));
      end = index + piece.length;
      if (CODE.test(piece) && !UNSPACED.test(piece)) {
        this.#interrupt(false);
        continue;
      }
      for (const { term, start } of tokenize(piece)) {
        if (start > 0) this.#interrupt(false);
        this.#letters(term);
      }
    }
    if (end < field.length) this.#interrupt(OPENS_SENTENCE.test(field.slice(end)));
  }

  #letters(run: string): void {
    if (run.length > MAX_RUN || !UNSPACED.test(run)) return this.#word(run);
    for (const { segment } of this.#segmenter.segment(run)) this.#word(segment);
  }

  #word(word: string): void {
    if (CODE.test(word)) return this.#interrupt(false);
    // A capital after a line end more often starts a new item than goes on with a sentence.
    const follows = this.#follows && !(this.#startsLine && /^\p{Lu}/u.test(word));
    this.#onWord({ word, line: this.#line, opens: this.#opens, follows });
    this.#follows = true;
    this.#opens = this.#startsLine = false;
  }
}
