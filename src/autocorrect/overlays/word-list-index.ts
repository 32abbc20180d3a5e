import type { Corpus } from '../../corpus/corpus.js';
import type { Word, Words } from '../../repository/indexes.js';
import type { WordToIndex } from '../lexicon/build-segments.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Segment } from '../lexicon/segment.js';
import { OverlayIndex } from './overlay-index.js';
import type { SpellingIndex } from '../spelling-index.js';
import type { WordList } from './word-list.js';

/** A listed word counts as a corpus counts a word that it has seen once. It is not fitted. */
const LISTED_FREQUENCY = 1e-5;

/** A spelling index in which a project's words are known, and those that it forbids are not. */
export class WordListIndex extends OverlayIndex {
  static readonly #made = new WeakMap<WordList, WordListIndex>();

  readonly #list: WordList;

  static over(base: SpellingIndex, list: WordList): WordListIndex {
    const last = WordListIndex.#made.get(list);
    if (last?.base === base) return last;
    const made = new WordListIndex(base, list, last);
    WordListIndex.#made.set(list, made);
    return made;
  }

  private constructor(base: SpellingIndex, list: WordList, earlier?: WordListIndex) {
    super(base, earlier);
    this.#list = list;
  }

  async corpus(): Promise<Corpus | undefined> {
    return this.base.corpus?.();
  }

  async words(keys: readonly string[]): Promise<Words> {
    const known = await this.base.words(keys);
    return {
      has: (key) => this.#list.rulingOn(key) ?? known.has(key),
      get: (key) => {
        const isRight = this.#list.rulingOn(key);
        if (isRight === undefined) return known.get(key);
        return isRight ? this.#wordFor(key, known) : undefined;
      },
      blocked: {
        has: (key) => !(this.#list.rulingOn(key) ?? !known.blocked?.has(key)),
      },
      phrasesOpenedBy: known.phrasesOpenedBy?.bind(known),
    };
  }

  protected wordsToIndex(known: Words): WordToIndex[] {
    return [...this.#list.spellings.keys()].map((key) => {
      const { spellings, frequency, offensive } = this.#wordFor(key, known);
      return { key, spellings: spellings.join('\t'), frequency, offensive };
    });
  }

  protected override lay(segments: Segment[], base: Lexicon): Lexicon {
    const rulings = new Map(base.rulings);
    for (const key of [...this.#list.spellings.keys(), ...this.#list.ignored])
      rulings.set(key, 'right');
    for (const [key, instead] of this.#list.forbidden)
      rulings.set(key, { instead, isWord: base.has(key) });
    return base.overlaidWith(segments, rulings);
  }

  #wordFor(key: string, known: Words): Word {
    const word = known.get(key);
    return {
      spellings: word?.spellings ?? [this.#list.spellings.get(key) ?? key],
      frequency: Math.max(LISTED_FREQUENCY, word?.frequency ?? 0),
      offensive: word?.offensive ?? false,
    };
  }
}
