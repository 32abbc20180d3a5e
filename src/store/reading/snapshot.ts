import { segmentsInMemory } from '../../autocorrect/lexicon/build-segments.js';
import { Lexicon } from '../../autocorrect/lexicon/lexicon.js';
import type { SpellingIndex, WordPair } from '../../autocorrect/spelling-index.js';
import { gramsOfPattern } from '../../autocorrect/completion/wildcards.js';
import { distinct } from '../../common/collections.js';
import { lazy } from '../../common/lazy.js';
import { Pacer } from '../../common/pacer.js';
import type { DictionaryIndex, Gloss, Side } from '../../dictionary/dictionary-index.js';
import type { Meanings } from '../../meaning/meaning-index.js';
import type { Form, Membership, Words } from '../../repository/indexes.js';
import type { PronunciationRow } from '../../sound/sound-index.js';
import { caseFold } from '../../text/fold.js';
import { indexGrams } from '../../text/k-grams.js';
import type { Derivation, SenseLink, ThesaurusIndex } from '../../thesaurus/thesaurus-index.js';
import type { NamedDb } from '../connecting/connection.js';
import { otherLanguage } from '../connecting/database-errors.js';
import { checkDerivedReadable } from '../format/derived-version.js';
import { readMergedWords } from '../content/merged-words.js';
import { tablesIdOf } from '../postgres/revision.js';
import { descendsFrom, readSettings, type Settings } from '../content/settings.js';
import { readWordRules } from '../content/hunspell-dictionaries.js';
import { queryGlossTexts, queryNeighbours } from './collocation-queries.js';
import { queryAllPronunciations, queryPronunciations } from './pronunciation-queries.js';
import { RowCache } from './row-cache.js';
import {
  queryDerivations,
  queryForms,
  queryGlosses,
  queryLinks,
  queryMemberships,
  queryOwnRuleKeys,
} from './sense-queries.js';
import {
  queryDialectSpellings,
  queryPairFrequencies,
  querySpellingModels,
} from './spelling-queries.js';
import { StoredCorpus } from './stored-corpus.js';
import type { StoredMeanings } from './stored-meanings.js';
import { StoredSegments } from './stored-segments.js';

interface Overview {
  settings: Settings;
  tablesId: unknown;
  builtInSources: Set<number>;
  isAllBuiltIn: boolean;
  /** Blocked keys, and blocked pairs as two keys around a newline. */
  blocks: Set<string>;
}

async function readOverview({ db, name }: NamedDb): Promise<Overview> {
  const tablesId = await tablesIdOf(db);
  const settings = await readSettings(db, name);
  checkDerivedReadable(settings, name);
  const sources = await db.selectFrom('sources').select(['id', 'built_in']).execute();
  const blocks = await db.selectFrom('blocks').select(['key', 'synonym_key']).execute();
  return {
    settings,
    tablesId,
    builtInSources: new Set(sources.filter((source) => source.built_in).map(({ id }) => id)),
    isAllBuiltIn: sources.every((source) => source.built_in),
    blocks: new Set(
      blocks.map(({ key, synonym_key }) => (synonym_key ? `${key}\n${synonym_key}` : key)),
    ),
  };
}

/** The three indexes over one revision of a database, with that revision's caches. */
export class Snapshot implements DictionaryIndex, ThesaurusIndex, SpellingIndex {
  readonly settings: Settings;
  readonly segments: StoredSegments;
  readonly isAllBuiltIn: boolean;
  readonly #database: NamedDb;
  readonly #tablesId: unknown;
  readonly #blocks: Set<string>;
  /** An earlier snapshot's, until `corpus` has checked it. */
  #corpus?: StoredCorpus;
  /** An earlier snapshot's, until `meanings` has checked it. */
  #meanings?: StoredMeanings;
  #isRetired = false;
  readonly #memberships: RowCache<string, Membership>;
  readonly #members: RowCache<number, Membership>;
  readonly #forms: RowCache<string, Form>;
  readonly #glosses: RowCache<number, Gloss>;
  readonly #links: RowCache<number, SenseLink>;
  readonly #derivations: RowCache<number, Derivation>;
  readonly #pronunciations: RowCache<string, PronunciationRow>;

  static async take(database: NamedDb, earlier?: Snapshot): Promise<Snapshot> {
    const overview = await readOverview(database);
    if (earlier && earlier.settings.language !== overview.settings.language)
      throw otherLanguage(database.name, earlier.settings.language, overview.settings.language);
    const previous =
      earlier &&
      earlier.#tablesId === overview.tablesId &&
      descendsFrom(overview.settings, earlier.settings)
        ? earlier
        : undefined;
    const sameIndex = previous?.settings.indexRevision === overview.settings.indexRevision;
    const snapshot = new Snapshot(
      database,
      overview,
      sameIndex ? previous.segments : new StoredSegments(database, overview.settings.language),
    );
    snapshot.#corpus = previous && previous.#corpus;
    snapshot.#meanings = previous && previous.#meanings;
    return snapshot;
  }

  private constructor(
    database: NamedDb,
    { settings, tablesId, builtInSources, isAllBuiltIn, blocks }: Overview,
    segments: StoredSegments,
  ) {
    this.settings = settings;
    this.segments = segments;
    this.isAllBuiltIn = isAllBuiltIn;
    this.#database = database;
    this.#tablesId = tablesId;
    const { db } = database;
    this.#blocks = blocks;
    const fold = caseFold(settings.language);
    const unblocked = <Row>(
      rows: Promise<Row[]>,
      keysOf: (row: Row) => string[],
    ): Promise<Row[]> =>
      blocks.size === 0
        ? rows
        : rows.then((all) => all.filter((row) => !keysOf(row).some((key) => blocks.has(key))));
    const ownKey = (row: { key: string }): string[] => [row.key];
    const ownSense = (row: { sense: number }): number[] => [row.sense];
    const bothKeys = (form: Form): string[] =>
      form.key === form.lemmaKey ? [form.key] : [form.key, form.lemmaKey];

    this.#memberships = new RowCache(
      (keys) => unblocked(queryMemberships(db, 'key', keys, builtInSources), ownKey),
      ownKey,
    );
    this.#members = new RowCache(
      (senses) => unblocked(queryMemberships(db, 'sense', senses, builtInSources), ownKey),
      ownSense,
    );
    this.#forms = new RowCache((keys) => unblocked(queryForms(db, keys), bothKeys), bothKeys);
    this.#glosses = new RowCache((senses) => queryGlosses(db, senses), ownSense);
    this.#links = new RowCache(
      (senses) => unblocked(queryLinks(db, senses, fold), (link) => [link.targetKey]),
      ownSense,
    );
    this.#derivations = new RowCache(
      (senses) => unblocked(queryDerivations(db, senses, fold), ownKey),
      ({ from }) => [from],
    );
    this.#pronunciations = new RowCache(
      (keys) => unblocked(queryPronunciations(db, keys), ownKey),
      ownKey,
    );
  }

  /** The stored segments, with the words edited since they were built laid over them. */
  readonly #lexicon = lazy(async () => {
    const { db } = this.#database;
    const rules = await readWordRules(db, await this.segments.dictionaries());
    const models = { ...(await querySpellingModels(this.#database)), rules };
    const stored = [...(await this.segments.byId()).values()];
    const edited = await db.selectFrom('edited_terms').select('key').execute();
    if (edited.length === 0) return new Lexicon(stored, this.settings, models, this.#blocks);
    // Thousands of edited words take a tenth of a second, which other lookups should not wait for.
    const pacer = new Pacer();
    const words = await readMergedWords(db, 'edited', rules);
    await pacer.pause();
    const fresh = segmentsInMemory(words, this.settings);
    await pacer.pause();
    for (const segment of stored) for (const { key } of edited) segment.supersede(key);
    return new Lexicon([...fresh, ...stored], this.settings, models, this.#blocks);
  });

  readonly dialectSpellings = lazy(() => queryDialectSpellings(this.#database.db));

  readonly corpus = lazy(async () => {
    this.#corpus = await StoredCorpus.find(this.#database.db, this.settings, this.#corpus);
    return this.#corpus.read();
  });

  readonly meanings = lazy(async (): Promise<Meanings> => {
    const { readMeanings } = await import('./stored-meanings.js');
    this.#meanings = await readMeanings(this.#database, this.settings.language, this.#meanings);
    return { ...this.#meanings, membersOf: (senses) => this.membersOf(senses) };
  });

  /** Stops the jobs that are still using it, since they will be run again anyway. */
  retire(): void {
    this.#isRetired = true;
  }

  words(): Promise<Words> {
    return this.#isRetired ? Promise.reject(new Error('A commit overtook it.')) : this.#lexicon();
  }

  membershipsOf(keys: readonly string[]): Promise<Membership[]> {
    return this.#memberships.get(keys);
  }

  membersOf(senses: readonly number[]): Promise<Membership[]> {
    return this.#members.get(senses);
  }

  ownRuleKeys(): Promise<string[]> {
    return queryOwnRuleKeys(this.#database.db);
  }

  formsOf(keys: readonly string[]): Promise<Form[]> {
    return this.#forms.get(keys);
  }

  glossesOf(senses: readonly number[]): Promise<Gloss[]> {
    return this.#glosses.get(senses);
  }

  linksOf(senses: readonly number[]): Promise<SenseLink[]> {
    return this.#links.get(senses);
  }

  derivationsOf(senses: readonly number[]): Promise<Derivation[]> {
    return this.#derivations.get(senses);
  }

  pronunciationsOf(key: string): Promise<PronunciationRow[]> {
    return this.#pronunciations.get([key]);
  }

  async *allPronunciations(): AsyncGenerator<PronunciationRow[]> {
    for await (const rows of queryAllPronunciations(this.#database.db))
      yield rows.filter(({ key }) => !this.#blocks.has(key));
  }

  neighboursOf(key: string, side: Side): Promise<Map<string, number>> {
    return queryNeighbours(this.#database.db, key, side);
  }

  glossTextsWith(key: string): Promise<string[]> {
    return queryGlossTexts(this.#database.db, key);
  }

  pairFrequencies(pairs: readonly WordPair[]): Promise<Map<string, number>> {
    return queryPairFrequencies(this.#database.db, pairs);
  }

  isBlockedPair(key: string, otherKey: string): boolean {
    const blocks = this.#blocks;
    return (
      blocks.size > 0 && (blocks.has(`${key}\n${otherKey}`) || blocks.has(`${otherKey}\n${key}`))
    );
  }

  async lexiconNear(keys: readonly string[]): Promise<Lexicon> {
    if (!this.segments.hasAllGrams) {
      await this.segments.readGrams(
        distinct(keys.flatMap((key) => indexGrams(key, this.settings.k))),
      );
    }
    return this.#lexicon();
  }

  lexiconStartingWith(): Promise<Lexicon> {
    return this.#lexicon();
  }

  async lexiconMatching(pattern: string): Promise<Lexicon> {
    await this.segments.readGrams(gramsOfPattern(pattern, this.settings.k));
    return this.#lexicon();
  }
}
