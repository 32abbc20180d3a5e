import type { Socket } from 'node:net';
import type { Client, ClientConfig, Pool, PoolClient } from 'pg';
import { codeOf, DictoSaurusError } from '../../common/errors.js';
import { explainImport } from '../../files/package-files.js';
import type { Address } from './address.js';
import { DEADLINES } from './deadlines.js';
import { PooledClient, type Backend } from './pooled-client.js';
import { silentHolder } from './write-lock.js';

const TOO_MANY_CONNECTIONS = '53300';

/** Either end finds within a minute that the other's machine is gone. */
const KEEPALIVE = { idleSeconds: 30, intervalSeconds: 10, count: 3 };

/** Tells a server process from a later one with the same number. */
const BACKEND_ID = `concat(pid, ' ', extract(epoch from backend_start))`;

const ignore = (): void => {};

function socketOf(client: Client | PoolClient): Socket {
  return client.connection.stream as Socket;
}

/** A connection that breaks fails the query that was using it. One that ends waits for no reply. */
function handleDisconnects(client: Client | PoolClient): void {
  client.on('error', ignore);
  const socket = socketOf(client);
  socket.once('finish', () => socket.destroy());
}

/** The pool of connections to one schema. Its errors are the driver's own. */
export class ClientPool {
  readonly #schema: string;
  readonly #pool: Pool;
  readonly #newClient: () => Client;
  readonly #backendIds = new WeakMap<PoolClient, string>();

  static async to({ url, schema }: Address): Promise<ClientPool> {
    let pg;
    try {
      pg = (await import('pg')).default;
    } catch (cause) {
      if (!codeOf(cause).endsWith('MODULE_NOT_FOUND')) explainImport(cause);
      const message = 'PostgreSQL needs the pg package. Run `npm install pg`.';
      throw new DictoSaurusError('DATABASE_UNAVAILABLE', message, { cause });
    }
    const config: ClientConfig = {
      connectionString: url,
      connectionTimeoutMillis: DEADLINES.connect,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEPALIVE.idleSeconds * 1000,
    };
    const pool = new pg.Pool({ ...config, allowExitOnIdle: true });
    const newClient = (): Client => new pg.Client({ ...config, query_timeout: DEADLINES.connect });
    return new ClientPool(
      schema,
      pool.on('error', ignore).on('connect', handleDisconnects),
      newClient,
    );
  }

  private constructor(schema: string, pool: Pool, newClient: () => Client) {
    this.#schema = schema;
    this.#pool = pool;
    this.#newClient = newClient;
  }

  /** The caller must `release` it. */
  async take(): Promise<PooledClient> {
    const client = await this.#pool.connect();
    const link = new PooledClient(client, socketOf(client));
    if (this.#backendIds.has(client)) return link;
    try {
      const { rows } = await link.query(`select ${BACKEND_ID} as id,
        set_config('search_path', '"${this.#schema}"', false),
        set_config('lock_timeout', '${DEADLINES.lock}', false),
        set_config('tcp_keepalives_idle', '${KEEPALIVE.idleSeconds}', false),
        set_config('tcp_keepalives_interval', '${KEEPALIVE.intervalSeconds}', false),
        set_config('tcp_keepalives_count', '${KEEPALIVE.count}', false)
        from pg_stat_get_activity(pg_backend_pid())`);
      this.#backendIds.set(client, rows[0].id as string);
      return link;
    } catch (error) {
      link.release(true);
      throw error;
    }
  }

  backendOf(link: PooledClient): Backend {
    const own = `from pg_stat_activity where ${BACKEND_ID} = '${this.#backendIds.get(link.client)}'`;
    // The server's own timeout misses a writer whose connection went silent in the middle of a
    // statement.
    const evict = `select pg_terminate_backend(pid)
      from (${silentHolder(this.#schema, DEADLINES.abandoned)}) as holder`;
    return {
      isWorking: () =>
        this.#onNewConnection(async (client) => {
          await client.query(evict).catch(ignore);
          const working = `select ${own} and wait_event_type is distinct from 'Client'`;
          return (await client.query(working)).rowCount === 1;
        }).catch((error: unknown) => codeOf(error) === TOO_MANY_CONNECTIONS),
      end: () =>
        this.#onNewConnection((client) =>
          client.query(`select pg_terminate_backend(pid) ${own}`),
        ).then(ignore, ignore),
    };
  }

  end(): Promise<void> {
    return this.#pool.end();
  }

  /** On a new connection, since the pool's may all be taken, or as silent as the one in question. */
  async #onNewConnection<Result>(job: (client: Client) => Promise<Result>): Promise<Result> {
    const client = this.#newClient();
    await client.connect();
    handleDisconnects(client);
    return job(client).finally(() => void client.end());
  }
}
