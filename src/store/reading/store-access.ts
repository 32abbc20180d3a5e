import { closed } from '../../errors.js';
import { checkOptions, invalidArgument } from '../../arguments.js';
import type { IndexAccess } from '../../indexes.js';
import { createAnalyzer, type Analyzer, type Configuration } from '../../text/analyzer.js';
import type { Connection } from '../connection.js';
import { inCurrentFormat } from '../stand-ins.js';
import { Snapshot } from './snapshot.js';

/** A job that commits keep overtaking is then run in a transaction, without the caches. */
const OPTIMISTIC_TRIES = 5;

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
  async read<Result>(job: (index: Snapshot) => Promise<Result>): Promise<Result> {
    for (let tries = 0; tries < OPTIMISTIC_TRIES; tries++) {
      if (this.#closed) throw closed();
      const snapshot = this.#snapshot;
      const seen = this.#revision;
      const result = await job(snapshot);
      const revision = await this.#connection.revision();
      if (revision === seen) return result;
      if (revision !== this.#revision) await this.#refresh(revision);
    }
    const { name } = this.#connection;
    return this.#connection.read(async (db) => job(await Snapshot.take({ db, name })));
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#connection.close();
  }

  /** Lookups that notice the same commit share one new snapshot. */
  #refresh(revision: unknown): Promise<void> {
    const take = async (): Promise<void> => {
      this.#snapshot = await Snapshot.take(await inCurrentFormat(this.#connection), this.#snapshot);
      this.#revision = revision;
    };
    return (this.#refreshing ??= take().finally(() => (this.#refreshing = undefined)));
  }
}
