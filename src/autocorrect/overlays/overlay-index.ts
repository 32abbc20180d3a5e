import type { Form, Words } from '../../repository/indexes.js';
import { segmentsInMemory, type WordToIndex } from '../lexicon/build-segments.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Segment } from '../lexicon/segment.js';
import type { DialectSpellings, SpellingIndex, WordPair } from '../spelling-index.js';

/** A spelling index with some words, held in memory, laid over those of another. */
export abstract class OverlayIndex implements SpellingIndex {
  protected readonly base: SpellingIndex;
  /** Built once, when a word first needs correcting. Edits to the vocabulary leave them as they are. */
  #segments?: Segment[];
  #overlaid?: { base: Lexicon; lexicon: Lexicon };

  /** `earlier` is the same words over an earlier state of the vocabulary. */
  protected constructor(base: SpellingIndex, earlier?: OverlayIndex) {
    this.base = base;
    this.#segments = earlier && earlier.#segments;
  }

  abstract words(keys: readonly string[]): Promise<Words>;

  /** The words that may be suggested. */
  protected abstract wordsToIndex(known: Words): WordToIndex[];

  protected lay(segments: Segment[], base: Lexicon): Lexicon {
    return base.overlaidWith(segments);
  }

  async lexiconNear(keys: readonly string[]): Promise<Lexicon> {
    return this.#overlay(await this.base.lexiconNear(keys));
  }

  async lexiconStartingWith(prefix: string, typos: number): Promise<Lexicon> {
    return this.#overlay(await this.base.lexiconStartingWith(prefix, typos));
  }

  async lexiconMatching(pattern: string): Promise<Lexicon> {
    return this.#overlay(await this.base.lexiconMatching(pattern));
  }

  async formsOf(keys: readonly string[]): Promise<Form[]> {
    return (await this.base.formsOf?.(keys)) ?? [];
  }

  async dialectSpellings(): Promise<DialectSpellings> {
    return (await this.base.dialectSpellings?.()) ?? new Map();
  }

  async pairFrequencies(pairs: readonly WordPair[]): Promise<Map<string, number>> {
    return (await this.base.pairFrequencies?.(pairs)) ?? new Map<string, number>();
  }

  #overlay(base: Lexicon): Lexicon {
    if (this.#overlaid?.base !== base) {
      this.#segments ??= segmentsInMemory(this.wordsToIndex(base), base);
      this.#overlaid = { base, lexicon: this.lay(this.#segments, base) };
    }
    return this.#overlaid.lexicon;
  }
}
