import type { KeyFilter } from '../autocorrect/lexicon/key-filter.js';
import type { Lexicon } from '../autocorrect/lexicon/lexicon.js';
import { BoundedCache, distinct } from '../common/collections.js';
import { MAX_TERM_LENGTH } from '../common/limits.js';
import type { Corpus } from '../corpus/corpus.js';
import type { PreparedList, VocabularyIndex } from '../overlay/vocabulary-index.js';
import type { Analyzer } from '../text/analyzer.js';
import { lowerCaseFold, type Fold } from '../text/fold.js';
import { profileOf } from '../text/languages/index.js';
import type { LanguageProfile } from '../text/languages/profile.js';
import { Guesser } from './alternatives/guesses.js';
import type { Sources } from './alternatives/relatives.js';
import { RulePlurals } from './alternatives/rule-plurals.js';
import { listAlternatives, selectAlternatives } from './alternatives/select.js';
import type { Expansion, ListedAlternative } from './expansion.js';
import { preparedListFor, type ExpansionSettings } from './options.js';
import { Term } from './term.js';

/** The different words and phrases in a million words of science fill half of this, and take 30 MB. */
const CACHED_TERMS = 200_000;

/** Remembers what terms expand to, for one state of a vocabulary and one set of options. */
export class Expander {
  readonly dictionary: VocabularyIndex;
  readonly thesaurus: VocabularyIndex;
  readonly analyzer: Analyzer;
  readonly profile: LanguageProfile;
  readonly lowerCase: Fold;
  readonly settings: ExpansionSettings;
  /** The documents that will be searched. */
  readonly corpus?: Corpus;
  /** The dictionary's words, if it can list them. */
  readonly lexicon?: Lexicon;
  /** Those of the dictionary and the thesaurus, if both can list them. */
  readonly lexicons?: Lexicon[];
  readonly guesser: Guesser;
  readonly #filters?: KeyFilter[];
  readonly #sources: Sources;
  readonly #preparedList: PreparedList | undefined;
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
    this.lowerCase = lowerCaseFold(analyzer.language);
    this.settings = settings;
    this.corpus = corpus;
    this.lexicon = dictionary.wholeLexicon?.();
    const others = thesaurus.wholeLexicon?.();
    this.lexicons = this.lexicon && others && distinct([this.lexicon, others]);
    this.#filters = this.lexicons?.map(({ keyFilter }) => keyFilter);
    this.guesser = new Guesser(this);
    const plurals = thesaurus.isAllBuiltIn
      ? undefined
      : new RulePlurals(dictionary, thesaurus, analyzer);
    this.#sources = { dictionary, thesaurus, fold: analyzer.fold, plurals };
    this.#preparedList = dictionary === thesaurus ? preparedListFor(settings) : undefined;
  }

  termOf(text: string): Term {
    let term = this.#terms.get(text);
    if (term) return term;
    term = new Term(text, this.analyzer, this.profile);
    this.#terms.set(term.text, term);
    for (const filter of this.#filters ?? []) filter.cover(term.key);
    return term;
  }

  /** False only if no key is, or opens with, the text that has this hash. It must start with a term. */
  mayHave(hash: number): boolean {
    const filters = this.#filters;
    return !filters || filters[0].mayHave(hash) || (filters.length > 1 && filters[1].mayHave(hash));
  }

  /**
   * The alternatives of a key, without the key itself. A word
   * inside a phrase has forms but no synonyms: `hot dog` must not find `hot pup`.
   */
  alternativesOf(key: string, inPhrase = false): Expansion[] {
    if (key === '' || key.length > MAX_TERM_LENGTH || this.analyzer.stopWords.has(key)) return [];
    const listed = selectAlternatives(
      this.#listedFor(key),
      this.analyzer.stopWords,
      this.settings.limit,
    );
    return inPhrase ? listed.filter(({ kind }) => kind !== 'synonym') : listed;
  }

  /** The keys that have a sense or a rule in the user's own sources. */
  withOwnSenses(keys: string[]): Set<string> {
    const { thesaurus } = this;
    const touched = thesaurus.isAllBuiltIn
      ? []
      : keys.filter((key) => !thesaurus.isUntouched?.(key));
    const memberships = touched.length > 0 ? thesaurus.membershipsOf(touched) : [];
    return new Set(memberships.filter(({ builtIn }) => !builtIn).map(({ key }) => key));
  }

  #listedFor(key: string): ListedAlternative[] {
    // Names, numbers and jargon make up half of the different words of a text.
    const isUnknown = this.lexicons?.every((words) => !words.find(key));
    if (isUnknown && !this.#sources.plurals?.rulesBehind(key).length) return [];
    const list = this.#preparedList;
    return (
      (list && this.dictionary.preparedAlternatives?.(key, list)) ??
      listAlternatives(this.#sources, key, this.settings)
    );
  }
}
