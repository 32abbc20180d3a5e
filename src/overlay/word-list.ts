import type { Lexicon } from '../autocorrect/lexicon/lexicon.js';
import type { Segment } from '../autocorrect/lexicon/segment.js';
import { checkOptions, checkTerm, invalidArgument } from '../common/arguments.js';
import type { Word } from '../repository/indexes.js';
import type { Analyzer } from '../text/analyzer.js';
import { withoutClitic } from '../text/affixes.js';
import { usualSpelling } from '../text/casing.js';
import { tidy } from '../text/fold.js';
import { Overlay } from './overlay.js';

/** Options of `withWords`. */
export interface WordListOptions {
  /** Words that are right, but are never suggested. */
  ignore?: Iterable<string>;
  /** Words that are reported even if the vocabulary has them, perhaps with what to write instead. */
  forbid?: Iterable<string | { term: string; instead: string[] }>;
}

/** A listed word counts as a corpus counts a word that it has seen once. It is not fitted. */
const LISTED_FREQUENCY = 1e-5;

function listOf<Item>(name: string, items: Iterable<Item>): Item[] {
  if (typeof items !== 'object' || !(Symbol.iterator in Object(items)))
    throw invalidArgument(name, 'an array or other iterable of words', items);
  return [...items];
}

/** Makes a project's own words known, and those that it forbids unknown. */
export class WordList extends Overlay {
  /** The spellings to suggest. */
  readonly #spellings = new Map<string, string>();
  readonly #ignored = new Set<string>();
  /** Each with what to write instead. */
  readonly #forbidden = new Map<string, string[]>();
  readonly #language: string;

  constructor({ fold, language }: Analyzer, words: Iterable<string>, options?: WordListOptions) {
    super();
    const { ignore = [], forbid = [] } = checkOptions(options);
    this.#language = language;
    for (const word of listOf('words', words)) {
      const key = fold(checkTerm(word, 'Each of words'));
      const spelling = tidy(word).replaceAll('’', "'");
      if (key !== '') this.#spellings.set(key, usualSpelling(this.#spellings.get(key), spelling));
    }
    for (const word of listOf('ignore', ignore))
      this.#ignored.add(fold(checkTerm(word, 'Each of ignore')));
    for (const entry of listOf('forbid', forbid)) {
      const { term, instead = [] } = entry && typeof entry === 'object' ? entry : { term: entry };
      const key = fold(checkTerm(term, 'Each of forbid'));
      const others = listOf('instead', instead).map((word) => checkTerm(word, 'Each of instead'));
      if (!this.#ignored.has(key)) this.#forbidden.set(key, others);
    }
  }

  protected rulingOn(key: string): boolean | undefined {
    if (this.#forbidden.has(key)) return false;
    if (this.#spellings.has(key) || this.#ignored.has(key)) return true;
    if (this.#forbidden.size === 0) return undefined;
    // `master's` and `master key` are known too, and would otherwise let a forbidden `master`
    // through.
    const isForbidden = (part: string): boolean =>
      this.#forbidden.has(withoutClitic(part, this.#language));
    return key.split(/[ -]/).some(isForbidden) ? false : undefined;
  }

  protected keysToSuggest(): string[] {
    return [...this.#spellings.keys()];
  }

  protected wordFor(key: string, known?: Word): Word & { localFrequency: number } {
    return {
      spellings: known?.spellings ?? [this.#spellings.get(key) ?? key],
      frequency: known?.frequency ?? LISTED_FREQUENCY,
      offensive: known?.offensive ?? false,
      localFrequency: Math.max(LISTED_FREQUENCY, known?.localFrequency ?? known?.frequency ?? 0),
    };
  }

  protected override lay(segments: Segment[], base: Lexicon): Lexicon {
    const rulings = new Map(base.rulings);
    for (const key of [...this.#spellings.keys(), ...this.#ignored]) rulings.set(key, 'right');
    for (const [key, instead] of this.#forbidden)
      rulings.set(key, { instead, isWord: base.has(key) });
    return base.overlaidWith(segments, rulings);
  }
}
