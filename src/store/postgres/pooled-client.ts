import type { Socket } from 'node:net';
import type { PoolClient, QueryResult } from 'pg';
import { DEADLINES } from './deadlines.js';

export type Rows = QueryResult<Record<string, unknown>>;

/** The server process behind a pooled client, as another connection sees it. Neither call fails. */
export interface Backend {
  isWorking(): Promise<boolean>;
  end(): Promise<void>;
}

/** Silence is counted in ticks, so that time in which this process was busy counts only once. */
const TICKS_OF_SILENCE = 5;

/** A large statement is given time to travel, at 100 kB a second. */
const SLOWEST_BYTES_PER_MS = 100;

/** A connection taken from the pool, on which no statement waits for ever. */
export class PooledClient {
  readonly client: PoolClient;
  readonly #socket: Socket;
  readonly #tickMs = DEADLINES.silence / TICKS_OF_SILENCE;
  #backend?: Backend;
  #heartbeat?: NodeJS.Timeout;
  #last: Promise<unknown> = Promise.resolve();
  #unanswered = 0;
  #failure?: Error;
  #hasGivenUp = false;
  readonly #noteFailure = (error: Error): void => void (this.#failure ??= error);

  constructor(client: PoolClient, socket: Socket) {
    this.client = client.on('error', this.#noteFailure);
    this.#socket = socket;
  }

  /** Whether it is known that nothing more can be sent. */
  get isBroken(): boolean {
    return this.#failure !== undefined;
  }

  /**
   * For a transaction. A statement may then take long while the server works on it, and the server
   * hears from us while we wait for something else, such as a slow file.
   */
  keepInTouch(backend: Backend): void {
    this.#backend = backend;
    this.#heartbeat = setInterval(() => {
      if (this.#unanswered === 0) this.query('select').catch(this.#noteFailure);
    }, this.#tickMs).unref();
  }

  query(text: string, values?: readonly unknown[]): Promise<Rows> {
    this.#unanswered++;
    const answer = this.#last.then(() => this.#send(text, values));
    this.#last = answer.catch(() => undefined).then(() => this.#unanswered--);
    return answer;
  }

  /** After any failure the connection is closed, which also rolls back what it had begun. */
  release(failed: boolean): void {
    clearInterval(this.#heartbeat);
    this.client.off('error', this.#noteFailure).release(failed || this.isBroken);
    // What a failed job had left waiting must not run on a connection that is now another's.
    this.#failure ??= new Error('its transaction has ended');
  }

  async #send(text: string, values?: readonly unknown[]): Promise<Rows> {
    if (this.#failure) throw this.#failure;
    const written = this.#socket.bytesWritten;
    const answer = this.client.query<Record<string, unknown>>(text, values as unknown[]);
    const watch = this.#watch(this.#socket.bytesWritten - written);
    try {
      return await answer;
    } catch (error) {
      clearInterval(watch);
      if (this.#hasGivenUp) await this.#backend?.end();
      throw this.#failure ?? error;
    } finally {
      clearInterval(watch);
    }
  }

  #watch(bytesSent: number): NodeJS.Timeout {
    const patience = DEADLINES.silence + bytesSent / SLOWEST_BYTES_PER_MS;
    let { bytesRead } = this.#socket;
    let ticks = 0;
    let lastSign = 0;
    return setInterval(() => {
      ticks++;
      if (this.#socket.bytesRead !== bytesRead) lastSign = ticks;
      ({ bytesRead } = this.#socket);
      const quiet = ticks - lastSign;
      if (quiet >= Math.round(patience / this.#tickMs)) this.#giveUp(patience);
      else if (ticks * this.#tickMs >= DEADLINES.statement) this.#giveUp(DEADLINES.statement);
      else if (quiet > 1)
        void this.#backend?.isWorking().then((isWorking) => isWorking && (lastSign = ticks));
    }, this.#tickMs);
  }

  #giveUp(milliseconds: number): void {
    this.#hasGivenUp = true;
    this.#failure ??= new Error(`no answer came in ${Math.round(milliseconds / 1000)} s`);
    this.#socket.destroy();
  }
}
