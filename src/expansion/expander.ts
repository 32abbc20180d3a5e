import { BoundedCache, detached, distinct } from '../common/collections.js';
import { MAX_TERM_LENGTH } from '../common/limits.js';
import type { Corpus } from '../corpus/corpus.js';
import type { VocabularyIndex } from '../overlay/vocabulary-index.js';
import type { Words } from '../repository/indexes.js';
import type { Scored } from '../repository/types.js';
import type { Analyzer } from '../text/analyzer.js';
import { profileOf } from '../text/languages/index.js';
import type { LanguageProfile } from '../text/languages/profile.js';
import type { Sources } from './alternatives/relatives.js';
import { RulePlurals } from './alternatives/rule-plurals.js';
import { selectAlternatives } from './alternatives/select.js';
import type { Expansion } from './expansion.js';
import { preparedListFor, type ExpansionSettings } from './options.js';

/** Half as many hold 97 % of the words and phrases of a million words of science. */
const CACHED_TERMS = 100_000;

const LETTERS = /^[\p{L}\p{M}]+$/u;

/** The alternatives of a group, and what they depend on beside its text. */
export interface Finished {
  lookUp: string;
  joined?: string;
  inPhrase: boolean;
  alternatives: Expansion[];
  other?: Finished;
}

/** A word or phrase as a text has it, and what has been worked out about it so far. */
export class Term {
  readonly text: string;
  readonly key: string;
  readonly isStopWord: boolean;
  readonly isLetters: boolean;
  /** What is looked up for it as a word. */
  lookUp?: string;
  /** The phrases that it opens, by their second word. */
  phrases?: Map<string | undefined, string[]>;
  singulars?: string[];
  /** What the vocabulary lists for it as a key. */
  listed?: Expansion[];
  /** The word of the corpus that it may be a slip for. */
  commonerWord?: Scored | false;
  finished?: Finished;

  constructor(text: string, { fold, stopWords }: Analyzer) {
    this.text = detached(text);
    this.key = fold(this.text);
    this.isStopWord = stopWords.has(this.key);
    this.isLetters = LETTERS.test(this.key);
  }
}

/** Remembers what terms expand to, for one state of a vocabulary and one set of options. */
export class Expander {
  readonly dictionary: VocabularyIndex;
  readonly thesaurus: VocabularyIndex;
  readonly analyzer: Analyzer;
  readonly profile: LanguageProfile;
  readonly settings: ExpansionSettings;
  /** The documents that will be searched. */
  readonly corpus?: Corpus;
  readonly #sources: Sources;
  readonly #preparedList: ReturnType<typeof preparedListFor>;
  readonly #terms = new BoundedCache<string, Term>(CACHED_TERMS, (text) => 1 + (text.length >> 6));

  constructor(
    dictionary: VocabularyIndex,
    thesaurus: VocabularyIndex,
    analyzer: Analyzer,
    settings: ExpansionSettings,
    corpus?: Corpus,
  ) {
    this.dictionary = dictionary;
    this.thesaurus = thesaurus;
    this.analyzer = analyzer;
    this.profile = profileOf(analyzer.language);
    this.settings = settings;
    this.corpus = corpus;
    const plurals = thesaurus.isAllBuiltIn
      ? undefined
      : new RulePlurals(dictionary, thesaurus, analyzer);
    this.#sources = { dictionary, thesaurus, fold: analyzer.fold, plurals };
    this.#preparedList = dictionary === thesaurus ? preparedListFor(settings) : undefined;
  }

  termOf(text: string): Term {
    let term = this.#terms.get(text);
    if (!term) this.#terms.set((term = new Term(text, this.analyzer)).text, term);
    return term;
  }

  /**
   * The alternatives of a key, without the key itself. They are shared, and must be copied. A word
   * inside a phrase has forms but no synonyms: `hot dog` must not find `hot pup`.
   */
  alternativesOf(key: string, inPhrase = false): Expansion[] {
    if (key === '' || key.length > MAX_TERM_LENGTH || this.analyzer.stopWords.has(key)) return [];
    const listed = (this.termOf(key).listed ??=
      this.#prepared(key) ??
      selectAlternatives(this.#sources, key, this.settings, this.analyzer.stopWords));
    return inPhrase ? listed.filter(({ kind }) => kind !== 'synonym') : listed;
  }

  /** A thesaurus that the user supplies may have terms that the dictionary lacks. */
  wordsOfEach(keys: readonly string[]): Words[] {
    return distinct([this.dictionary, this.thesaurus]).map((index) => index.words(keys));
  }

  /** The keys that have a sense or a rule in the user's own sources. */
  withOwnSenses(keys: string[]): Set<string> {
    const memberships = this.thesaurus.isAllBuiltIn ? [] : this.thesaurus.membershipsOf(keys);
    return new Set(memberships.filter(({ builtIn }) => !builtIn).map(({ key }) => key));
  }

  #prepared(key: string): Expansion[] | undefined {
    const list =
      this.#preparedList && this.dictionary.preparedAlternatives?.(key)?.[this.#preparedList];
    // A rule for `ssd` applies to `ssds` too, though nothing that was read for `ssds` has changed.
    if (!list || this.#sources.plurals?.rulesBehind(key).length) return undefined;
    const { stopWords, fold } = this.analyzer;
    return list.filter(({ term }) => !stopWords.has(fold(term))).slice(0, this.settings.limit - 1);
  }
}
