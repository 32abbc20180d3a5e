import { segmentsInMemory } from '../../autocorrect/lexicon/build-segments.js';
import { Lexicon } from '../../autocorrect/lexicon/lexicon.js';
import type { Segment } from '../../autocorrect/lexicon/segment.js';
import { loadedOnce, type Steps } from '../../common/steps.js';
import type { NamedDb } from '../connecting/connection.js';
import { rowsOf } from '../connecting/driver.js';
import {
  readDictionaries,
  readWordRules,
  type StoredDictionary,
} from '../content/hunspell-dictionaries.js';
import { readMergedWords } from '../content/merged-words.js';
import type { Settings } from '../content/settings.js';
import { querySpellingModels } from './spelling-queries.js';
import { readSegments } from './stored-segments.js';

/**
 * The word index of one revision, in three layers: the main segments, those of the words edited
 * since, and the latest edits, which are indexed here. A word in one layer is superseded in those below.
 */
export class StoredWords {
  readonly mainSegments: () => Steps<Segment[]>;
  readonly #editedSegments: () => Steps<Segment[]>;
  readonly #dictionaries: () => Steps<StoredDictionary[]>;
  readonly #database: NamedDb;
  readonly #settings: Settings;

  /** It shares the layers of `earlier` that have not been built again. */
  constructor(database: NamedDb, settings: Settings, earlier?: StoredWords) {
    this.#database = database;
    this.#settings = settings;
    const kept = earlier && earlier.#settings.indexRevision === settings.indexRevision;
    this.mainSegments = kept
      ? earlier.mainSegments
      : loadedOnce(() => readSegments(database, 'main'));
    this.#dictionaries = kept
      ? earlier.#dictionaries
      : loadedOnce(() => readDictionaries(database.db, settings.language));
    this.#editedSegments =
      kept && earlier.#settings.editsRevision === settings.editsRevision
        ? earlier.#editedSegments
        : loadedOnce(() => readSegments(database, 'edited'));
  }

  *lexicon(blocked: ReadonlySet<string>): Steps<Lexicon> {
    const { db } = this.#database;
    const settings = this.#settings;
    const rules = yield* readWordRules(db, yield* this.#dictionaries());
    const models = { ...(yield* querySpellingModels(this.#database)), rules };
    const main = yield* this.mainSegments();
    const editedKeys = yield* rowsOf(db, db.selectFrom('edited_terms').select('key'));
    if (editedKeys.length === 0) return new Lexicon(main, settings, models, blocked);
    for (const segment of main) for (const { key } of editedKeys) segment.supersede(key);

    const { latestKeys = 'edited' } = settings;
    const edited = yield* this.#editedSegments();
    if (latestKeys !== 'edited')
      for (const segment of edited) for (const key of latestKeys) segment.supersede(key);
    const words = latestKeys.length > 0 ? yield* readMergedWords(db, latestKeys, rules) : [];
    const latest = segmentsInMemory(words, settings);
    return new Lexicon([...latest, ...edited, ...main], settings, models, blocked);
  }
}
