import { checkChoice, checkString, checkStrings, invalidArgument } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { windowsOf } from '../../text/k-grams.js';
import { MAX_TEXT_LENGTH } from '../../common/limits.js';
import { checkGramLength } from '../mapping/ngrams.js';

/** A list of strings is one token, as a word n-gram is. */
export type MatcherToken = string | readonly string[];

/** A string, or its ready-made tokens. */
export type MatcherInput = string | readonly MatcherToken[];

/** Options that say how a `StringMatcher` cuts a string into tokens. */
export interface TokenOptions {
  /** What a string is cut into. The default is `char`. */
  term?: 'char' | 'word' | 'ngram';
  /** The length of an n-gram. The default is 2. */
  ngramValue?: number;
  /** What an n-gram is made of. The default is `char`. */
  ngramUnit?: 'char' | 'word';
  /** The characters between words. The default is a space. */
  separators?: readonly string[];
}

function wordsOf(text: string, separators: ReadonlySet<string>): string[] {
  const words = [''];
  for (const character of text) {
    if (separators.has(character)) words.push('');
    else words[words.length - 1] += character;
  }
  return words;
}

export function tokenizerOf(options: TokenOptions): (text: string) => MatcherToken[] {
  const { term = 'char', ngramValue = 2, ngramUnit = 'char', separators = [' '] } = options;
  const n = checkGramLength('ngramValue', ngramValue);
  checkChoice('term', term, ['char', 'word', 'ngram']);
  checkChoice('ngramUnit', ngramUnit, ['char', 'word']);
  const breaks = new Set(checkStrings('separators', separators));
  for (const separator of breaks) {
    if ([...separator].length !== 1)
      throw invalidArgument('Each separator', 'one character', separator);
  }

  if (term === 'char') return (text) => [...text];
  if (term === 'word') return (text) => wordsOf(text, breaks);
  // What is too short for a gram is one token, or all short strings would be equal.
  return (text) => {
    if (ngramUnit === 'char') {
      const grams = windowsOf(text, n);
      return grams.length > 0 ? grams : [text];
    }
    const words = wordsOf(text, breaks);
    const length = Math.max(1, words.length - n + 1);
    return Array.from({ length }, (_, at) => words.slice(at, at + n));
  };
}

function isToken(token: unknown): boolean {
  if (!Array.isArray(token)) return typeof token === 'string';
  return Array.from(token).every((part) => typeof part === 'string');
}

export function tokensOf(
  name: string,
  input: unknown,
  tokenize: (text: string) => MatcherToken[],
): readonly MatcherToken[] {
  if (typeof input === 'string')
    return input === '' ? [] : tokenize(checkString(name, input, MAX_TEXT_LENGTH));
  if (!Array.isArray(input)) throw invalidArgument(name, 'a string or a list of tokens', input);
  if (input.length > MAX_TEXT_LENGTH) {
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `${name} has ${input.length} tokens, and the limit is ${MAX_TEXT_LENGTH}. Shorten or split it.`,
    );
  }
  const at = input.findIndex((token) => !isToken(token));
  if (at >= 0) throw invalidArgument(`${name}[${at}]`, 'a string or a list of strings', input[at]);
  return input as MatcherToken[];
}

/** Gives equal tokens the same number, counting from 0. */
export function numbered(
  a: readonly MatcherToken[],
  b: readonly MatcherToken[],
): [number[], number[]] {
  const strings = new Map<string, number>();
  const lists = new Map<string, number>();
  const numberOf = (token: MatcherToken): number => {
    const isString = typeof token === 'string';
    const numbers = isString ? strings : lists;
    const key = isString ? token : JSON.stringify(token);
    let number = numbers.get(key);
    if (number === undefined) numbers.set(key, (number = strings.size + lists.size));
    return number;
  };
  return [a.map(numberOf), b.map(numberOf)];
}
