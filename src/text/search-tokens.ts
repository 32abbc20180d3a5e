import { signsAfter, tokenize, type Token } from './tokens.js';

/** The scripts that are written without spaces. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** `Intl.Segmenter` takes quadratic time in the length of its text. */
const PIECE = /[^]{1,256}/gu;

let segmenter: Intl.Segmenter | undefined;

function segmentsOf(token: Token): Token[] {
  if (!UNSPACED.test(token.term)) return [token];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(token.term.matchAll(PIECE)).flatMap((piece) =>
    Array.from(segmenter!.segment(piece[0]), ({ segment: term, index }) => {
      const start = token.start + piece.index + index;
      return { term, start, end: start + term.length };
    }),
  );
}

/** Words as a search needs them: `C++` keeps its signs, and `東京のホテル` is three. */
export function searchTokens(text: string): Token[] {
  const tokens = UNSPACED.test(text) ? tokenize(text).flatMap(segmentsOf) : tokenize(text);
  for (const token of tokens) {
    const signs = signsAfter(text, token);
    if (signs === '') continue;
    token.term += signs;
    token.end += signs.length;
  }
  return tokens;
}
