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
  'gu',
);

/** Runs of letters, marks and digits, with the apostrophes inside them. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
    tokens.push({ term: match[0], start: match.index, end: WORD.lastIndex });
  }
  return tokens;
}

/** The signs that belong to a word: those of `C++` and `F#`, but not of `a++b` or `page#2`. */
export function signsAfter(text: string, { term, end }: Token): string {
  if (text[end] !== '+' && text[end] !== '#') return '';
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
