import cluster, { type Worker } from 'node:cluster';
import { setTimeout as sleep } from 'node:timers/promises';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import { CLOSE_MS, DRAIN_MS } from '../limits.js';
import { Channel, WORKER_NUMBER, type Topic } from './channel.js';

/** The pause before a worker is replaced. It doubles while they keep ending within `STEADY_MS`. */
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 10_000;
const STEADY_MS = 30_000;

/**
 * A worker that takes longer is left out of a scrape. An edit does not wait for it either, since
 * by then it has stopped trusting its caches.
 */
const ANSWER_MS = 2000;

export interface WorkerLogEntry {
  time: string;
  worker: number;
  error: string;
}

/** Keeps a number of copies of this command running. They share the port that they listen on. */
export class Primary {
  readonly #environment: Record<string, string>;
  readonly #log: (entry: WorkerLogEntry) => void;
  readonly #running = new Set<Worker>();
  /** Those that have the database open, and hear messages. */
  readonly #joined = new Map<Worker, [number: number, channel: Channel]>();
  readonly #stopping = new AbortController();
  readonly #keepers: Promise<void>[] = [];

  constructor(environment: Record<string, string>, log: (entry: WorkerLogEntry) => void) {
    if (!cluster.isPrimary) {
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        "--workers cannot be used inside another cluster, such as PM2's. Use one or the other.",
      );
    }
    this.#environment = environment;
    this.#log = log;
    // JSON would turn a metric's NaN into null.
    cluster.setupPrimary({ serialization: 'advanced' });
  }

  /** Gives the address once all are listening, or fails with the cause of the first that cannot. */
  async start(count: number): Promise<string> {
    const starts = Array.from(
      { length: count },
      (_, at) =>
        new Promise<string>((resolve, reject) => {
          this.#keepers.push(this.#keep(at + 1, resolve, reject));
        }),
    );
    return (await Promise.all(starts))[0];
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    for (const worker of this.#running) {
      // Not a signal, which would be the worker's second if the whole process group was sent one.
      const [, channel] = this.#joined.get(worker) ?? [];
      if (channel) void channel.ask('stop');
      else worker.process.kill('SIGTERM');
    }
    const killAll = (): void => this.#running.forEach((worker) => worker.process.kill('SIGKILL'));
    const deadline = setTimeout(killAll, DRAIN_MS + CLOSE_MS);
    await Promise.all(this.#keepers);
    clearTimeout(deadline);
  }

  async #keep(
    number: number,
    onStarted: (address: string) => void,
    onFailed: (error: Error) => void,
  ): Promise<void> {
    const { signal } = this.#stopping;
    let hasListened = false;
    let pause = FIRST_PAUSE_MS;
    while (!signal.aborted) {
      const started = performance.now();
      const cause = await this.#run(number, (address) => {
        hasListened = true;
        onStarted(address);
      });
      if (!hasListened) return onFailed(new DictoSaurusError('INVALID_ARGUMENT', cause));
      if (performance.now() - started > STEADY_MS) pause = FIRST_PAUSE_MS;
      if (!signal.aborted)
        this.#log({ time: new Date().toISOString(), worker: number, error: cause });
      await sleep(pause, undefined, { signal }).catch(() => {});
      pause = Math.min(2 * pause, LONGEST_PAUSE_MS);
    }
  }

  /** Runs one worker, and gives the cause of its end. */
  #run(number: number, onListening: (address: string) => void): Promise<string> {
    const worker = cluster.fork({ ...this.#environment, [WORKER_NUMBER]: number });
    let failure: string | undefined;
    const channel: Channel = new Channel(worker, {
      joined: () => void this.#joined.set(worker, [number, channel]),
      listening: (address) => onListening(address as string),
      failed: (message) => void (failure = message as string),
      metrics: () => this.#askAll('metrics'),
      committed: () => this.#askAll('committed'),
    });
    this.#running.add(worker);
    return new Promise((resolve) => {
      const end = (cause: string): void => {
        this.#running.delete(worker);
        this.#joined.delete(worker);
        resolve(failure ?? cause);
      };
      worker.on('exit', (status, signal) =>
        end(`A worker ended ${signal ? `on ${signal}` : `with status ${status}`}.`),
      );
      // Any other error is a message to a worker that has ended, and `exit` follows.
      worker.on('error', (error) => {
        if (!worker.process.pid) end(`A worker could not be started (${messageOf(error)}).`);
      });
    });
  }

  async #askAll(topic: Topic): Promise<unknown[]> {
    const answers = await Promise.all(
      [...this.#joined.values()].map(async ([number, channel]) => [
        number,
        await channel.ask(topic, undefined, ANSWER_MS),
      ]),
    );
    return answers.filter(([, answer]) => answer !== undefined);
  }
}
