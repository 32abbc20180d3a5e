import { checkOptions, invalidArgument } from '../../common/arguments.js';
import { codeOf } from '../../common/errors.js';
import { awaited, finish, finishNow, loadedOnce, type Steps } from '../../common/steps.js';
import { TrigramFile } from '../../files/trigram-file.js';
import type { VocabularyIndex } from '../../overlay/vocabulary-index.js';
import type { Job, Store } from '../../repository/access.js';
import { createAnalyzer, type Analyzer, type Configuration } from '../../text/analyzer.js';
import { isPostgresUrl } from '../connecting/location.js';
import { rowsOf, type Reader, type Sql } from '../connecting/sql.js';
import { SqliteHandle } from '../sqlite/handle.js';
import { openFileAs } from '../sqlite/open-file.js';
import { Snapshot } from './snapshot.js';

/**
 * A job is run again if someone commits while it runs. After this many tries, or this long, it gets
 * a transaction of its own.
 */
const OPTIMISTIC_TRIES = 5;
const OPTIMISTIC_MS = 100;

/** How often a long job is checked for commits that make it stale. */
const WATCH_MS = 50;

function analyzerFor({ settings }: Snapshot, configuration?: Configuration): Analyzer {
  const {
    language = settings.language,
    stopWords = settings.stopWords ?? undefined,
    tokenize,
  } = checkOptions(configuration);
  if (language !== settings.language) {
    throw invalidArgument(
      'configuration.language',
      `left out or "${settings.language}", the database's own`,
      language,
    );
  }
  return createAnalyzer({ language, stopWords, tokenize });
}

/** The migrations of this release. A database that has just these needs no stand-ins. */
export const CURRENT_FORMAT = '001-initial,002-additions,003-prepared';

let standIns: typeof import('../format/stand-ins.js') | undefined;

function* takeSnapshot(stored: Sql, trigrams: TrigramFile, earlier?: Snapshot): Steps<Snapshot> {
  const applied = yield* rowsOf<{ name: string }>(
    stored,
    'select name from migrations order by name',
  );
  if (applied.map(({ name }) => name).join() === CURRENT_FORMAT)
    return yield* Snapshot.take(stored, earlier, trigrams);
  standIns ??= yield* awaited(import('../format/stand-ins.js'));
  return yield* Snapshot.take(yield* standIns.sqlInCurrentFormat(stored), earlier, trigrams);
}

function* runOn<Result>(snapshot: Snapshot, job: Job<VocabularyIndex, Result>): Steps<Result> {
  return yield* job(yield* snapshot.index());
}

/** Hands out the current snapshot of a database, and replaces it when someone has committed. */
export class DatabaseStore implements Store<VocabularyIndex> {
  readonly analyzer: Analyzer;
  readonly waitsFor?: string;
  readonly #reader: Reader;
  readonly #trigrams: TrigramFile;
  #revision: unknown;
  #snapshot: Snapshot;
  #refreshing?: () => Steps<void>;
  #running = 0;
  #isWatching = false;

  static async open(
    location: string,
    mode: 'fixed' | 'reader',
    configuration?: Configuration,
  ): Promise<DatabaseStore> {
    const reader = isPostgresUrl(location)
      ? await (await import('../connecting/open.js')).openPostgresReader(location)
      : await openFileAs(SqliteHandle, location, mode);
    try {
      const revision = await reader.revision();
      const trigrams = new TrigramFile();
      const snapshot = await finish(takeSnapshot(reader.sql, trigrams));
      return new DatabaseStore(reader, trigrams, revision, snapshot, configuration);
    } catch (error) {
      await reader.close();
      throw error;
    }
  }

  private constructor(
    reader: Reader,
    trigrams: TrigramFile,
    revision: unknown,
    snapshot: Snapshot,
    configuration?: Configuration,
  ) {
    this.analyzer = analyzerFor(snapshot, configuration);
    if (reader.sql.isPostgres) this.waitsFor = 'PostgreSQL';
    this.#reader = reader;
    this.#trigrams = trigrams;
    this.#revision = revision;
    this.#snapshot = snapshot;
  }

  /**
   * Holds no transaction. A job whose revision is still current when it ends cannot have seen two
   * states, and any other is run again, so a warm lookup costs one check.
   */
  *read<Result>(job: Job<VocabularyIndex, Result>, isSync: boolean): Steps<Result> {
    let lastTry = 0;
    for (let tries = 0; tries < OPTIMISTIC_TRIES; tries++) {
      if (tries === 1) lastTry = performance.now() + OPTIMISTIC_MS;
      if (tries > 1 && performance.now() > lastTry) break;
      const snapshot = this.#snapshot;
      let outcome: { result: Result } | { error: unknown };
      this.#running++;
      if (!isSync) this.#watchJobs();
      try {
        outcome = {
          result: yield* snapshot.loadedIndex ? job(snapshot.loadedIndex) : runOn(snapshot, job),
        };
      } catch (error) {
        // Asking an unreachable database for its revision would only double the wait. `check`
        // reports a lost file.
        if (codeOf(error) === 'DATABASE_UNAVAILABLE') {
          this.check();
          throw error;
        }
        outcome = { error };
      } finally {
        this.#running--;
      }
      const revision = this.#reader.revision();
      if (revision !== this.#revision) yield* this.#catchUp(revision);
      if (snapshot !== this.#snapshot) continue;
      if ('error' in outcome) throw outcome.error;
      return outcome.result;
    }
    return yield* this.#readInTransaction(job, isSync);
  }

  check(): void {
    this.#reader.check?.();
  }

  close(): Promise<void> {
    this.#trigrams.close();
    return this.#reader.close();
  }

  /** Work that pauses gets a snapshot of its own, so that other lookups still see new edits. */
  *#readInTransaction<Result>(job: Job<VocabularyIndex, Result>, isSync: boolean): Steps<Result> {
    const reader = this.#reader;
    if (isSync) {
      return reader.hold!(() => {
        finishNow(this.#catchUp());
        return finishNow(runOn(this.#snapshot, job));
      });
    }
    return yield* awaited(
      reader.readApart(async (sql) =>
        finish(runOn(await finish(takeSnapshot(sql, this.#trigrams)), job)),
      ),
    );
  }

  /** Retires the snapshot of a long job as soon as it is stale. The job itself meets any failure. */
  #watchJobs(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    setTimeout(() => {
      void (this.#running > 0 ? finish(this.#catchUp()) : Promise.resolve())
        .catch(() => undefined)
        .then(() => {
          this.#isWatching = false;
          if (this.#running > 0) this.#watchJobs();
        });
    }, WATCH_MS).unref();
  }

  /** Takes a new snapshot if someone has committed. Lookups that notice the same commit share it. */
  *#catchUp(asked = this.#reader.revision()): Steps<void> {
    const revision = yield* awaited(asked);
    if (revision !== this.#revision)
      yield* (this.#refreshing ??= loadedOnce(() => this.#refresh(revision)))();
  }

  *#refresh(revision: unknown): Steps<void> {
    const old = this.#snapshot;
    this.#snapshot = yield* takeSnapshot(this.#reader.sql, this.#trigrams, old);
    old.retire();
    this.#revision = revision;
    this.#refreshing = undefined;
  }
}
