import type { Socket } from 'node:net';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { SIZE_QUEUES, MAX_HELD_BYTES } from '../limits.js';

/** The service has no room for a request just now. */
export class Overloaded extends Error {
  constructor() {
    super('The service has as much long work as it can hold. Try again shortly.');
  }
}

const openReplies = new WeakMap<Socket, Set<() => void>>();

/** Calls back once the reply has been sent or its client has gone. */
export function whenOver({ raw, request }: FastifyReply, callback: () => void): void {
  const { socket } = request.raw;
  if (socket.destroyed) return callback();
  // A reply that is queued behind another on its connection never hears that it has closed.
  let open = openReplies.get(socket);
  if (!open) {
    openReplies.set(socket, (open = new Set()));
    socket.once('close', () => open!.forEach((end) => end()));
  }
  const end = (): void => {
    if (open.delete(end)) callback();
  };
  open.add(end);
  raw.once('close', end);
}

/** Runs a few jobs at a time, in the order that they came. */
class SizeQueue {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(width: number) {
    this.#free = width;
  }

  /** False if the client went while it waited. Otherwise the caller must `leave`. */
  async enter(reply: FastifyReply): Promise<boolean> {
    if (this.#free > 0) {
      this.#free--;
      return true;
    }
    return new Promise((resolve) => {
      const start = (): void => resolve(true);
      this.#waiting.add(start);
      whenOver(reply, () => this.#waiting.delete(start) && resolve(false));
    });
  }

  leave(): void {
    const [next] = this.#waiting;
    if (this.#waiting.delete(next)) next();
    else this.#free++;
  }
}

/** What one service has room for: the bodies that it holds, and the jobs that it runs. */
export class Capacity {
  static readonly #byServer = new WeakMap<object, Capacity>();

  #heldBytes = 0;
  readonly #queues = SIZE_QUEUES.map(({ width }) => new SizeQueue(width));

  static of({ server: { server } }: FastifyRequest): Capacity {
    let capacity = Capacity.#byServer.get(server);
    if (!capacity) Capacity.#byServer.set(server, (capacity = new Capacity()));
    return capacity;
  }

  /** False, with nothing taken, if the bytes would not fit in this share of the room. */
  take(bytes: number, share = 1): boolean {
    if (this.#heldBytes + bytes > share * MAX_HELD_BYTES) return false;
    this.#heldBytes += bytes;
    return true;
  }

  give(bytes: number): void {
    this.#heldBytes -= bytes;
  }

  /** A job waits only behind others of about its size, and one that is short has no queue. */
  queueFor(size: number): SizeQueue | undefined {
    return this.#queues[SIZE_QUEUES.findIndex(({ over }) => size > over)];
  }
}
