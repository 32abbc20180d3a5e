import { checkOptions, invalidArgument } from '../../common/arguments.js';
import { closed, codeOf } from '../../common/errors.js';
import type { Held, IndexAccess } from '../../repository/indexes.js';
import { createAnalyzer, type Analyzer, type Configuration } from '../../text/analyzer.js';
import type { Connection } from '../connecting/connection.js';
import { inCurrentFormat } from '../format/stand-ins.js';
import { Snapshot } from './snapshot.js';

/**
 * A job is run again if someone commits while it runs. After this many tries, or this long, it gets
 * a transaction of its own.
 */
const OPTIMISTIC_TRIES = 5;
const OPTIMISTIC_MS = 100;

/** How often a long job is checked for commits that make it stale. */
const WATCH_MS = 50;

type SnapshotJob<Result> = (index: Snapshot, held: Held) => Promise<Result>;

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

/** Hands out the current snapshot of a database, and replaces it when someone has committed. */
export class StoreAccess implements IndexAccess<Snapshot> {
  readonly analyzer: Analyzer;
  readonly #connection: Connection;
  #revision: unknown;
  #snapshot: Snapshot;
  #refreshing?: Promise<void>;
  #running = 0;
  #watch?: NodeJS.Timeout;
  #closed = false;

  /** Takes the connection over, and closes it if it cannot be used. */
  static async over(connection: Connection, configuration?: Configuration): Promise<StoreAccess> {
    try {
      const revision = await connection.revision();
      const snapshot = await Snapshot.take(await inCurrentFormat(connection));
      return new StoreAccess(connection, revision, snapshot, configuration);
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  private constructor(
    connection: Connection,
    revision: unknown,
    snapshot: Snapshot,
    configuration?: Configuration,
  ) {
    this.analyzer = analyzerFor(snapshot, configuration);
    this.#connection = connection;
    this.#revision = revision;
    this.#snapshot = snapshot;
  }

  /**
   * Holds no transaction. A job whose revision is still current when it ends cannot have seen two
   * states, and any other is run again, so a warm lookup costs one check.
   */
  read<Result>(job: SnapshotJob<Result>, outer?: Held): Promise<Result> {
    for (let held = outer; held; held = held.outer)
      if (held.store === this && !this.#closed) return job(held.index as Snapshot, outer);
    return this.#readAnew((index) => job(index, { store: this, index, outer }));
  }

  async #readAnew<Result>(job: (index: Snapshot) => Promise<Result>): Promise<Result> {
    const lastTry = performance.now() + OPTIMISTIC_MS;
    for (let tries = 0; tries < OPTIMISTIC_TRIES; tries++) {
      if (this.#closed) throw closed();
      const seen = this.#revision;
      let outcome: { result: Result } | { error: unknown };
      this.#running++;
      if (!this.#watch)
        this.#watch = setTimeout(() => void this.#checkRunningJobs(), WATCH_MS).unref();
      try {
        outcome = { result: await job(this.#snapshot) };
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
      const revision = await this.#connection.revision();
      if (revision === seen && seen === this.#revision) {
        if ('error' in outcome) throw outcome.error;
        return outcome.result;
      }
      if (revision !== this.#revision) await this.#refresh(revision);
      if (tries > 0 && performance.now() > lastTry) break;
    }
    const { name } = this.#connection;
    return this.#connection.read(async (db) => job(await Snapshot.take({ db, name })));
  }

  /** A failure here is met again by the jobs themselves. */
  async #checkRunningJobs(): Promise<void> {
    try {
      if (this.#running === 0) return;
      const revision = await this.#connection.revision();
      if (revision !== this.#revision) await this.#refresh(revision);
    } catch {
      return;
    } finally {
      this.#watch = undefined;
    }
    this.#watch = setTimeout(() => void this.#checkRunningJobs(), WATCH_MS).unref();
  }

  check(): void {
    this.#connection.check?.();
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#connection.close();
  }

  /** Lookups that notice the same commit share one new snapshot. */
  #refresh(revision: unknown): Promise<void> {
    const take = async (): Promise<void> => {
      const old = this.#snapshot;
      this.#snapshot = await Snapshot.take(await inCurrentFormat(this.#connection), old);
      old.retire();
      this.#revision = revision;
    };
    return (this.#refreshing ??= take().finally(() => (this.#refreshing = undefined)));
  }
}
