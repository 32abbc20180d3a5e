import type { Correction } from '../../autocorrect/correction/correct-text.js';
import { detached } from '../../common/collections.js';
import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { withoutClitic } from '../../text/affixes.js';
import { signsAfter, type Token } from '../../text/tokens.js';
import type { Expander } from '../expander.js';

/** A word, phrase, run or compound of the text. Each becomes one `ExpansionGroup`. */
export interface TextSpan extends Token {
  /** As it was typed. */
  key: string;
  /** What to look up: corrected if it is a phrase, and without a clitic. */
  lookUp: string;
  /** It is part of a phrase with a meaning of its own, so it gets no synonyms. */
  inPhrase: boolean;
  correction?: Correction;
  /** It is a stop word that counts here, as in `vitamin a`. */
  isMeaningful?: boolean;
  /** What holds its words together, if it has several. */
  joinedBy?: 'phrase' | 'run' | 'compound';
  /** Its words, written as one. */
  joined?: string;
}

/** Words of a text, from the place `first` up to the place `last`. */
export interface WordRange {
  first: number;
  last: number;
}

/** `.NET` and `.pdf`. A longer word after a stray full stop is more often just a word. */
const LONGEST_DOTTED = 4;

export function spanOf(expander: Expander, { term, start, end }: Token): TextSpan {
  const key = expander.analyzer.fold(term);
  const lookUp = key.length > MAX_TERM_LENGTH ? '' : detached(key);
  return { term, start, end, key, lookUp, inPhrase: false, correction: undefined };
}

/** Has `dog's` looked up as `dog`, unless the user's own sources know it whole, as `McDonald's`. */
async function dropClitics(expander: Expander, words: TextSpan[]): Promise<void> {
  const { stopWords, language } = expander.analyzer;
  const joined = words.filter(({ lookUp }) => lookUp.includes("'") && !stopWords.has(lookUp));
  const whole = await expander.known.withOwnSenses(joined.map(({ key }) => key));
  for (const word of joined) {
    if (!whole.has(word.key)) word.lookUp = withoutClitic(word.key, language);
  }
}

/** Gives back the signs that a tokenizer has dropped: `C++`, `.NET`, and any that a user's rule has. */
async function restoreSymbols(expander: Expander, text: string, words: TextSpan[]): Promise<void> {
  const hashed = words.filter(({ lookUp, end }) => lookUp !== '' && text[end] === '#');
  const own = await expander.known.withOwnSenses(hashed.map(({ key }) => `${key}#`));
  for (const word of words) {
    const { key, start, end } = word;
    if (word.lookUp === '' || start === end) continue;
    const after = text[end] === '#' && own.has(`${key}#`) ? '#' : signsAfter(text, word);
    const isDotted =
      text[start - 1] === '.' &&
      /^[\s("“]?$/.test(text.charAt(start - 2)) &&
      key.length <= LONGEST_DOTTED &&
      !expander.analyzer.stopWords.has(key);
    if (after === '' && !isDotted) continue;
    const before = isDotted ? '.' : '';
    word.term = before + word.term + after;
    word.lookUp = word.key = before + key + after;
    word.start -= before.length;
    word.end += after.length;
  }
}

/** A user's tokenizer may cut the text elsewhere, or fold its terms, so corrections are matched by key. */
export async function wordsOf(
  expander: Expander,
  text: string,
  corrections: Correction[],
): Promise<TextSpan[]> {
  const { fold, tokenize } = expander.analyzer;
  const words = tokenize(text)
    .map((token) => spanOf(expander, token))
    .filter(({ key }) => key !== '');
  await restoreSymbols(expander, text, words);
  await dropClitics(expander, words);
  if (corrections.length > 0) {
    const byKey = new Map(corrections.map((each) => [fold(each.original), each]));
    for (const word of words) word.correction = byKey.get(word.key) ?? byKey.get(word.lookUp);
  }
  return words;
}
