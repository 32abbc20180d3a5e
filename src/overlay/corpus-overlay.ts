import type { WordPair } from '../autocorrect/spelling-index.js';
import { awaited, type Steps } from '../common/steps.js';
import type { Corpus } from '../corpus/corpus.js';
import type { Word, Words } from '../repository/indexes.js';
import { tidy } from '../text/fold.js';
import { Overlay } from './overlay.js';
import type { VocabularyIndex } from './vocabulary-index.js';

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

/** Makes the words of a corpus known words, and likelier than others. */
export class CorpusOverlay extends Overlay {
  static readonly #ofCorpus = new WeakMap<Corpus, CorpusOverlay>();

  readonly #corpus: Corpus;

  /** A corpus has one overlay, so that its words are indexed once. */
  static of(corpus: Corpus): CorpusOverlay {
    let overlay = CorpusOverlay.#ofCorpus.get(corpus);
    if (!overlay) CorpusOverlay.#ofCorpus.set(corpus, (overlay = new CorpusOverlay(corpus)));
    return overlay;
  }

  private constructor(corpus: Corpus) {
    super();
    this.#corpus = corpus;
  }

  protected rulingOn(key: string, known: Words): true | undefined {
    return (this.#corpus.words.has(key) && !known.blocked?.has(key)) || undefined;
  }

  protected keysToSuggest(): string[] {
    return [...this.#corpus.words.keys()].filter((key) => !NUMBER_OR_CODE.test(key));
  }

  protected wordFor(key: string, known?: Word): Word & { localFrequency: number } {
    const { spelling, count } = this.#corpus.words.get(key)!;
    const share = this.#shareOf(count);
    const elsewhere = known?.localFrequency ?? known?.frequency ?? 0;
    return {
      spellings: known?.spellings ?? [tidy(spelling).replaceAll('’', "'")],
      frequency: known?.frequency ?? share,
      offensive: known?.offensive ?? false,
      localFrequency: Math.min(IN_CORPUS * (share + elsewhere), HIGHEST_FREQUENCY),
    };
  }

  protected override changesTo(base: VocabularyIndex): Partial<VocabularyIndex> {
    return {
      isUnderCorpus: true,
      corpus: () => awaited(this.#corpus),
      pairFrequencies: (pairs) => this.#pairFrequencies(base, pairs),
    };
  }

  *#pairFrequencies(base: VocabularyIndex, pairs: readonly WordPair[]): Steps<Map<string, number>> {
    const frequencies = base.pairFrequencies
      ? yield* base.pairFrequencies(pairs)
      : new Map<string, number>();
    for (const [pair, [first, second]] of new Map(pairs.map((each) => [each.join(' '), each]))) {
      const count = this.#corpus.pairCount(first, second);
      const frequency = (frequencies.get(pair) ?? 0) + this.#shareOf(count);
      // Both of its words have been made likelier.
      if (count > 0) frequencies.set(pair, frequency * IN_CORPUS ** 2);
    }
    return frequencies;
  }

  #shareOf(count: number): number {
    return count / Math.max(this.#corpus.length, LEAST_LENGTH);
  }
}
