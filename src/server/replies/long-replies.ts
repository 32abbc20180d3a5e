import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { DictoSaurusError } from '../../common/errors.js';
import { Pacer } from '../../common/pacer.js';
import { Capacity, whenOver } from '../requests/capacity.js';
import { failureOf } from './failures.js';
import { HELD_BACK_BYTES, MAX_REPLY_BYTES, SLOWEST_CLIENT } from '../limits.js';
import { nextEventLoopTurn } from '../lookups/scheduling.js';

const CHUNK_LENGTH = 65_536;

/** The HTTP server's event, with a reply and an error, for a failure after the status has gone. */
export const BROKEN_OFF = 'replyBrokenOff';

/** Gathers pieces into chunks, lets other requests in between, and stops when nobody is waiting. */
async function* chunksOf(pieces: AsyncIterable<string>, over: AbortSignal): AsyncGenerator<Buffer> {
  const pacer = new Pacer();
  let [text, bytes] = ['', 0];
  const flush = (): Buffer => {
    const chunk = Buffer.from(text);
    text = '';
    if ((bytes += chunk.length) <= MAX_REPLY_BYTES) return chunk;
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `The reply is over the limit of ${MAX_REPLY_BYTES} bytes. Split the request, or lower its limit.`,
    );
  };
  if (over.aborted) return;
  for await (const piece of pieces) {
    text += piece;
    if (text.length >= CHUNK_LENGTH) yield flush();
    await pacer.pause();
    if (over.aborted) return;
  }
  if (text !== '') yield flush();
}

/** Hangs up on a client that keeps the service waiting. Reading earns back its time. */
class SlowClientTimer {
  #left = SLOWEST_CLIENT.graceMs;
  #since = 0;
  #timer?: NodeJS.Timeout;
  readonly #reply: FastifyReply;

  constructor(reply: FastifyReply) {
    this.#reply = reply;
  }

  wait(bytes: number): void {
    this.#left =
      Math.min(SLOWEST_CLIENT.graceMs, this.#left) + (1000 * bytes) / SLOWEST_CLIENT.bytesASecond;
    this.#since = performance.now();
    this.#timer = setTimeout(() => this.#reply.request.raw.socket.destroy(), this.#left).unref();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#left -= performance.now() - this.#since;
  }
}

/** The status has gone, so a failure is told in a last line, and the reply is then broken off. */
async function* streamed(
  first: Buffer[],
  rest: AsyncGenerator<Buffer>,
  slowClientTimer: SlowClientTimer,
  reply: FastifyReply,
): AsyncGenerator<Buffer> {
  const next = async (): Promise<Buffer | undefined> =>
    first.shift() ?? ((await rest.next()).value as Buffer | undefined);
  try {
    for (let chunk; (chunk = await next());) {
      slowClientTimer.wait(chunk.length);
      yield chunk;
      slowClientTimer.stop();
    }
    slowClientTimer.wait(0);
  } catch (error) {
    const [, code, message] = failureOf(error);
    reply.server.server.emit(BROKEN_OFF, reply, error);
    slowClientTimer.wait(0);
    yield Buffer.from(`\n${JSON.stringify({ error: { code, message } })}\n`);
    await nextEventLoopTurn();
    throw error;
  }
}

/**
 * Sends JSON no faster than the client reads it, once the queue for a job of this size has room.
 * Its start is held back, so that most replies go whole and most failures get their own status.
 */
export async function sendLongReply(
  reply: FastifyReply,
  size: number,
  piecesOf: (over: AbortSignal) => AsyncIterable<string>,
): Promise<FastifyReply> {
  const queue = Capacity.of(reply.request).queueFor(size);
  if (queue && !(await queue.enter(reply))) return reply.hijack();
  const over = new AbortController();
  const chunks = chunksOf(piecesOf(over.signal), over.signal);
  const slowClientTimer = new SlowClientTimer(reply);
  whenOver(reply, () => {
    // With a reason, it makes no error and no stack trace.
    over.abort('over');
    // This waits for the step that is under way, which needs its place until it ends.
    void chunks.return(undefined).finally(() => {
      slowClientTimer.stop();
      queue?.leave();
    });
  });
  const first: Buffer[] = [];
  let [bytes, isWhole] = [0, false];
  while (!isWhole && bytes <= HELD_BACK_BYTES) {
    const next = await chunks.next().catch((error: unknown) => {
      slowClientTimer.wait(0);
      throw error;
    });
    if (next.done) isWhole = true;
    else bytes += first[first.push(next.value) - 1].length;
  }
  if (over.signal.aborted) return reply.hijack();
  reply.type('application/json; charset=utf-8');
  if (!isWhole)
    return reply.send(
      Readable.from(streamed(first, chunks, slowClientTimer, reply), { objectMode: false }),
    );
  slowClientTimer.wait(bytes);
  return reply.send(first.length === 1 ? first[0] : Buffer.concat(first));
}
