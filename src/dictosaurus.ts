import {
  AutoCorrect,
  type CompletionOptions,
  type CorrectionOptions,
  type SpellingOptions,
  type SuggestionOptions,
} from './autocorrect/auto-correct.js';
import { CorpusIndex } from './autocorrect/corpus-index.js';
import type { CorrectedText } from './autocorrect/correction/correct-text.js';
import type { SpellingIndex } from './autocorrect/spelling-index.js';
import type { ExplainedSuggestion } from './autocorrect/suggestions.js';
import { WordListIndex } from './autocorrect/word-list-index.js';
import { WordList, type WordListOptions } from './autocorrect/word-list.js';
import { checkOptions, invalidArgument } from './common/arguments.js';
import { learnCorpus } from './corpus/corpus-counter.js';
import type { Corpus } from './corpus/corpus.js';
import type { Definition } from './dictionary/definitions.js';
import {
  Dictionary,
  type DefinitionOptions,
  type DictionaryEntry,
  type MeaningOptions,
  type PronunciationOptions,
} from './dictionary/dictionary.js';
import type { ExpandedDocument, ExpandedQuery, Expansion } from './expansion/expansion.js';
import type { ExpansionOptions, QueryOptions } from './expansion/options.js';
import { TermExpansion } from './expansion/term-expansion.js';
import { callbackAccess, type AsyncOptions } from './own-data/callbacks.js';
import { inMemoryAccess, type InMemoryOptions } from './own-data/in-memory.js';
import type { PlainAccess } from './own-data/plain-access.js';
import { borrowed, holding } from './repository/indexes.js';
import type { Relation, Scored } from './repository/types.js';
import { Sounds, type RhymeOptions, type SoundOptions } from './sound/sounds.js';
import type { Connection } from './store/connection.js';
import { checkLocation, englishPath, openDatabase } from './store/databases.js';
import { StoreAccess } from './store/reading/store-access.js';
import type { Analyzer, Configuration } from './text/analyzer.js';
import { Thesaurus, type ThesaurusOptions } from './thesaurus/thesaurus.js';

export interface Repositories {
  dictionary: Dictionary;
  thesaurus: Thesaurus;
  autoCorrect: AutoCorrect;
}

export interface OpenOptions {
  configuration?: Configuration;
}

/** All that is known of a word. */
export interface Entry extends DictionaryEntry {
  synonyms: Scored[];
  antonyms: Scored[];
}

/** A dictionary, a thesaurus and a spelling corrector, and the term expansion that needs all three. */
export class DictoSaurus {
  readonly dictionary: Dictionary;
  readonly thesaurus: Thesaurus;
  readonly autoCorrect: AutoCorrect;
  /** The analyzer: how text is cut into terms, and how terms are compared. */
  readonly configuration: Analyzer;
  readonly #sounds: Sounds;
  readonly #expansion: TermExpansion;
  #corpus?: Corpus;
  /** The latest first. */
  #wordLists: WordList[] = [];

  /** The English that ships with the package. */
  static async english(options?: OpenOptions): Promise<DictoSaurus> {
    checkOptions(options);
    return DictoSaurus.#over(await openDatabase(englishPath(), 'fixed'), options);
  }

  /** A database made by `Vocabulary`. Edits that others commit are seen at once. */
  static async open(location: string | URL, options?: OpenOptions): Promise<DictoSaurus> {
    checkOptions(options);
    return DictoSaurus.#over(await openDatabase(checkLocation(location), 'reader'), options);
  }

  /** Your own words, from Maps or objects. They are copied. */
  static async inMemory(options?: InMemoryOptions): Promise<DictoSaurus> {
    return DictoSaurus.#plain(inMemoryAccess(options));
  }

  /** Your own store, behind batch callbacks. Nothing is cached between lookups. */
  static async(options: AsyncOptions): DictoSaurus {
    return DictoSaurus.#plain(callbackAccess(options));
  }

  static async #over(connection: Connection, options?: OpenOptions): Promise<DictoSaurus> {
    const access = await StoreAccess.over(connection, options?.configuration);
    return new DictoSaurus({
      dictionary: new Dictionary(access),
      thesaurus: new Thesaurus(access),
      autoCorrect: new AutoCorrect(access),
    });
  }

  static #plain({ senses, spelling }: PlainAccess): DictoSaurus {
    return new DictoSaurus({
      dictionary: new Dictionary(senses),
      thesaurus: new Thesaurus(senses),
      autoCorrect: new AutoCorrect(spelling),
    });
  }

  /** Combines the repositories of other instances, such as English with your own thesaurus. */
  constructor(repositories: Repositories) {
    const { dictionary, thesaurus, autoCorrect } = checkOptions(repositories);
    if (!(dictionary instanceof Dictionary))
      throw invalidArgument('dictionary', 'the dictionary of a DictoSaurus', dictionary);
    if (!(thesaurus instanceof Thesaurus))
      throw invalidArgument('thesaurus', 'the thesaurus of a DictoSaurus', thesaurus);
    if (!(autoCorrect instanceof AutoCorrect))
      throw invalidArgument('autoCorrect', 'the autoCorrect of a DictoSaurus', autoCorrect);
    this.dictionary = dictionary;
    this.thesaurus = thesaurus;
    this.autoCorrect = autoCorrect;
    this.configuration = dictionary.access.analyzer;
    this.#sounds = new Sounds(dictionary.access);
    this.#expansion = new TermExpansion({
      dictionary: dictionary.access,
      thesaurus: thesaurus.access,
      spelling: autoCorrect.access,
    });
  }

  /**
   * The same vocabulary, fitted to your documents: it corrects toward their words, and expands only
   * to what they hold. It reads through this instance, so close this one last.
   */
  async withCorpus(texts: Iterable<string> | AsyncIterable<string>): Promise<DictoSaurus> {
    const corpus = await learnCorpus(texts, this.configuration);
    const fitted = this.#overlaid((index) => CorpusIndex.over(index, corpus));
    fitted.#corpus = corpus;
    return fitted;
  }

  /**
   * The same vocabulary, with your project's words: they are right in any case, and typos are
   * corrected toward them. It reads through this instance, so close this one last.
   */
  async withWords(words: Iterable<string>, options?: WordListOptions): Promise<DictoSaurus> {
    const list = new WordList(this.autoCorrect.access.analyzer, words, options);
    const listed = this.#overlaid((index) =>
      CorpusIndex.under(index, (base) => WordListIndex.over(base, list)),
    );
    listed.#wordLists = [list, ...this.#wordLists];
    return listed;
  }

  #overlaid(view: (index: SpellingIndex) => SpellingIndex): DictoSaurus {
    const overlaid = new DictoSaurus({
      dictionary: new Dictionary(borrowed(this.dictionary.access)),
      thesaurus: new Thesaurus(borrowed(this.thesaurus.access)),
      autoCorrect: new AutoCorrect(borrowed(this.autoCorrect.access, view)),
    });
    overlaid.#corpus = this.#corpus;
    overlaid.#wordLists = this.#wordLists;
    return overlaid;
  }

  /** Whether the term is a known word or phrase, with or without a definition. */
  async isWord(term: string): Promise<boolean> {
    const isKnown = await this.dictionary.isWord(term);
    for (const list of this.#wordLists) {
      const isRight = list.rulingOn(this.configuration.fold(term));
      if (isRight !== undefined) return isRight;
    }
    return isKnown || (this.#corpus?.words.has(this.configuration.fold(term)) ?? false);
  }

  /** All that is known of a word, or null. */
  async getEntry(term: string): Promise<Entry | null> {
    return this.dictionary.access.read((_, outer) =>
      this.thesaurus.access.read(async (_, held) => {
        const entry = await new Dictionary(holding(this.dictionary.access, held)).getEntry(term);
        const thesaurus = new Thesaurus(holding(this.thesaurus.access, held));
        return (
          entry && {
            ...entry,
            synonyms: await thesaurus.synonymsOf(term),
            antonyms: await thesaurus.antonymsOf(term),
          }
        );
      }, outer),
    );
  }

  /** The senses of the term and of its base forms, commonest first. */
  definitionsOf(term: string, options?: DefinitionOptions): Promise<Definition[]> {
    return this.dictionary.definitionsOf(term, options);
  }

  /** The words that a description may stand for: `tinnitus` for `ringing in the ears`. */
  wordsMeaning(description: string, options?: MeaningOptions): Promise<Scored[]> {
    return this.dictionary.wordsMeaning(description, options);
  }

  /** Base forms, likeliest first: `glasses` gives `glasses` and `glass`. */
  lemmasOf(term: string): Promise<string[]> {
    return this.dictionary.lemmasOf(term);
  }

  /** Inflected forms: `go` and `went` both give `goes`, `went`, `gone` and `going`. */
  inflectionsOf(term: string): Promise<string[]> {
    return this.dictionary.inflectionsOf(term);
  }

  /** Pronunciations in IPA, that of the first sense first. */
  pronunciationsOf(term: string, options?: PronunciationOptions): Promise<string[]> {
    return this.dictionary.pronunciationsOf(term, options);
  }

  /** The words that sound the same from a stressed vowel on, common words first. */
  rhymesOf(term: string, options?: RhymeOptions): Promise<Scored[]> {
    return this.#sounds.rhymesOf(term, options);
  }

  /** The other words that sound the same: `coarse` for `course`. */
  homophonesOf(term: string, options?: SoundOptions): Promise<Scored[]> {
    return this.#sounds.homophonesOf(term, options);
  }

  /** The words that sound most like a word, or like a spelling such as `jirraf`. */
  soundsLike(term: string, options?: SoundOptions): Promise<Scored[]> {
    return this.#sounds.soundsLike(term, options);
  }

  /** How many syllables the usual pronunciation has, or null if none is known. */
  syllablesOf(term: string): Promise<number | null> {
    return this.#sounds.syllablesOf(term);
  }

  /** Words of like meaning, the one that a person would give first. */
  synonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.thesaurus.synonymsOf(term, options);
  }

  antonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.thesaurus.antonymsOf(term, options);
  }

  /** `part` gives the term's parts, and `whole` what it is a part of. */
  relatedTo(term: string, relation: Relation, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.thesaurus.relatedTo(term, relation, options);
  }

  /** The words that may have been meant, likeliest first. A known word comes first itself. */
  suggestionsFor(
    term: string,
    options: SuggestionOptions & { explain: true },
  ): Promise<ExplainedSuggestion[]>;
  suggestionsFor(term: string, options?: SuggestionOptions): Promise<Scored[]>;
  suggestionsFor(term: string, options?: SuggestionOptions): Promise<Scored[]> {
    return this.autoCorrect.suggestionsFor(term, options);
  }

  /** The words and phrases that begin with a prefix: fewest typos first, then commonest. */
  startsWith(prefix: string, options?: CompletionOptions): Promise<Scored[]> {
    return this.autoCorrect.startsWith(prefix, options);
  }

  /** The words that fit a pattern, commonest first. `?` is one character and `*` any run. */
  wordsMatching(pattern: string, options?: SpellingOptions): Promise<Scored[]> {
    return this.autoCorrect.wordsMatching(pattern, options);
  }

  /** Replaces the misspelt words of a text, and leaves every other character as it is. */
  correctText(text: string, options?: CorrectionOptions): Promise<CorrectedText> {
    return this.autoCorrect.correctText(text, options);
  }

  /** `correctText` in constant memory. Offsets count from the start of the stream. */
  correctStream(
    chunks: AsyncIterable<string> | Iterable<string>,
    options?: CorrectionOptions,
  ): AsyncGenerator<CorrectedText> {
    return this.autoCorrect.correctStream(chunks, options);
  }

  /** A known term and its alternatives, or an unknown term's corrections and theirs. */
  expandTerm(term: string, options?: ExpansionOptions): Promise<Expansion[]> {
    return this.#expansion.ofTerm(term, options);
  }

  /** Corrects a query, and gives the alternatives of each of its words and phrases. */
  expandQuery(text: string, options?: QueryOptions): Promise<ExpandedQuery> {
    return this.#expansion.ofQuery(text, options);
  }

  /** What an indexer should store for a text: no stop words, no corrections, no weak guesses. */
  expandDocument(text: string, options?: ExpansionOptions): Promise<ExpandedDocument> {
    return this.#expansion.ofDocument(text, options);
  }

  /** Closes all three repositories. Closing again does nothing. */
  async close(): Promise<void> {
    for (const { access } of [this.dictionary, this.thesaurus, this.autoCorrect])
      await access.close();
  }
}
