import {
  AutoCorrect,
  type CompletionOptions,
  type CorrectionOptions,
  type SpellingOptions,
  type SuggestionOptions,
} from './autocorrect/auto-correct.js';
import type { CorrectedText } from './autocorrect/correction/corrections.js';
import type { ExplainedSuggestion } from './autocorrect/suggestions.js';
import { checkFlag, checkOptions, checkTerm, invalidArgument } from './common/arguments.js';
import { awaited, fetching, finish, type Steps } from './common/steps.js';
import { learnCorpus } from './corpus/corpus-counter.js';
import { collocatesOf, type CollocateOptions } from './dictionary/collocates.js';
import type { Definition } from './dictionary/definitions.js';
import {
  Dictionary,
  entryOf,
  type DefinitionOptions,
  type DictionaryEntry,
  type MeaningOptions,
  type PronunciationOptions,
} from './dictionary/dictionary.js';
import type { ExpandedDocument, ExpandedQuery, Expansion } from './expansion/expansion.js';
import type { ExpansionOptions, QueryExpansionOptions } from './expansion/options.js';
import { TermExpansion } from './expansion/term-expansion.js';
import { CorpusOverlay } from './overlay/corpus-overlay.js';
import type { VocabularyIndex } from './overlay/vocabulary-index.js';
import { WordList, type WordListOptions } from './overlay/word-list.js';
import { callbackStore, type AsyncOptions } from './own-data/callbacks.js';
import { inMemoryStore, type InMemoryOptions } from './own-data/in-memory.js';
import { Access, readAll, type Layer, type Store } from './repository/access.js';
import type { Relation, Scored } from './repository/types.js';
import { guessSyllables } from './sound/guessed-syllables.js';
import { Sounds, type RhymeOptions, type SoundOptions } from './sound/sounds.js';
import { checkLocation, englishPath } from './store/connecting/location.js';
import { RevisionWatch } from './store/postgres/revision-watch.js';
import { DatabaseStore } from './store/reading/database-store.js';
import { syncLookups, type SyncLookups } from './sync.js';
import type { Analyzer, Configuration } from './text/analyzer.js';
import { antonymsOf, synonymsOf } from './thesaurus/related-terms.js';
import { Thesaurus, thesaurusSearch, type ThesaurusOptions } from './thesaurus/thesaurus.js';

type Layers = Layer<VocabularyIndex>[];

/** The three parts that a `DictoSaurus` is made of. */
export interface Repositories {
  /** The `dictionary` of the instance that should give definitions and forms. */
  dictionary: Dictionary;
  /** The `thesaurus` of the instance that should give synonyms. */
  thesaurus: Thesaurus;
  /** The `autoCorrect` of the instance that should give spellings. */
  autoCorrect: AutoCorrect;
}

/** Options of `DictoSaurus.english` and `DictoSaurus.open`. */
export interface OpenOptions {
  /** The parts of the analyzer to replace, such as the stop words or the tokenizer. */
  configuration?: Configuration;
}

/** Options of `syllablesOf`. */
export interface SyllableOptions {
  /** Where no pronunciation is known, count by the rules of English spelling. */
  guess?: boolean;
}

/** Everything that is known of a word. */
export interface Entry extends DictionaryEntry {
  /** Words of like meaning, best first. */
  synonyms: Scored[];
  /** Words of opposite meaning, best first. */
  antonyms: Scored[];
}

/**
 * Looks words up, corrects spelling and expands search queries. It only reads: to change a
 * database, use `Vocabulary`.
 */
export class DictoSaurus {
  /** The part that gives definitions, forms and pronunciations. */
  readonly dictionary: Dictionary;
  /** The part that gives synonyms, antonyms and related words. */
  readonly thesaurus: Thesaurus;
  /** The part that suggests, completes and corrects. */
  readonly autoCorrect: AutoCorrect;
  /** The analyzer: how text is cut into terms, and how terms are compared. */
  readonly configuration: Analyzer;
  /**
   * The main lookups without promises, for an engine's hooks, a lint rule or `filter`. Over
   * PostgreSQL or callbacks they fail with `ASYNC_ONLY`.
   *
   * @example
   * console.log(['sofa', 'sopha'].filter(ds.sync.isWord)); // → [ 'sofa' ]
   */
  readonly sync: SyncLookups;
  readonly #sounds: Sounds;
  readonly #expansion: TermExpansion;
  /** Of the dictionary, the thesaurus and the corrector. */
  readonly #accesses: Access<VocabularyIndex>[];
  #revision = { number: 0, indexes: [] as VocabularyIndex[] };

  /**
   * Opens the English that ships with the package.
   *
   * @example
   * const english = await DictoSaurus.english();
   * console.log(await english.isWord('aardvark')); // → true
   * await english.close();
   */
  static async english(options?: OpenOptions): Promise<DictoSaurus> {
    checkOptions(options);
    return DictoSaurus.#of(
      await DatabaseStore.open(englishPath(), 'fixed', options?.configuration),
    );
  }

  /**
   * Opens a database that `Vocabulary` made, by its path or `postgres://` URL. Edits that others
   * commit are seen at once.
   *
   * @example
   * await vocabulary.addWords('kubectl');
   * const own = await DictoSaurus.open('words.db');
   * console.log(await own.isWord('kubectl')); // → true
   * await own.close();
   */
  static async open(location: string | URL, options?: OpenOptions): Promise<DictoSaurus> {
    checkOptions(options);
    return DictoSaurus.#of(
      await DatabaseStore.open(checkLocation(location), 'reader', options?.configuration),
    );
  }

  /**
   * Makes an instance from your own lists, Maps or objects, which it copies.
   *
   * @example
   * const own = await DictoSaurus.inMemory({ vocabulary: ['apple', 'pear'] });
   * console.log((await own.suggestionsFor('aple'))[0].term); // → apple
   */
  static async inMemory(options?: InMemoryOptions): Promise<DictoSaurus> {
    return DictoSaurus.#of(inMemoryStore(options));
  }

  /**
   * Makes an instance that reads your own store through callbacks. Nothing is cached between
   * lookups.
   *
   * @example
   * const store = new Map([['pod', ['a group of containers']]]);
   * const own = DictoSaurus.async({
   *   vocabulary: async (keys) => new Map([...store].filter(([key]) => keys.includes(key))),
   * });
   * console.log((await own.definitionsOf('pod'))[0].definition); // → a group of containers
   */
  static async(options: AsyncOptions): DictoSaurus {
    return DictoSaurus.#of(callbackStore(options));
  }

  /**
   * Makes the next lookup of every instance in this thread ask PostgreSQL whether the vocabulary has
   * changed. Call it when another process or thread reports an edit, which may otherwise take
   * 200 ms to show. SQLite never needs it.
   */
  static refresh(): void {
    RevisionWatch.noteCommit();
  }

  static #of(store: Store<VocabularyIndex>): DictoSaurus {
    const access = new Access(store);
    return DictoSaurus.#through([access, access, access]);
  }

  static #through([dictionary, thesaurus, spelling]: Access<VocabularyIndex>[]): DictoSaurus {
    return new DictoSaurus({
      dictionary: new Dictionary(dictionary),
      thesaurus: new Thesaurus(thesaurus),
      autoCorrect: new AutoCorrect(spelling),
    });
  }

  /**
   * Combines the parts of other instances, such as English spelling with your own thesaurus.
   *
   * @example
   * const { thesaurus } = await DictoSaurus.inMemory({ synonymsIndex: { tv: ['telly'] } });
   * const { dictionary, autoCorrect } = ds;
   * const mixed = new DictoSaurus({ dictionary, thesaurus, autoCorrect });
   * console.log((await mixed.synonymsOf('tv')).map(({ term }) => term)); // → [ 'telly' ]
   */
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
    // Each part declares only what it reads, but every store gives a whole index.
    this.#accesses = [
      dictionary.access,
      thesaurus.access,
      autoCorrect.access,
    ] as Access<VocabularyIndex>[];
    this.#expansion = new TermExpansion(this.configuration, autoCorrect.access.analyzer);
    this.sync = syncLookups(this.#accesses, this.#expansion);
  }

  /**
   * Gives an instance that is fitted to your documents: it corrects toward their words, and expands
   * only to words that they hold. It reads through this instance, so close this one last.
   *
   * @example
   * const shop = await ds.withCorpus(['Ektorp sofa', 'Ektorp armchair']);
   * console.log((await shop.expandQuery('ektrop sofa')).corrected); // → Ektorp sofa
   */
  async withCorpus(texts: Iterable<string> | AsyncIterable<string>): Promise<DictoSaurus> {
    const corpus = CorpusOverlay.of(await learnCorpus(texts, this.configuration));
    return this.#overlaid((lists) => [...lists, corpus]);
  }

  /**
   * Gives an instance that also knows your project's words. They are right in upper or lower case,
   * and typos are corrected toward them. It reads through this instance, so close this one last.
   *
   * @example
   * const project = await ds.withWords(['zorbly']);
   * console.log((await project.correctText('Install zorblly first')).text);
   * // → Install zorbly first
   */
  async withWords(words: Iterable<string>, options?: WordListOptions): Promise<DictoSaurus> {
    const list = new WordList(this.autoCorrect.access.analyzer, words, options);
    return this.#overlaid((lists, corpus) => [...lists, list, ...corpus]);
  }

  /** An instance has at most one corpus, which stays on top of its word lists. */
  #overlaid(layersOf: (lists: Layers, corpus: Layers) => Layers): DictoSaurus {
    return DictoSaurus.#through(
      this.#accesses.map((access) => {
        const corpus = access.layers.filter((layer) => layer instanceof CorpusOverlay);
        const lists = access.layers.filter((layer) => layer instanceof WordList);
        return new Access(access.store, layersOf(lists, corpus), access);
      }),
    );
  }

  /**
   * Says whether a term is a known word or phrase, with or without a definition.
   *
   * @example
   * console.log(await ds.isWord('ice cream'), await ds.isWord('teh')); // → true false
   */
  isWord(term: string): Promise<boolean> {
    return this.dictionary.isWord(term);
  }

  /**
   * Gives everything that is known of a word, or null if the word is unknown.
   *
   * @example
   * const { term, lemmas, pronunciations } = await ds.getEntry('Geese');
   * console.log(term, lemmas, pronunciations); // → geese [ 'goose' ] [ 'ɡis' ]
   */
  async getEntry(term: string): Promise<Entry | null> {
    const key = this.configuration.fold(checkTerm(term));
    const [synonyms, antonyms] = [synonymsOf, antonymsOf].map((search) =>
      thesaurusSearch(this.thesaurus.access.analyzer, search, term),
    );
    const job = ([dictionary, thesaurus]: VocabularyIndex[]): Steps<Entry | null> =>
      fetching(() => {
        const entry = entryOf(dictionary, key, term);
        return entry && { ...entry, synonyms: synonyms(thesaurus), antonyms: antonyms(thesaurus) };
      });
    return finish(readAll(this.#accesses.slice(0, 2), job, false));
  }

  /**
   * Gives the senses of a term and of its base forms, commonest first.
   *
   * @example
   * const [{ lemma, partOfSpeech, definition }] = await ds.definitionsOf('sofas');
   * console.log(`${lemma} (${partOfSpeech}): ${definition}`);
   * // → sofa (noun): an upholstered seat for more than one person
   */
  definitionsOf(term: string, options?: DefinitionOptions): Promise<Definition[]> {
    return this.dictionary.definitionsOf(term, options);
  }

  /**
   * Gives the words that a description may stand for, likeliest first.
   *
   * @example
   * console.log((await ds.wordsMeaning('ringing in the ears'))[0].term); // → tinnitus
   */
  wordsMeaning(description: string, options?: MeaningOptions): Promise<Scored[]> {
    return this.dictionary.wordsMeaning(description, options);
  }

  /**
   * Gives the base forms of a term, likeliest first.
   *
   * @example
   * console.log(await ds.lemmasOf('glasses')); // → [ 'glasses', 'glass' ]
   */
  lemmasOf(term: string): Promise<string[]> {
    return this.dictionary.lemmasOf(term);
  }

  /**
   * Gives the inflected forms of a term, or of its base form if it is inflected itself.
   *
   * @example
   * console.log(await ds.inflectionsOf('go')); // → [ 'goes', 'went', 'gone', 'going' ]
   */
  inflectionsOf(term: string): Promise<string[]> {
    return this.dictionary.inflectionsOf(term);
  }

  /**
   * Gives the pronunciations of a term in IPA, starting with that of its first sense.
   *
   * @example
   * console.log(await ds.pronunciationsOf('record', { partOfSpeech: 'verb' })); // → [ 'ɹɪˈkɔɹd' ]
   */
  pronunciationsOf(term: string, options?: PronunciationOptions): Promise<string[]> {
    return this.dictionary.pronunciationsOf(term, options);
  }

  /**
   * Gives the words that rhyme with a term, common words first.
   *
   * @example
   * console.log((await ds.rhymesOf('nation', { limit: 3 })).map(({ term }) => term));
   * // → [ 'information', 'education', 'location' ]
   */
  rhymesOf(term: string, options?: RhymeOptions): Promise<Scored[]> {
    return this.#sounds.rhymesOf(term, options);
  }

  /**
   * Gives the other words that sound the same as a term.
   *
   * @example
   * console.log((await ds.homophonesOf('course')).map(({ term }) => term));
   * // → [ 'coarse', 'Corse' ]
   */
  homophonesOf(term: string, options?: SoundOptions): Promise<Scored[]> {
    return this.#sounds.homophonesOf(term, options);
  }

  /**
   * Gives the words that sound most like a word, or like a spelling that is no word.
   *
   * @example
   * console.log((await ds.soundsLike('jirraf'))[0].term); // → giraffe
   */
  soundsLike(term: string, options?: SoundOptions): Promise<Scored[]> {
    return this.#sounds.soundsLike(term, options);
  }

  /**
   * Counts the syllables of a term's usual pronunciation, or gives null if none is known.
   *
   * @example
   * console.log(await ds.syllablesOf('dictionary')); // → 4
   */
  async syllablesOf(term: string, options?: SyllableOptions): Promise<number | null> {
    const guesses = checkFlag('guess', options?.guess);
    const known = (word: string): Promise<number | null> => this.#sounds.syllablesOf(word);
    const count = await known(term);
    if (count !== null || !guesses) return count;
    return guessSyllables(this.configuration.fold(term), this.configuration.language, known);
  }

  /**
   * Gives the words that are often used with a word: just before it, just after it, or on its topic.
   *
   * @example
   * const [best] = await ds.collocatesOf('wreak', { side: 'after' });
   * console.log(best.term); // → havoc
   */
  collocatesOf(term: string, options?: CollocateOptions): Promise<Scored[]> {
    return collocatesOf(this.dictionary, term, options);
  }

  /**
   * Gives words of like meaning, best first.
   *
   * @example
   * console.log((await ds.synonymsOf('big', { limit: 3 })).map(({ term }) => term));
   * // → [ 'large', 'huge', 'great' ]
   */
  synonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.thesaurus.synonymsOf(term, options);
  }

  /**
   * Gives words of opposite meaning, best first.
   *
   * @example
   * console.log((await ds.antonymsOf('hot'))[0].term); // → cold
   */
  antonymsOf(term: string, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.thesaurus.antonymsOf(term, options);
  }

  /**
   * Gives the words that have one relation to a term. `part` gives the term's parts, and `whole`
   * what it is a part of.
   *
   * @example
   * console.log((await ds.relatedTo('oak', 'broader')).map(({ term }) => term));
   * // → [ 'wood', 'tree' ]
   */
  relatedTo(term: string, relation: Relation, options?: ThesaurusOptions): Promise<Scored[]> {
    return this.thesaurus.relatedTo(term, relation, options);
  }

  /**
   * Gives the words that may have been meant, likeliest first. A known word comes first itself.
   *
   * @example
   * console.log((await ds.suggestionsFor('fone', { limit: 3 })).map(({ term }) => term));
   * // → [ 'phone', 'fine', 'done' ]
   */
  suggestionsFor(
    term: string,
    options: SuggestionOptions & { explain: true },
  ): Promise<ExplainedSuggestion[]>;
  suggestionsFor(term: string, options?: SuggestionOptions): Promise<Scored[]>;
  suggestionsFor(term: string, options?: SuggestionOptions): Promise<Scored[]> {
    return this.autoCorrect.suggestionsFor(term, options);
  }

  /**
   * Gives the words and phrases that begin with a prefix: fewest typos first, then commonest.
   *
   * @example
   * console.log((await ds.complete('xylo'))[0].term); // → xylophone
   */
  complete(prefix: string, options?: CompletionOptions): Promise<Scored[]> {
    return this.autoCorrect.complete(prefix, options);
  }

  /** Another name for `complete`. */
  startsWith(prefix: string, options?: CompletionOptions): Promise<Scored[]> {
    return this.complete(prefix, options);
  }

  /**
   * Gives the words that fit a pattern, commonest first. `?` is one character and `*` any number of
   * them.
   *
   * @example
   * console.log((await ds.wordsMatching('c?st*e', { limit: 2 })).map(({ term }) => term));
   * // → [ 'castle', 'costume' ]
   */
  wordsMatching(pattern: string, options?: SpellingOptions): Promise<Scored[]> {
    return this.autoCorrect.wordsMatching(pattern, options);
  }

  /**
   * Replaces the misspelt words of a text, and leaves every other character as it is.
   *
   * @example
   * const { text, corrections } = await ds.correctText('A peice of cake');
   * console.log(text); // → A piece of cake
   * console.log(corrections.map(({ start, end, original }) => ({ start, end, original })));
   * // → [ { start: 2, end: 7, original: 'peice' } ]
   */
  correctText(text: string, options?: CorrectionOptions): Promise<CorrectedText> {
    return this.autoCorrect.correctText(text, options);
  }

  /**
   * Corrects a text that comes in pieces, in constant memory unless it has markup. Offsets count
   * from the start of the stream.
   *
   * @example
   * let corrected = '';
   * for await (const { text } of ds.correctStream(['A pei', 'ce of cake'])) corrected += text;
   * console.log(corrected); // → A piece of cake
   */
  correctStream(
    chunks: AsyncIterable<string> | Iterable<string>,
    options?: CorrectionOptions,
  ): AsyncGenerator<CorrectedText> {
    return this.autoCorrect.correctStream(chunks, options);
  }

  /**
   * Gives the terms to search for in place of one term. A known term comes first itself. An unknown
   * one gives its corrections, and their alternatives.
   *
   * @example
   * const alternatives = await ds.expandTerm('sofa', { limit: 3 });
   * console.log(alternatives.map(({ term, kind }) => `${term} (${kind})`));
   * // → [ 'sofa (exact)', 'sofas (inflection)', 'couch (synonym)' ]
   */
  async expandTerm(term: string, options?: ExpansionOptions): Promise<Expansion[]> {
    return finish(readAll(this.#accesses, this.#expansion.ofTerm(term, options), false));
  }

  /**
   * Corrects a query, and gives the alternatives of each of its words and phrases.
   *
   * @example
   * const { corrected, groups } = await ds.expandQuery('red cuoch');
   * console.log(corrected); // → red couch
   * console.log(groups[1].alternatives.map(({ term }) => term));
   * // → [ 'cuoch', 'couch', 'couches', 'couched', 'couching', 'sofa', 'settee', 'sofas', 'settees'
   * // → ]
   */
  async expandQuery(text: string, options?: QueryExpansionOptions): Promise<ExpandedQuery> {
    return finish(readAll(this.#accesses, this.#expansion.ofQuery(text, options), false));
  }

  /** @internal The corrections that `expandQuery` starts from. */
  correctQuery(text: string): Promise<CorrectedText> {
    return this.#accesses[2].read((index) => this.#expansion.correct(index, text));
  }

  /**
   * Gives the alternatives that an indexer should store for a text. It leaves out stop words,
   * corrections and weak guesses.
   *
   * @example
   * const { groups } = await ds.expandDocument('the sofas');
   * console.log(groups[0].alternatives.map(({ term }) => term));
   * // → [ 'sofas', 'sofa', 'couch', 'settee', 'couches', 'settees' ]
   */
  async expandDocument(text: string, options?: ExpansionOptions): Promise<ExpandedDocument> {
    const job = this.#expansion.ofDocument(text, options);
    return finish(readAll(this.#accesses.slice(0, 2), job, false));
  }

  /**
   * Gives a number that changes whenever the vocabulary does, so that you can tell when to empty a
   * cache of results. It means nothing to another instance or process.
   *
   * @example
   * const own = await DictoSaurus.open('words.db');
   * const before = await own.revision();
   * await vocabulary.addWords('kubelet');
   * console.log((await own.revision()) === before); // → false
   * await own.close();
   */
  async revision(): Promise<number> {
    const indexes = await finish(readAll(this.#accesses, awaited, false));
    // A store hands out the same index for as long as its vocabulary is unchanged.
    if (indexes.some((index, at) => index !== this.#revision.indexes[at]))
      this.#revision = { number: this.#revision.number + 1, indexes };
    return this.#revision.number;
  }

  /**
   * For a health check: fails with `DATABASE_REPLACED` if the SQLite file has been replaced or
   * deleted since it was opened, even while lookups still answer from the old one.
   */
  async checkFile(): Promise<void> {
    for (const { store } of new Set(this.#accesses)) store.check?.();
  }

  /** Closes the dictionary, the thesaurus and the corrector. Closing again does nothing. */
  async close(): Promise<void> {
    for (const access of new Set(this.#accesses)) await access.close();
  }
}
