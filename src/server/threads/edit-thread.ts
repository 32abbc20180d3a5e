import { Worker } from 'node:worker_threads';
import { DictoSaurusError, messageOf, type ErrorCode } from '../../common/errors.js';
import { DictoSaurus } from '../../dictosaurus.js';
import { packageFile } from '../../files/package-files.js';
import { isPostgresUrl } from '../../store/connecting/location.js';
import { Vocabulary } from '../../vocabulary/vocabulary.js';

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
export type ServedVocabulary = Pick<Vocabulary, (typeof METHODS)[number] | 'checkWriters'>;

export interface EditCall {
  id: number;
  /** Without one, it only waits for the vocabulary to open. */
  method?: (typeof METHODS)[number];
  parameters: unknown[];
}

export interface EditOutcome {
  id: number;
  result?: unknown;
  failure?: { code?: ErrorCode; message: string };
}

class EditThread {
  readonly #location: string;
  readonly #waiting = new Map<number, (answer: Omit<EditOutcome, 'id'>) => void>();
  #worker?: Worker;
  #calls = 0;

  constructor(location: string) {
    this.#location = location;
  }

  async call(method?: (typeof METHODS)[number], parameters: unknown[] = []): Promise<unknown> {
    const id = this.#calls++;
    const { result, failure } = await new Promise<Omit<EditOutcome, 'id'>>((resolve) => {
      (this.#worker ??= this.#start()).postMessage({ id, method, parameters } satisfies EditCall);
      this.#waiting.set(id, resolve);
    });
    this.#waiting.delete(id);
    // This thread's readers of PostgreSQL would otherwise trust their caches a moment longer.
    DictoSaurus.refresh();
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
      .on('message', (answer: EditOutcome) => this.#waiting.get(answer.id)?.(answer))
      .on('error', (error) => (cause = messageOf(error)))
      .on('exit', () => {
        this.#worker = undefined;
        const failure = { message: `The thread that makes edits has ended: ${cause}` };
        for (const resolve of this.#waiting.values()) resolve({ failure });
      });
  }
}

/** A vocabulary on a thread of its own, since one edit may spend seconds on building the index. */
export async function openInThread(location: string): Promise<ServedVocabulary> {
  const thread = new EditThread(location);
  await thread.call().catch(async (error: unknown) => {
    await thread.stop();
    throw error;
  });
  const calls = METHODS.map((method) => [method, (...all: unknown[]) => thread.call(method, all)]);
  // On this thread, which can answer while that one is busy.
  const observer = isPostgresUrl(location) ? await Vocabulary.open(location) : undefined;
  return {
    ...(Object.fromEntries(calls) as ServedVocabulary),
    checkWriters: async () => observer?.checkWriters(),
    async close() {
      await Promise.all([thread.call('close').finally(() => thread.stop()), observer?.close()]);
    },
  };
}
