import { segmentsInMemory, type WordToIndex } from '../autocorrect/lexicon/build-segments.js';
import type { Lexicon } from '../autocorrect/lexicon/lexicon.js';
import type { Segment } from '../autocorrect/lexicon/segment.js';
import type { Layer } from '../repository/access.js';
import type { Word, Words } from '../repository/indexes.js';
import type { VocabularyIndex } from './vocabulary-index.js';

/**
 * Words that are held in memory and laid over a vocabulary, for the dictionary, the thesaurus and
 * the corrector alike. A word that the vocabulary has keeps all that is known of it there.
 */
export abstract class Overlay implements Layer<VocabularyIndex> {
  readonly #indexes = new WeakMap<VocabularyIndex, VocabularyIndex>();
  /** Built when a word first needs correcting. Edits to the vocabulary leave them as they are. */
  #segments?: Segment[];
  #lexicons?: { base: Lexicon; overlaid: Lexicon };

  /** Whether a key is a word, or undefined to leave that to the vocabulary. */
  protected abstract rulingOn(key: string, known: Words): boolean | undefined;

  /** The keys that may be suggested. */
  protected abstract keysToSuggest(): string[];

  /** A word that it rules to be right. `known` is that word in the vocabulary. */
  protected abstract wordFor(key: string, known?: Word): Word & { localFrequency: number };

  /** Whatever else it changes. */
  protected changesTo?(base: VocabularyIndex): Partial<VocabularyIndex>;

  protected lay(segments: Segment[], base: Lexicon): Lexicon {
    return base.overlaidWith(segments);
  }

  over(base: VocabularyIndex): VocabularyIndex {
    let index = this.#indexes.get(base);
    if (index) return index;
    index = {
      ...base,
      beneath: base.beneath ?? base,
      words: (keys) => this.#wordsOver(base.words(keys)),
      wholeLexicon: base.wholeLexicon && (() => this.#lexiconOver(base.wholeLexicon!())),
      lexiconNear: (keys) => this.#lexiconOver(base.lexiconNear(keys)),
      lexiconStartingWith: (prefix, typos) =>
        this.#lexiconOver(base.lexiconStartingWith(prefix, typos)),
      lexiconMatching: (pattern) => this.#lexiconOver(base.lexiconMatching(pattern)),
      ...this.changesTo?.(base),
    };
    this.#indexes.set(base, index);
    return index;
  }

  #wordsOver(known: Words): Words {
    return {
      has: (key) => this.rulingOn(key, known) ?? known.has(key),
      get: (key) => {
        const isRight = this.rulingOn(key, known);
        if (isRight === undefined) return known.get(key);
        return isRight ? this.wordFor(key, known.get(key)) : undefined;
      },
      blocked: { has: (key) => !(this.rulingOn(key, known) ?? !known.blocked?.has(key)) },
    };
  }

  #lexiconOver(base: Lexicon): Lexicon {
    if (this.#lexicons?.base !== base) {
      const toIndex = (key: string): WordToIndex => {
        const { spellings, localFrequency, offensive } = this.wordFor(key, base.get(key));
        return { key, spellings: spellings.join('\t'), frequency: localFrequency, offensive };
      };
      this.#segments ??= segmentsInMemory(this.keysToSuggest().map(toIndex), base);
      this.#lexicons = { base, overlaid: this.lay(this.#segments, base) };
    }
    return this.#lexicons.overlaid;
  }
}
