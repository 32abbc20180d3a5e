import type { Analyzer } from '../../text/analyzer.js';
import { primaryLanguage } from '../../text/languages/index.js';
import { searchTokens } from '../../text/search-tokens.js';
import { tokenize } from '../../text/tokens.js';

/** Why a term cannot go in a synonyms file. */
export type SkipReason = 'symbols' | 'stop word';

/** What Lucene's `StopFilter` removes by default. */
const LUCENE_STOP_WORDS =
  'a an and are as at be but by for if in into is it no not of on or such that the their then ' +
  'there these they this to was will with';

const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;
const MEANINGFUL_SYMBOL = /(?![.'’-])[\p{S}\p{P}]/u;

export function defaultStopWords({ language, stopWords }: Analyzer): Iterable<string> {
  return primaryLanguage(language) === 'en' ? LUCENE_STOP_WORDS.split(' ') : stopWords;
}

/** `+` would be erased, and `c++` would become a rule about `c`. */
function losesSymbols(term: string, analyzer: Analyzer): boolean {
  const tokens = analyzer.tokenize(term);
  if (tokens.length === 0 || !LETTER_OR_DIGIT.test(term)) return true;
  const words = analyzer.tokenize === searchTokens ? tokenize(term) : tokens;
  const edges = term.slice(0, words[0].start) + term.slice(words[words.length - 1].end);
  return MEANINGFUL_SYMBOL.test(edges);
}

/** Lucene refuses a whole file if its analyzer erases one term, or leaves a gap in one phrase. */
export function reasonToSkip(
  term: string,
  analyzer: Analyzer,
  stopWords: ReadonlySet<string>,
  boosts: boolean,
): SkipReason | undefined {
  // The boost filter has no escape for its delimiter.
  if (losesSymbols(term, analyzer) || (boosts && term.includes('|'))) return 'symbols';
  const words = tokenize(term).map((token) => analyzer.fold(token.term).replace(/'s$/, ''));
  return words.some((word) => stopWords.has(word)) ? 'stop word' : undefined;
}

/** Lucene takes any character after a backslash as it is. Our own import needs that for more marks. */
export function escaped(term: string): string {
  return term.replace(/[\\,=#|，、،↔⇔]/g, '\\$&');
}
