import { Worker } from 'node:worker_threads';
import { DictoSaurusError, messageOf, type ErrorCode } from '../common/errors.js';
import { packageFile } from '../files/package-files.js';
import { isPostgresUrl } from '../store/connecting/open.js';
import { addressOf } from '../store/postgres/address.js';
import { PostgresConnection } from '../store/postgres/connection.js';
import { RevisionWatch } from '../store/postgres/revision-watch.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

const METHODS = [
  'addWords',
  'define',
  'addSynonyms',
  'remove',
  'block',
  'unblock',
  'sources',
  'removeSource',
  'close',
] as const;

/** What the service asks of a vocabulary. */
export interface Editor extends Pick<Vocabulary, (typeof METHODS)[number]> {
  /** Fails while a writer that has gone silent holds edits up. */
  checkWriters?(): Promise<void>;
}

export interface Call {
  id: number;
  /** Without one, it only waits for the vocabulary to open. */
  method?: (typeof METHODS)[number];
  parameters: unknown[];
}

export interface Answer {
  id: number;
  result?: unknown;
  failure?: { code?: ErrorCode; message: string };
}

class EditThread {
  readonly #location: string;
  readonly #waiting = new Map<number, (answer: Omit<Answer, 'id'>) => void>();
  #worker?: Worker;
  #calls = 0;

  constructor(location: string) {
    this.#location = location;
  }

  async call(method?: (typeof METHODS)[number], parameters: unknown[] = []): Promise<unknown> {
    const id = this.#calls++;
    const { result, failure } = await new Promise<Omit<Answer, 'id'>>((resolve) => {
      (this.#worker ??= this.#start()).postMessage({ id, method, parameters } satisfies Call);
      this.#waiting.set(id, resolve);
    });
    this.#waiting.delete(id);
    // This thread's readers of PostgreSQL would otherwise trust their caches a moment longer.
    RevisionWatch.noteCommit();
    if (!failure) return result;
    const { code, message } = failure;
    throw code ? new DictoSaurusError(code, message) : new Error(message);
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }

  /** If it dies, as for want of memory, its edits fail and the next one starts another. */
  #start(): Worker {
    let cause = 'it was stopped';
    return new Worker(packageFile('dist/edit-worker.js'), { workerData: this.#location })
      .on('message', (answer: Answer) => this.#waiting.get(answer.id)?.(answer))
      .on('error', (error) => (cause = messageOf(error)))
      .on('exit', () => {
        this.#worker = undefined;
        const failure = { message: `The thread that makes edits has ended: ${cause}` };
        for (const resolve of this.#waiting.values()) resolve({ failure });
      });
  }
}

/** A vocabulary on a thread of its own, since one edit may spend seconds on building the index. */
export async function openInThread(location: string): Promise<Editor> {
  const thread = new EditThread(location);
  await thread.call().catch(async (error: unknown) => {
    await thread.stop();
    throw error;
  });
  const calls = METHODS.map((method) => [method, (...all: unknown[]) => thread.call(method, all)]);
  // On this thread, which can answer while that one is busy.
  const observer = isPostgresUrl(location)
    ? await PostgresConnection.to(addressOf(location))
    : undefined;
  return {
    ...(Object.fromEntries(calls) as Editor),
    checkWriters: async () => observer?.checkWriters(),
    async close() {
      await Promise.all([thread.call('close').finally(() => thread.stop()), observer?.close()]);
    },
  };
}
