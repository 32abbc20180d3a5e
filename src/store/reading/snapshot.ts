import type { Lexicon } from '../../autocorrect/lexicon/lexicon.js';
import { awaited, finish, loadedOnce, type Steps } from '../../common/steps.js';
import type { Corpus } from '../../corpus/corpus.js';
import type { TrigramFile } from '../../files/trigram-file.js';
import type { Meanings } from '../../meaning/meaning-index.js';
import { hiding, type VocabularyIndex } from '../../overlay/vocabulary-index.js';
import { caseFold } from '../../text/fold.js';
import { primaryLanguage } from '../../text/languages/index.js';
import { otherLanguage } from '../connecting/database-errors.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import { checkDerivedReadable, DERIVED_VERSION } from '../format/derived-version.js';
import { tablesIdOf } from '../postgres/revision.js';
import type { Schema } from '../schema.js';
import { descendsFrom, settingsFrom, type Settings } from '../content/settings.js';
import { queryGlossTexts, queryNeighbours } from './collocation-queries.js';
import { PRONUNCIATIONS, queryAllPronunciations } from './pronunciation-queries.js';
import { RowCache } from './row-cache.js';
import {
  derivations,
  FORMS,
  GLOSSES,
  links,
  membershipsBy,
  queryOwnRuleKeys,
} from './sense-queries.js';
import { MISSPELLINGS, queryDialectSpellings, queryPairFrequencies } from './spelling-queries.js';
import { storedAlternatives } from './stored-alternatives.js';
import { StoredCorpus } from './stored-corpus.js';
import type { StoredMeanings } from './stored-meanings.js';
import { StoredWords } from './stored-words.js';

/** One revision of a database, with that revision's caches. */
export class Snapshot {
  readonly settings: Settings;
  readonly words: StoredWords;
  /** What `index` gives, once it has. */
  loadedIndex?: VocabularyIndex;
  readonly #sql: Sql;
  readonly #trigrams?: TrigramFile;
  readonly #tablesId: unknown;
  /** An earlier snapshot's, until `#readCorpus` has checked it. */
  #corpus?: StoredCorpus;
  /** An earlier snapshot's, until `#readMeanings` has checked it. */
  #meanings?: StoredMeanings;
  #isRetired = false;

  static *take(sql: Sql, earlier?: Snapshot, trigrams?: TrigramFile): Steps<Snapshot> {
    const { name } = sql;
    const tablesId = yield* tablesIdOf(sql);
    const settings = settingsFrom(
      yield* rowsOf<Schema['settings']>(sql, 'select * from settings'),
      name,
    );
    checkDerivedReadable(settings, name);
    if (earlier && earlier.settings.language !== settings.language)
      throw otherLanguage(name, earlier.settings.language, settings.language);
    const isAncestor =
      earlier && earlier.#tablesId === tablesId && descendsFrom(settings, earlier.settings);
    return new Snapshot(sql, trigrams, settings, tablesId, isAncestor ? earlier : undefined);
  }

  private constructor(
    sql: Sql,
    trigrams: TrigramFile | undefined,
    settings: Settings,
    tablesId: unknown,
    earlier?: Snapshot,
  ) {
    this.settings = settings;
    this.words = new StoredWords(sql, settings, earlier?.words);
    this.#sql = sql;
    this.#trigrams = trigrams;
    this.#tablesId = tablesId;
    this.#corpus = earlier && earlier.#corpus;
    this.#meanings = earlier && earlier.#meanings;
  }

  /** The first call reads the word index. */
  readonly index = loadedOnce(() => this.#readIndex());

  /** Stops the jobs that are still using it, since they will be run again anyway. */
  retire(): void {
    this.#isRetired = true;
  }

  *#readIndex(): Steps<VocabularyIndex> {
    const sql = this.#sql;
    const sources = yield* rowsOf<Schema['sources']>(sql, 'select * from sources');
    const builtIn = new Set(sources.filter((source) => source.built_in).map(({ id }) => id));
    const blockRows = yield* rowsOf<Schema['blocks']>(sql, 'select * from blocks');
    // Blocked keys, and blocked pairs as two keys around a newline.
    const blocks = new Set(
      blockRows.map(({ key, synonym_key }) => (synonym_key ? `${key}\n${synonym_key}` : key)),
    );
    const lexicon = yield* this.words.lexicon(blocks);

    const fold = caseFold(this.settings.language);
    const memberships = new RowCache(sql, membershipsBy('key', builtIn));
    const members = new RowCache(sql, membershipsBy('sense', builtIn));
    const forms = new RowCache(sql, FORMS);
    const glosses = new RowCache(sql, GLOSSES);
    const linkRows = new RowCache(sql, links(fold));
    const derivationRows = new RowCache(sql, derivations(fold));
    const pronunciations = new RowCache(sql, PRONUNCIATIONS);
    const misspellings = new RowCache(sql, MISSPELLINGS);
    // Every term of a sense or a form is an indexed word, so no other key is worth a query.
    const indexed = (keys: readonly string[]): string[] => keys.filter((key) => lexicon.find(key));
    const whole = (): Lexicon => {
      if (this.#isRetired) throw new Error('A commit overtook it.');
      return lexicon;
    };
    const stored: VocabularyIndex = {
      isAllBuiltIn: builtIn.size === sources.length,
      words: whole,
      wholeLexicon: whole,
      lexiconNear: whole,
      lexiconStartingWith: whole,
      lexiconMatching: whole,
      membershipsOf: (keys) => memberships.get(indexed(keys)),
      membersOf: (senses) => members.get(senses),
      formsOf: (keys) => forms.get(indexed(keys)),
      glossesOf: (senses) => glosses.get(senses),
      linksOf: (senses) => linkRows.get(senses),
      derivationsOf: (senses) => derivationRows.get(senses),
      pronunciationsOf: (key) => pronunciations.get([key]),
      misspellingsOf: (intended) => misspellings.get(intended),
      allPronunciations: () => queryAllPronunciations(sql),
      neighboursOf: (key, side) => queryNeighbours(sql, stored.trigrams?.(), key, side),
      glossTextsWith: (key) => finish(queryGlossTexts(sql, key)),
      ownRuleKeys: () => queryOwnRuleKeys(sql),
      isBlockedPair: (key, other) =>
        blocks.size > 0 && (blocks.has(`${key}\n${other}`) || blocks.has(`${other}\n${key}`)),
      dialectSpellings: loadedOnce(() => queryDialectSpellings(sql)),
      corpus: loadedOnce(() => this.#readCorpus()),
      meanings: async (): Promise<Meanings> => ({
        ...(await finish(this.#readMeanings())),
        membersOf: (senses) => index.membersOf(senses),
      }),
    };
    if (builtIn.size > 0 && primaryLanguage(this.settings.language) === 'en')
      stored.trigrams = this.#trigrams?.model;
    if (sources.some(({ built_in, pair_total }) => !built_in && pair_total > 0)) {
      stored.pairFrequencies = (pairs) => queryPairFrequencies(sql, pairs);
    }
    if (builtIn.size > 0 && this.settings.derivedVersion === DERIVED_VERSION)
      Object.assign(
        stored,
        storedAlternatives(sql, yield* this.words.mainSegments(), this.settings),
      );
    const index = blocks.size > 0 ? hiding(stored, (key) => blocks.has(key)) : stored;
    return (this.loadedIndex = index);
  }

  *#readCorpus(): Steps<Corpus | undefined> {
    this.#corpus = yield* StoredCorpus.find(this.#sql, this.settings, this.#corpus);
    return yield* this.#corpus.read();
  }

  readonly #readMeanings = loadedOnce(() =>
    awaited(
      import('./stored-meanings.js').then(async ({ readMeanings }) => {
        this.#meanings = await readMeanings(this.#sql, this.settings.language, this.#meanings);
        return this.#meanings;
      }),
    ),
  );
}
