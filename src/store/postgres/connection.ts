import { closed, codeOf, DictoSaurusError } from '../../common/errors.js';
import type { Connection } from '../connecting/connection.js';
import { dbOver } from '../connecting/driver.js';
import type { Db } from '../schema.js';
import type { Address } from './address.js';
import { DEADLINES } from './deadlines.js';
import {
  beingLoaded,
  commitError,
  DENIED,
  NO_SCHEMA,
  NO_TABLE,
  stalledWriter,
  translateError,
} from './errors.js';
import { GRANTS, missingGrant, type Grants, type Purpose } from './grants.js';
import type { PooledClient, Rows } from './pooled-client.js';
import { ClientPool } from './client-pool.js';
import { RevisionWatch } from './revision-watch.js';
import { REVISION } from './revision.js';
import { beginWrite, silentHolder } from './write-lock.js';

type Query = (text: string, values?: readonly unknown[]) => Promise<Rows>;
type Job<Result> = (db: Db) => Promise<Result>;

function postgresDb(name: string, query: Query): Db {
  return dbOver({
    name,
    isPostgres: true,
    async execute(text, parameters, asArrays) {
      const { rows, rowCount } = await query(text, parameters);
      return {
        rows: asArrays ? rows.map((row) => Object.values(row)) : rows,
        numAffectedRows: BigInt(rowCount ?? 0),
      };
    },
  });
}

export class PostgresConnection implements Connection {
  readonly name: string;
  readonly db: Db;
  readonly #address: Address;
  readonly #pool: ClientPool;
  readonly #watch = new RevisionWatch(async () => {
    const [{ revision, loading }] = (await this.#lookUp(REVISION)).rows;
    if (loading) throw beingLoaded(this.name);
    return revision;
  });
  #lastWrite: Promise<unknown> = Promise.resolve();
  /** Of the last write that could not even begin. */
  #refusal?: { error: unknown };
  #closing?: Promise<void>;
  #closed = false;

  static async to(address: Address): Promise<PostgresConnection> {
    return new PostgresConnection(address, await ClientPool.to(address));
  }

  private constructor(address: Address, pool: ClientPool) {
    this.name = address.name;
    this.db = postgresDb(this.name, (text, values) =>
      this.#lookUp(text, values).finally(() => this.#watch.noteQuery()),
    );
    this.#address = address;
    this.#pool = pool;
  }

  async revision(): Promise<unknown> {
    if (this.#closed) throw closed();
    return this.#watch.current();
  }

  /**
   * Writes take turns here too, so that those waiting for the lock do not fill the pool. If one gets
   * no connection or no lock, those behind it fail with it, and do not each wait as long again.
   */
  write<Result>(job: Job<Result>, purpose: Purpose = 'write'): Promise<Result> {
    const earlierRefusal = this.#refusal;
    const turn = this.#lastWrite.then(async () => {
      if (this.#refusal !== earlierRefusal) throw this.#refusal?.error;
      let hasBegun = false;
      try {
        return await this.#transaction(purpose, beginWrite(this.#address.schema), (db) => {
          hasBegun = true;
          return job(db);
        });
      } catch (error) {
        if (!hasBegun) this.#refusal = { error };
        throw error;
      } finally {
        RevisionWatch.noteCommit();
      }
    });
    this.#lastWrite = turn.catch(() => undefined);
    return turn;
  }

  read<Result>(job: Job<Result>): Promise<Result> {
    return this.#transaction('read', 'begin isolation level repeatable read read only', job);
  }

  /** Fails while a writer that has gone silent, in any process, keeps the others waiting. */
  async checkWriters(): Promise<void> {
    const { rows } = await this.#lookUp(silentHolder(this.#address.schema, DEADLINES.stalled));
    if (rows.length > 0) throw stalledWriter(this.name, Number(rows[0].pid));
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#lastWrite.then(() => {
      this.#closed = true;
      return this.#pool.end();
    }));
  }

  #lookUp(text: string, values?: readonly unknown[]): Promise<Rows> {
    return this.#withClient('read', (query) => query(text, values));
  }

  #transaction<Result>(purpose: Purpose, begin: string, job: Job<Result>): Promise<Result> {
    return this.#withClient(purpose, async (query, client) => {
      client.keepInTouch(this.#pool.backendOf(client));
      await query(begin);
      const result = await job(postgresDb(this.name, query));
      const isAtStake = purpose !== 'read' && !client.isBroken;
      const { command } = await client.query('commit').catch((error: unknown) => {
        throw (isAtStake ? commitError : translateError)(error, this.name);
      });
      // The server answers so, and with no error, if a statement had failed unnoticed.
      if (command === 'ROLLBACK') throw translateError(new Error('it rolled back'), this.name);
      return result;
    });
  }

  async #withClient<Result>(
    purpose: Purpose,
    job: (query: Query, client: PooledClient) => Promise<Result>,
  ): Promise<Result> {
    if (this.#closed) throw closed();
    const fail = (error: unknown): never => {
      throw translateError(error, this.name);
    };
    const client = await this.#pool.take().catch(fail);
    let result;
    try {
      result = await job((text, values) => client.query(text, values).catch(fail), client);
    } catch (error) {
      client.release(true);
      throw (await this.#missingGrant(purpose, error).catch(() => undefined)) ?? error;
    }
    client.release(false);
    return result;
  }

  async #missingGrant(purpose: Purpose, error: unknown): Promise<Error | undefined> {
    const cause = error instanceof DictoSaurusError ? error.cause : undefined;
    if (![DENIED, NO_TABLE, NO_SCHEMA].includes(codeOf(cause))) return undefined;
    const client = await this.#pool.take();
    const { rows } = await client
      .query(GRANTS, [this.#address.schema])
      .finally(() => client.release(false));
    return missingGrant(this.#address, purpose, rows[0] as unknown as Grants, cause);
  }
}
