import {
  AutoCorrect,
  type CompletionOptions,
  type CorrectionOptions,
  type SpellingOptions,
  type SuggestionOptions,
} from './autocorrect/auto-correct.js';
import { CorpusIndex } from './autocorrect/overlays/corpus-index.js';
import type { CorrectedText } from './autocorrect/correction/correct-text.js';
import type { SpellingIndex } from './autocorrect/spelling-index.js';
import type { ExplainedSuggestion } from './autocorrect/suggestions.js';
import { WordListIndex } from './autocorrect/overlays/word-list-index.js';
import { WordList, type WordListOptions } from './autocorrect/overlays/word-list.js';
import { checkFlag, checkOptions, invalidArgument } from './common/arguments.js';
import { learnCorpus } from './corpus/corpus-counter.js';
import type { Corpus } from './corpus/corpus.js';
import { collocatesOf, type CollocateOptions } from './dictionary/collocates.js';
import type { Definition } from './dictionary/definitions.js';
import {
  Dictionary,
  type DefinitionOptions,
  type DictionaryEntry,
  type MeaningOptions,
  type PronunciationOptions,
} from './dictionary/dictionary.js';
import type { ExpandedDocument, ExpandedQuery, Expansion } from './expansion/expansion.js';
import type { ExpansionOptions, QueryExpansionOptions } from './expansion/options.js';
import { TermExpansion } from './expansion/term-expansion.js';
import { callbackAccess, type AsyncOptions } from './own-data/callbacks.js';
import { inMemoryAccess, type InMemoryOptions } from './own-data/in-memory.js';
import type { PlainAccess } from './own-data/plain-access.js';
import { borrowed, holding, type IndexAccess } from './repository/indexes.js';
import { revisionOf } from './repository/revision.js';
import type { Relation, Scored } from './repository/types.js';
import { guessSyllables } from './sound/guessed-syllables.js';
import { Sounds, type RhymeOptions, type SoundOptions } from './sound/sounds.js';
import type { Connection } from './store/connecting/connection.js';
import { checkLocation, englishPath, openDatabase } from './store/connecting/open.js';
import { RevisionWatch } from './store/postgres/revision-watch.js';
import { StoreAccess } from './store/reading/store-access.js';
import type { Analyzer, Configuration } from './text/analyzer.js';
import { Thesaurus, type ThesaurusOptions } from './thesaurus/thesaurus.js';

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
  readonly #sounds: Sounds;
  readonly #expansion: TermExpansion;
  #corpus?: Corpus;
  /** The latest first. */
  #wordLists: WordList[] = [];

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
    return DictoSaurus.#over(await openDatabase(englishPath(), 'fixed'), options);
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
    return DictoSaurus.#over(await openDatabase(checkLocation(location), 'reader'), options);
  }

  /**
   * Makes an instance from your own lists, Maps or objects, which it copies.
   *
   * @example
   * const own = await DictoSaurus.inMemory({ vocabulary: ['apple', 'pear'] });
   * console.log((await own.suggestionsFor('aple'))[0].term); // → apple
   */
  static async inMemory(options?: InMemoryOptions): Promise<DictoSaurus> {
    return DictoSaurus.#plain(inMemoryAccess(options));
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
    return DictoSaurus.#plain(callbackAccess(options));
  }

  /**
   * Makes the next lookup of every instance in this thread ask PostgreSQL whether the vocabulary has
   * changed. Call it when another process or thread reports an edit, which may otherwise take
   * 200 ms to show. SQLite never needs it.
   */
  static refresh(): void {
    RevisionWatch.noteCommit();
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
    this.#expansion = new TermExpansion({
      dictionary: dictionary.access,
      thesaurus: thesaurus.access,
      spelling: autoCorrect.access,
    });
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
    const corpus = await learnCorpus(texts, this.configuration);
    const fitted = this.#overlaid((index) => CorpusIndex.over(index, corpus));
    fitted.#corpus = corpus;
    return fitted;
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

  /**
   * Says whether a term is a known word or phrase, with or without a definition.
   *
   * @example
   * console.log(await ds.isWord('ice cream'), await ds.isWord('teh')); // → true false
   */
  async isWord(term: string): Promise<boolean> {
    const isKnown = await this.dictionary.isWord(term);
    for (const list of this.#wordLists) {
      const isRight = list.rulingOn(this.configuration.fold(term));
      if (isRight !== undefined) return isRight;
    }
    return isKnown || (this.#corpus?.words.has(this.configuration.fold(term)) ?? false);
  }

  /**
   * Gives everything that is known of a word, or null if the word is unknown.
   *
   * @example
   * const { term, lemmas, pronunciations } = await ds.getEntry('Geese');
   * console.log(term, lemmas, pronunciations); // → geese [ 'goose' ] [ 'ɡis' ]
   */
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
  expandTerm(term: string, options?: ExpansionOptions): Promise<Expansion[]> {
    return this.#expansion.ofTerm(term, options);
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
  expandQuery(text: string, options?: QueryExpansionOptions): Promise<ExpandedQuery> {
    return this.#expansion.ofQuery(text, options);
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
  expandDocument(text: string, options?: ExpansionOptions): Promise<ExpandedDocument> {
    return this.#expansion.ofDocument(text, options);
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
  revision(): Promise<number> {
    return revisionOf(this.#accesses());
  }

  /**
   * For a health check: fails with `DATABASE_REPLACED` if the SQLite file has been replaced or
   * deleted since it was opened, even while lookups still answer from the old one.
   */
  async checkFile(): Promise<void> {
    for (const access of this.#accesses()) access.check?.();
  }

  #accesses(): Set<IndexAccess<object>> {
    return new Set([this.dictionary.access, this.thesaurus.access, this.autoCorrect.access]);
  }

  /** Closes the dictionary, the thesaurus and the corrector. Closing again does nothing. */
  async close(): Promise<void> {
    for (const access of this.#accesses()) await access.close();
  }
}
