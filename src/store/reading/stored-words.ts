import { segmentsInMemory } from '../../autocorrect/lexicon/build-segments.js';
import { Lexicon } from '../../autocorrect/lexicon/lexicon.js';
import type { Segment } from '../../autocorrect/lexicon/segment.js';
import { wholeSignature } from '../../autocorrect/lexicon/signatures.js';
import { loadedOnce, type Steps } from '../../common/steps.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import {
  readDictionaries,
  readWordRules,
  type StoredDictionary,
} from '../content/hunspell-dictionaries.js';
import { readMergedWords } from '../content/merged-words.js';
import type { Settings } from '../content/settings.js';
import { querySpellingModels } from './spelling-queries.js';
import { readSegments } from './stored-segments.js';

function supersedeIn(segments: Segment[], keys: string[]): void {
  for (const key of keys) {
    const signature = wholeSignature(key);
    segments.some((segment) => segment.supersede(key, signature));
  }
}

/**
 * The word index of one revision, in three layers: the main segments, those of the words edited
 * since, and the latest edits, which are indexed here. A word in one layer is superseded in those below.
 */
export class StoredWords {
  readonly mainSegments: () => Steps<Segment[]>;
  readonly #editedSegments: () => Steps<Segment[]>;
  readonly #dictionaries: () => Steps<StoredDictionary[]>;
  readonly #sql: Sql;
  readonly #settings: Settings;

  /** It shares the layers of `earlier` that have not been built again. */
  constructor(sql: Sql, settings: Settings, earlier?: StoredWords) {
    this.#sql = sql;
    this.#settings = settings;
    const kept = earlier && earlier.#settings.indexRevision === settings.indexRevision;
    this.mainSegments = kept ? earlier.mainSegments : loadedOnce(() => readSegments(sql, 'main'));
    this.#dictionaries = kept
      ? earlier.#dictionaries
      : loadedOnce(() => readDictionaries(sql, settings.language));
    this.#editedSegments =
      kept && earlier.#settings.editsRevision === settings.editsRevision
        ? earlier.#editedSegments
        : loadedOnce(() => readSegments(sql, 'edited'));
  }

  *lexicon(blocked: ReadonlySet<string>): Steps<Lexicon> {
    const sql = this.#sql;
    const settings = this.#settings;
    const rules = yield* readWordRules(sql, yield* this.#dictionaries());
    const models = { ...(yield* querySpellingModels(this.#sql)), rules };
    const main = yield* this.mainSegments();
    const editedKeys = yield* rowsOf<{ key: string }>(sql, 'select key from edited_terms');
    if (editedKeys.length === 0) return new Lexicon(main, settings, models, blocked);
    supersedeIn(
      main,
      editedKeys.map(({ key }) => key),
    );

    const { latestKeys = 'edited' } = settings;
    const edited = yield* this.#editedSegments();
    if (latestKeys !== 'edited') supersedeIn(edited, latestKeys);
    const words = latestKeys.length > 0 ? yield* readMergedWords(sql, latestKeys, rules) : [];
    const latest = segmentsInMemory(words, settings);
    return new Lexicon([...latest, ...edited, ...main], settings, models, blocked);
  }
}
