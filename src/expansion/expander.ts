import { chunksOf } from '../common/collections.js';
import type { Corpus } from '../corpus/corpus.js';
import type { SenseIndex } from '../repository/indexes.js';
import type { Analyzer } from '../text/analyzer.js';
import type { ThesaurusIndex } from '../thesaurus/thesaurus-index.js';
import { AlternativesCache } from './alternatives/cache.js';
import type { Sources } from './alternatives/relatives.js';
import { RulePlurals } from './alternatives/rule-plurals.js';
import { selectAlternatives, type Alternatives } from './alternatives/select.js';
import { KnownTerms } from './known-terms.js';
import type { ExpansionSettings } from './options.js';

/** Keys are looked up this many at a time, which bounds the rows in flight. */
const KEYS_AT_ONCE = 200;

/** Gives the alternatives of keys, for one state of a vocabulary and one set of options. */
export class Expander {
  readonly analyzer: Analyzer;
  readonly settings: ExpansionSettings;
  /** The documents that will be searched. */
  readonly corpus?: Corpus;
  readonly known: KnownTerms;
  readonly #sources: Sources;
  readonly #cache = new AlternativesCache();

  constructor(
    dictionary: SenseIndex,
    thesaurus: ThesaurusIndex,
    analyzer: Analyzer,
    settings: ExpansionSettings,
    corpus?: Corpus,
  ) {
    this.analyzer = analyzer;
    this.settings = settings;
    this.corpus = corpus;
    this.known = new KnownTerms(dictionary, thesaurus);
    const plurals = thesaurus.isAllBuiltIn
      ? undefined
      : new RulePlurals(dictionary, thesaurus, analyzer);
    this.#sources = { dictionary, thesaurus, fold: analyzer.fold, plurals };
  }

  isOver(dictionary: SenseIndex, thesaurus: ThesaurusIndex): boolean {
    return this.#sources.dictionary === dictionary && this.#sources.thesaurus === thesaurus;
  }

  /** The alternatives of each key, without the key itself. They are shared, and must be copied. */
  async alternativesOf(keys: Iterable<string>): Promise<Map<string, Alternatives>> {
    const found = new Map<string, Alternatives>();
    const missing = new Set<string>();
    for (const key of keys) {
      if (found.has(key)) continue;
      const cached = this.#cache.get(key);
      if (cached) found.set(key, cached);
      else missing.add(key);
    }
    for (const batch of chunksOf([...missing], KEYS_AT_ONCE)) {
      const results = await Promise.all(
        batch.map((key) => selectAlternatives(this.#sources, key, this.settings, this.analyzer)),
      );
      batch.forEach((key, index) => {
        found.set(key, results[index]);
        this.#cache.set(key, results[index]);
      });
    }
    return found;
  }
}
