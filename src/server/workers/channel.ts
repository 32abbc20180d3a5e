/** A worker says how its start went, and asks the primary to put the last two to every worker. */
export type Topic = 'joined' | 'listening' | 'failed' | 'stop' | 'metrics' | 'committed';

export type Handlers = Partial<Record<Topic, (value: unknown) => unknown>>;

interface Message {
  id: number;
  /** An answer has none. */
  topic?: Topic;
  value?: unknown;
}

/** `cluster.Worker`, as either side sees it. */
interface Link {
  send(message: Message, onSent: (error: Error | null) => void): unknown;
  on(event: 'message', listener: (message: Message) => void): unknown;
  on(event: 'disconnect', listener: () => void): unknown;
}

/** The variable that tells a worker its number. `cluster.isWorker` is also true under PM2. */
export const WORKER_NUMBER = 'DICTOSAURUS_WORKER';

/** Questions and answers between the primary and one worker. */
export class Channel {
  readonly #link: Link;
  readonly #waiting = new Map<number, (value?: unknown) => void>();
  #asked = 0;

  constructor(link: Link, handlers: Handlers) {
    this.#link = link;
    const receive = async ({ id, topic, value }: Message): Promise<void> => {
      if (!topic) return this.#waiting.get(id)?.(value);
      // An asker that has gone needs no answer.
      link.send({ id, value: await handlers[topic]?.(value) }, () => {});
    };
    link.on('message', (message) => void receive(message));
    link.on('disconnect', () => this.#waiting.forEach((settle) => settle()));
  }

  /** Gives undefined if the other side has gone, or does not answer in time. */
  ask(topic: Topic, value?: unknown, graceMs?: number): Promise<unknown> {
    const id = this.#asked++;
    return new Promise((resolve) => {
      const settle = (answer?: unknown): void => {
        clearTimeout(timer);
        this.#waiting.delete(id);
        resolve(answer);
      };
      const timer = graceMs === undefined ? undefined : setTimeout(settle, graceMs);
      this.#waiting.set(id, settle);
      this.#link.send({ id, topic, value }, (error) => error && settle());
    });
  }
}
