import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { type WritingSystem, alphabetOf, ALPHABETS } from './alphabets.js';
import { accentedWords, Oddness } from './oddness.js';

/** This many bytes of words beyond ASCII settle the code page. */
const SAMPLE_BYTES = 8192;

/** Real text has a few such words: `кВт`, `Fußball²`. */
const MAX_NONSENSE_SHARE = 0.1;

/** Another language's code page is less likely, so it must do clearly better. */
const FOREIGN = { factor: 1.1, margin: 2 };

/** One stray sign among many words is no reason to prefer another encoding. */
const LEAD_A_WORD = 0.02;

/** No byte below `@` is ever part of a letter of two bytes. */
const FIELD = /[@-\xff]+/g;
const HIGH = /[\x80-\xff]/;
const LIKE_UTF8 =
  /(?<![\x80-\xff])(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,64}(?![\x80-\xff])/g;

const LATIN_OR_SIGN = /[\xa0-\u017f\u2010-\u2122]/;

const SHOWN_LENGTH = 40;

/** What stops the reading, and the offset of a byte on its line. */
export interface Objection {
  at: number;
  cause: string;
}

const bytesOf = (field: string): Buffer => Buffer.from(field, 'latin1');

/** Says whether bytes, as they arrive, are sensible in the Windows code page of a language. */
export class CodePageJudge {
  readonly #alphabet: WritingSystem;
  readonly #own: Oddness;
  readonly #rivals: { encoding: string; alphabet: WritingSystem; oddness: Oddness }[];
  /** Each different field counts once. It has a character for each byte. */
  readonly #seen = new Set<string>();
  #sampleBytes = 0;

  constructor(language: string) {
    const own = alphabetOf(language);
    this.#alphabet = own;
    this.#own = new Oddness(own);
    this.#rivals = [own, ...ALPHABETS.filter(({ page }) => page !== own.page)].flatMap((alphabet) =>
      [alphabet.page, ...alphabet.others]
        .filter((encoding) => encoding !== own.page)
        .map((encoding) => ({ encoding, alphabet, oddness: new Oddness(alphabet) })),
    );
  }

  get page(): string {
    return this.#alphabet.page;
  }

  decode(bytes: Buffer): string {
    return iconv.decode(bytes, this.page);
  }

  /** The first word beyond ASCII or, if there are only signs, the first sign. */
  example(bytes: Buffer): { word: string; at: number } {
    const fields = [...bytes.toString('latin1').matchAll(FIELD)].filter(([each]) =>
      HIGH.test(each),
    );
    const hasLetter = ([field]: RegExpExecArray): boolean =>
      /(?![A-Za-z])\p{L}/u.test(this.decode(bytesOf(field)));
    const { 0: field, index } = fields.find(hasLetter) ?? fields[0];
    return { word: shown(field, this.page), at: index };
  }

  /** The offset of the first word that makes more sense as UTF-8, or -1. */
  findUtf8(bytes: Buffer): number {
    const text = bytes.toString('latin1');
    for (const { 0: run, index } of text.matchAll(LIKE_UTF8)) {
      const before = /[A-Za-z]*$/.exec(text.slice(Math.max(0, index - 3), index))![0];
      const after = /^[@-~]*/.exec(text.slice(index + run.length, index + run.length + 3))![0];
      const word = bytesOf(before + run + after);
      if (!isUtf8(word)) continue;
      const [own, utf8] = [this.decode(word), word.toString()].map((reading) =>
        this.#oddnessOf(reading),
      );
      // Two bytes are often valid UTF-8 by chance: `Ні`, `么`, `ﾐｽ`.
      const isLikelier = utf8.nonsense === 0 && utf8.points < own.points;
      const { script, levels } = this.#alphabet;
      const isSure = levels
        ? run >= '\xe0' && own.points > 2
        : !script || [script, LATIN_OR_SIGN].some((usual) => usual.test(word.toString()));
      if ((isLikelier && isSure) || (run.length > 2 && own.nonsense > 0)) return index;
    }
    return -1;
  }

  /** Takes the next bytes, which must not end inside a word, and their text. */
  objectionTo(bytes: Buffer, text: string): Objection | undefined {
    const hasHole = text.includes('\ufffd');
    if (this.#sampleBytes >= SAMPLE_BYTES && !hasHole) return undefined;
    const fields = new Map<string, number>();
    let hole: string | undefined;
    for (const { 0: field, index } of bytes.toString('latin1').matchAll(FIELD)) {
      if (!HIGH.test(field)) continue;
      const isHole = hasHole && !hole && this.decode(bytesOf(field)).includes('\ufffd');
      if (isHole) hole = field;
      else if (this.#sampleBytes >= SAMPLE_BYTES || this.#seen.has(field)) continue;
      fields.set(field, index);
      this.#seen.add(field);
      this.#sampleBytes += field.length;
    }
    if (fields.size === 0) return undefined;

    const all = [...fields.keys()];
    const fresh = bytesOf(all.map((field) => field.slice(0, SAMPLE_BYTES)).join(' '));
    this.#own.add(this.decode(fresh));
    for (const { encoding, oddness } of this.#rivals) oddness.add(iconv.decode(fresh, encoding));
    const rival = this.#betterRival();
    if (!hole && !rival && isSensible(this.#own)) return undefined;

    const isNonsense = (field: string): boolean =>
      this.#oddnessOf(this.decode(bytesOf(field))).nonsense > 0;
    const field =
      (rival || !hole ? all.find(isNonsense) : hole) ??
      all.find((each) => rival && shown(each, rival) !== shown(each, this.page)) ??
      all[0];
    const hint = rival ? ` It may be ${rival}, which gives "${shown(field, rival)}".` : '';
    return {
      at: fields.get(field)!,
      cause: `this is not UTF-8, and ${this.page} gives "${shown(field, this.page)}".${hint}`,
    };
  }

  #oddnessOf(text: string): Oddness {
    return new Oddness(this.#alphabet).add(text);
  }

  /** The encoding that makes the most sense so far, if it makes more than our own. */
  #betterRival(): string | undefined {
    let best: string | undefined;
    let least = this.#own.points - this.#own.words * LEAD_A_WORD;
    for (const { encoding, alphabet, oddness } of this.#rivals) {
      let { points } = oddness;
      // A letter of two bytes has one chance to be odd, where two letters have two.
      if (alphabet.levels && !this.#alphabet.levels) points *= 2;
      if (alphabet !== this.#alphabet) points = points * FOREIGN.factor + FOREIGN.margin;
      // One letter, of a loan or merely rare, does not outweigh the usual code page.
      else points += alphabet.script ? 1 : 0.5;
      if (points < least && isSensible(oddness)) [best, least] = [encoding, points];
    }
    return best;
  }
}

const isSensible = ({ words, nonsense }: Oddness): boolean =>
  nonsense <= words * MAX_NONSENSE_SHARE;

function shown(field: string, encoding: string): string {
  const text = iconv.decode(bytesOf(field), encoding);
  const word = accentedWords(text)[0] ?? text;
  const start = Math.max(0, word.search(/[^A-Za-z]/) - SHOWN_LENGTH / 2);
  return word.slice(start, start + SHOWN_LENGTH);
}
