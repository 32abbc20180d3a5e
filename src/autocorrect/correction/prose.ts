import { CODE, GAP } from '../../markup/prose-view.js';

/** Signs that a field is a number, code, address, path, flag, call or identifier. */
const NOT_PROSE =
  /[\p{N}_@#$%^&=+|~`<>{}\\/]|[\p{L}\p{M}](?:[.:*]|::)\p{L}|\p{L}(?:[([]|[)\]]\p{L})|^\W*(?<![-.])(?:--?|\.)\p{L}/u;

/** Markdown's `_emphasis_`, which is no identifier. */
const EMPHASIS = /^(\P{L}*?)_([^_]+)_(\P{L}*)$/u;

/** What is left of a field without the quotes, brackets and stops around it. */
const CORE = /^["'“‘«([*]*(.*?)["'”’»)*.,;:!?]*$/su;

const WORD = String.raw`\p{L}[\p{Ll}\p{M}'’]`;
const ALTERNATIVE = `(?:${WORD}{3,}|and|or|he|she|his|her|him|yes|no|on|off|in|out)`;

/** Before a slash, these open a path, a branch or a media type. */
const FOLDER =
  '(?:application|assets|audio|build|components|config|dist|docs|examples?|feature|images?|node|' +
  'origin|packages|public|scripts|tests?|text|tools|types|utils|vendor|video)/';

/** Fields that have a sign of code and are prose all the same. */
const PROSE_SHAPES = new RegExp(
  `^(?:${[
    // sender/receiver
    `(?!${FOLDER})${ALTERNATIVE}/${ALTERNATIVE}`,
    // A citation, weird[2], but no index, row[0]
    String.raw`(?:${WORD}{3,}|${WORD}+[.,;:!?"”]+)(?:\[\^?[1-9][\d,–-]*\])+`,
    String.raw`${WORD}{2,}\(e?s`,
    // 10-year-old
    String.raw`[$£€]?\d[\d.,]*(?:%|st|nd|rd|th)?(?:-${WORD}+)+`,
    // A lost space, ate.Tomorrow, but no member, fs.Stats
    String.raw`(?=\p{Ll}*[aeiouy])\p{Ll}{3,}\.\p{Lu}[\p{Ll}'’]*`,
  ].join('|')})$`,
  'u',
);

/** The first part of a word that is broken at a line end. */
const BROKEN = /^-[\r\n]/;

const DIGIT = /\d/;

const LONGEST_FIELD = 200;

/** Fields end at these. A backtick is one only as a part of a code span. */
const SEPARATOR = new RegExp(`[\\s—…${GAP}]`);

/** Tells the words of sentences from those in anything else. Ask about places in ascending order. */
export class ProseFinder {
  readonly #text: string;
  #fieldEnd = 0;
  #isProse = true;
  #codeSpan: RegExpExecArray | null;
  #lastCodeEnd = -1;
  readonly #codeSpans = new RegExp(`${CODE}|\`[^\`\\r\\n]+\`(?!${GAP}\`)`, 'g');

  constructor(text: string) {
    this.#text = text;
    this.#codeSpan = this.#codeSpans.exec(text);
  }

  isProseAt(index: number): boolean {
    const text = this.#text;
    while (this.#codeSpan && this.#codeSpans.lastIndex <= index) {
      this.#lastCodeEnd = this.#codeSpans.lastIndex;
      this.#codeSpan = this.#codeSpans.exec(text);
    }
    const nextCode = this.#codeSpan?.index ?? Infinity;
    if (nextCode < index || DIGIT.test(text[index])) return false;
    if (index < this.#fieldEnd) return this.#isProse;

    let [start, end] = [index, index];
    while (start > Math.max(0, this.#lastCodeEnd) && !SEPARATOR.test(text[start - 1])) start--;
    while (end < Math.min(text.length, nextCode) && !SEPARATOR.test(text[end])) end++;
    this.#fieldEnd = end;
    let field = text.slice(start, end);
    // Letters that touch code are an affix of it, as in `map`ped. After a hyphen they are a word.
    if (start === this.#lastCodeEnd)
      field = field.replace(/^(?=['’]?\p{L})/u, '`').replace(/^-/, '');
    if (end === nextCode) field = field.replace(/(?<=\p{L})$/u, '`');
    return (this.#isProse = !BROKEN.test(text.slice(end - 1, end + 1)) && isProse(field));
  }
}

function isProse(field: string): boolean {
  if (field.length > LONGEST_FIELD) return false;
  const plain = field.replace(EMPHASIS, '$1$2$3');
  return !NOT_PROSE.test(plain) || PROSE_SHAPES.test(plain.replace(CORE, '$1'));
}
