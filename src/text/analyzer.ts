import {
  checkFunction,
  checkOptions,
  checkString,
  checkStrings,
  invalidArgument,
} from '../common/arguments.js';
import { callbackFailed } from '../common/errors.js';
import { caseFold, type Fold } from './fold.js';
import { profileOf } from './languages/index.js';
import { searchTokens } from './search-tokens.js';
import { locateTerms, type Token } from './tokens.js';

/** The rules by which text is cut into terms, and by which terms are compared. */
export interface Analyzer {
  /** A language tag such as `en` or `de-AT`. */
  readonly language: string;
  /** The words that are never expanded, as `fold` gives them. */
  readonly stopWords: ReadonlySet<string>;
  /** Cuts queries and documents into words. */
  readonly tokenize: (text: string) => Token[];
  /** Gives the key that a term is looked up by. */
  readonly fold: (term: string) => string;
}

/** The parts of the analyzer to replace. */
export interface Configuration {
  /** A language tag such as `de`, which decides how case is folded. */
  language?: string;
  /** The words that are never expanded, in place of the language's own list. */
  stopWords?: Iterable<string>;
  /** Your indexer's tokenizer. It may give plain strings, which are then located in the text. */
  tokenize?: (text: string) => Token[] | string[];
}

const DEFAULT_LANGUAGE = 'en';

export function checkLanguage(language: unknown = DEFAULT_LANGUAGE): string {
  const tag = checkString('language', language).replaceAll('_', '-');
  if (/^[a-z]{2,3}(-[a-z0-9]{1,8})*$/i.test(tag)) return tag;
  throw invalidArgument('language', 'a language tag such as "en" or "de-AT"', language);
}

function isTokenOf(text: string, value: unknown): value is Token {
  const { term, start = -1, end = -1 } = (value ?? {}) as Partial<Token>;
  return (
    typeof term === 'string' &&
    Number.isInteger(start) &&
    Number.isInteger(end) &&
    start >= 0 &&
    start <= end &&
    end <= text.length
  );
}

function withOffsets(custom: (text: string) => unknown): (text: string) => Token[] {
  return (text) => {
    let tokens: unknown;
    try {
      tokens = custom(text);
    } catch (cause) {
      throw callbackFailed('tokenize', cause);
    }
    if (Array.isArray(tokens)) {
      if (tokens.every((token) => typeof token === 'string')) {
        return locateTerms(text, tokens.filter(Boolean));
      }
      if (tokens.every((token) => isTokenOf(text, token))) return tokens;
    }
    throw invalidArgument(
      'The result of configuration.tokenize',
      'an array of strings, or of { term, start, end } within the text',
      tokens,
    );
  };
}

export function createAnalyzer(
  configuration?: Configuration,
  foldFor: (language: string) => Fold = caseFold,
): Analyzer {
  const options = checkOptions(configuration);
  const language = checkLanguage(options.language);
  const fold = foldFor(language);
  const stopWords = checkStrings('stopWords', options.stopWords ?? profileOf(language).stopWords);
  return Object.freeze({
    language,
    fold,
    stopWords: new Set(stopWords.map(fold)),
    tokenize:
      options.tokenize === undefined
        ? searchTokens
        : withOffsets(checkFunction('configuration.tokenize', options.tokenize)),
  });
}
