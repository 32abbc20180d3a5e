import type { Corpus } from '../corpus/corpus.js';
import type { Form, Word, Words } from '../indexes.js';
import { tidy } from '../text/fold.js';
import { segmentsInMemory, type WordToIndex } from './lexicon/build-segments.js';
import type { Lexicon } from './lexicon/lexicon.js';
import type { Segment } from './lexicon/segment.js';
import type { DialectSpellings, SpellingIndex, WordPair } from './spelling-index.js';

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
export class CorpusIndex implements SpellingIndex {
  static readonly #made = new WeakMap<Corpus, CorpusIndex>();

  readonly #base: SpellingIndex;
  readonly #corpus: Corpus;
  /** Built once, when a word first needs correcting. Edits to the vocabulary leave them as they are. */
  #segments?: Segment[];
  #overlaid?: { base: Lexicon; lexicon: Lexicon };

  static over(index: SpellingIndex, corpus: Corpus): CorpusIndex {
    const base = index instanceof CorpusIndex ? index.#base : index;
    const last = CorpusIndex.#made.get(corpus);
    if (last && last.#base === base) return last;
    const made = new CorpusIndex(base, corpus);
    made.#segments = last && last.#segments;
    CorpusIndex.#made.set(corpus, made);
    return made;
  }

  private constructor(base: SpellingIndex, corpus: Corpus) {
    this.#base = base;
    this.#corpus = corpus;
  }

  async corpus(): Promise<Corpus> {
    return this.#corpus;
  }

  async words(keys: readonly string[]): Promise<Words> {
    const known = await this.#base.words(keys);
    return {
      has: (key) => known.has(key) || this.#holds(key, known),
      get: (key) => (this.#holds(key, known) ? this.#wordFor(key, known) : known.get(key)),
    };
  }

  async lexiconNear(keys: readonly string[]): Promise<Lexicon> {
    return this.#overlay(await this.#base.lexiconNear(keys));
  }

  async lexiconStartingWith(prefix: string, typos: number): Promise<Lexicon> {
    return this.#overlay(await this.#base.lexiconStartingWith(prefix, typos));
  }

  async lexiconMatching(pattern: string): Promise<Lexicon> {
    return this.#overlay(await this.#base.lexiconMatching(pattern));
  }

  async formsOf(keys: readonly string[]): Promise<Form[]> {
    return (await this.#base.formsOf?.(keys)) ?? [];
  }

  async dialectSpellings(): Promise<DialectSpellings> {
    return (await this.#base.dialectSpellings?.()) ?? new Map();
  }

  async pairFrequencies(pairs: readonly WordPair[]): Promise<Map<string, number>> {
    const frequencies = (await this.#base.pairFrequencies?.(pairs)) ?? new Map<string, number>();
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

  #overlay(base: Lexicon): Lexicon {
    if (this.#overlaid?.base !== base) {
      this.#segments ??= segmentsInMemory(this.#wordsToIndex(base), base);
      this.#overlaid = { base, lexicon: base.overlaidWith(this.#segments) };
    }
    return this.#overlaid.lexicon;
  }

  #wordsToIndex(known: Words): WordToIndex[] {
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
