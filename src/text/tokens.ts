/** A word of a text. */
export interface Token {
  /** The word. */
  term: string;
  /** The UTF-16 index at which it starts. */
  start: number;
  /** The UTF-16 index just after its end. */
  end: number;
}

/** Pasted text has these inside words. In Thai or Khmer, a zero-width space parts two. */
const INVISIBLE_JOINT = /[\u200b\u2060\ufeff](?=\p{Ll})/u;

const WORD = new RegExp(
  String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}\u00ad]*(?:(?:['’‘´](?=\p{L})|${INVISIBLE_JOINT.source})[\p{L}\p{M}]+)*`,
  'yu',
);

const APOSTROPHE = 0x27;

const isAsciiAlphanumeric = (unit: number): boolean =>
  ((unit | 0x20) - 0x61) >>> 0 < 26 || (unit - 0x30) >>> 0 < 10;

/** Runs of letters, marks and digits, with the apostrophes inside them. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
    // Plain words are scanned here, which is quicker. The pattern takes all that may be more.
    let unit = 0;
    for (end = start; end < text.length && isAsciiAlphanumeric((unit = text.charCodeAt(end)));)
      end++;
    if (unit > 0x7f || (unit === APOSTROPHE && end > start)) {
      WORD.lastIndex = start;
      if (!WORD.test(text)) {
        end = start + (text.codePointAt(start)! > 0xffff ? 2 : 1);
        continue;
      }
      end = WORD.lastIndex;
    }
    if (end > start) tokens.push({ term: text.slice(start, end), start, end });
  }
  return tokens;
}

/** The signs that belong to a word: those of `C++` and `F#`, but not of `a++b` or `page#2`. */
export function signsAfter(text: string, { term, end }: Token): string {
  if (end === text.length || (text[end] !== '+' && text[end] !== '#')) return '';
  const signs =
    term.length === 1 ? /^(?:\+\+(?![+\p{L}])|#(?![#\p{L}\p{N}]))/u : /^\+\+(?![+\p{L}])/u;
  return /\p{L}$/u.test(term) ? (signs.exec(text.slice(end, end + 3))?.[0] ?? '') : '';
}

/** Keeps every offset: İ alone would grow in lower case. */
export function lowerCaseInPlace(text: string): string {
  return text.replace(/İ/g, 'i').toLowerCase();
}

/** How far past the last token a term is sought, so that absent terms cannot cost a scan each. */
const SEARCH_WINDOW = 2000;

/**
 * Gives offsets to the terms of a tokenizer that has none. A term that is not in the text as
 * written, such as a stem, gets an empty span.
 */
export function locateTerms(text: string, terms: readonly string[]): Token[] {
  const haystack = lowerCaseInPlace(text);
  let end = 0;
  return terms.map((term) => {
    const offset = haystack
      .slice(end, end + SEARCH_WINDOW + term.length)
      .indexOf(lowerCaseInPlace(term));
    const start = end + Math.max(offset, 0);
    if (offset >= 0) end = start + term.length;
    return { term, start, end };
  });
}
