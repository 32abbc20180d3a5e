import type { Corpus } from '../../corpus/corpus.js';
import type { Word, Words } from '../../repository/indexes.js';
import { tidy } from '../../text/fold.js';
import type { WordToIndex } from '../lexicon/build-segments.js';
import { OverlayIndex } from './overlay-index.js';
import type { SpellingIndex, WordPair } from '../spelling-index.js';

/**
 * How many times likelier a searcher is to want a word for its being in the documents. It was the
 * best of 1, 5, 25 and 125 at mending slips planted in shop queries, for the damage that it did.
 */
const IN_CORPUS = 5;

/** Counts from less text than this are read as if from this much, as a source's are. */
const LEAST_LENGTH = 100_000;

/** No word is likelier than `the`. */
const HIGHEST_FREQUENCY = 0.05;

const NUMBER_OR_CODE = /\p{N}/u;

/** A spelling index in which the words of a corpus are known words, and likelier than others. */
export class CorpusIndex extends OverlayIndex {
  static readonly #made = new WeakMap<Corpus, CorpusIndex>();

  readonly #corpus: Corpus;

  static over(index: SpellingIndex, corpus: Corpus): CorpusIndex {
    const base = index instanceof CorpusIndex ? index.base : index;
    const last = CorpusIndex.#made.get(corpus);
    if (last && last.base === base) return last;
    const made = new CorpusIndex(base, corpus, last);
    CorpusIndex.#made.set(corpus, made);
    return made;
  }

  /**
   * Adds an overlay between an index and its corpus, so that the corpus stays on top and is counted
   * once.
   */
  static under(index: SpellingIndex, lay: (base: SpellingIndex) => SpellingIndex): SpellingIndex {
    return index instanceof CorpusIndex
      ? CorpusIndex.over(lay(index.base), index.#corpus)
      : lay(index);
  }

  private constructor(base: SpellingIndex, corpus: Corpus, earlier?: CorpusIndex) {
    super(base, earlier);
    this.#corpus = corpus;
  }

  async corpus(): Promise<Corpus> {
    return this.#corpus;
  }

  async words(keys: readonly string[]): Promise<Words> {
    const known = await this.base.words(keys);
    return {
      has: (key) => known.has(key) || this.#holds(key, known),
      get: (key) => (this.#holds(key, known) ? this.#wordFor(key, known) : known.get(key)),
    };
  }

  override async pairFrequencies(pairs: readonly WordPair[]): Promise<Map<string, number>> {
    const frequencies = await super.pairFrequencies(pairs);
    for (const [pair, [first, second]] of new Map(pairs.map((each) => [each.join(' '), each]))) {
      const count = this.#corpus.pairCount(first, second);
      const frequency = (frequencies.get(pair) ?? 0) + this.#shareOf(count);
      // Both of its words have been made likelier.
      if (count > 0) frequencies.set(pair, frequency * IN_CORPUS ** 2);
    }
    return frequencies;
  }

  #holds(key: string, known: Words): boolean {
    return this.#corpus.words.has(key) && !known.blocked?.has(key);
  }

  #shareOf(count: number): number {
    return count / Math.max(this.#corpus.length, LEAST_LENGTH);
  }

  #wordFor(key: string, known: Words): Word {
    const { spelling, count } = this.#corpus.words.get(key)!;
    const word = known.get(key);
    const frequency = IN_CORPUS * (this.#shareOf(count) + (word?.frequency ?? 0));
    return {
      spellings: word?.spellings ?? [tidy(spelling).replaceAll('’', "'")],
      frequency: Math.min(frequency, HIGHEST_FREQUENCY),
      offensive: word?.offensive ?? false,
    };
  }

  protected wordsToIndex(known: Words): WordToIndex[] {
    return [...this.#corpus.words.keys()]
      .filter((key) => !NUMBER_OR_CODE.test(key))
      .map((key) => {
        const { spellings, frequency, offensive } = this.#wordFor(key, known);
        return { key, spellings: spellings.join('\t'), frequency, offensive };
      });
  }
}

/** The index to correct a search by: with its corpus, if it has one. */
export async function forSearching(index: SpellingIndex): Promise<SpellingIndex> {
  const corpus = await index.corpus?.();
  return corpus ? CorpusIndex.over(index, corpus) : index;
}
