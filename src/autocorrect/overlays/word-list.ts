import { checkOptions, checkTerm, invalidArgument } from '../../common/arguments.js';
import type { Analyzer } from '../../text/analyzer.js';
import { withoutClitic } from '../../text/affixes.js';
import { usualSpelling } from '../../text/casing.js';
import { tidy } from '../../text/fold.js';

/** Options of `withWords`. */
export interface WordListOptions {
  /** Words that are right, but are never suggested. */
  ignore?: Iterable<string>;
  /** Words that are reported even if the vocabulary has them, perhaps with what to write instead. */
  forbid?: Iterable<string | { term: string; instead: string[] }>;
}

function listOf<Item>(name: string, items: Iterable<Item>): Item[] {
  if (typeof items !== 'object' || !(Symbol.iterator in Object(items)))
    throw invalidArgument(name, 'an array or other iterable of words', items);
  return [...items];
}

/** A project's own words, by key. */
export class WordList {
  /** The spellings to suggest. */
  readonly spellings = new Map<string, string>();
  readonly ignored = new Set<string>();
  /** Each with what to write instead. */
  readonly forbidden = new Map<string, string[]>();
  readonly #language: string;

  constructor({ fold, language }: Analyzer, words: Iterable<string>, options?: WordListOptions) {
    const { ignore = [], forbid = [] } = checkOptions(options);
    this.#language = language;
    for (const word of listOf('words', words)) {
      const key = fold(checkTerm(word, 'Each of words'));
      const spelling = tidy(word).replaceAll('’', "'");
      if (key !== '') this.spellings.set(key, usualSpelling(this.spellings.get(key), spelling));
    }
    for (const word of listOf('ignore', ignore))
      this.ignored.add(fold(checkTerm(word, 'Each of ignore')));
    for (const entry of listOf('forbid', forbid)) {
      const { term, instead = [] } = entry && typeof entry === 'object' ? entry : { term: entry };
      const key = fold(checkTerm(term, 'Each of forbid'));
      const others = listOf('instead', instead).map((word) => checkTerm(word, 'Each of instead'));
      if (!this.ignored.has(key)) this.forbidden.set(key, others);
    }
  }

  /** Whether a key is right, or undefined if the list does not say. */
  rulingOn(key: string): boolean | undefined {
    if (this.forbidden.has(key)) return false;
    if (this.spellings.has(key) || this.ignored.has(key)) return true;
    if (this.forbidden.size === 0) return undefined;
    // `master's` and `master key` are known too, and would otherwise let a forbidden `master`
    // through.
    const isForbidden = (part: string): boolean =>
      this.forbidden.has(withoutClitic(part, this.#language));
    return key.split(/[ -]/).some(isForbidden) ? false : undefined;
  }
}
