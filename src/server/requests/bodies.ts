import type { Readable } from 'node:stream';
import { errorCodes, type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import { Capacity, Overloaded, whenOver } from './capacity.js';
import { JsonShape } from './json-shape.js';
import { MAX_BODY_BYTES, SHORT_BODY_BYTES } from '../limits.js';
import { nextEventLoopTurn } from '../lookups/scheduling.js';

/** About what a parsed value needs beside its text, and a request beside its body. */
const VALUE_BYTES = 32;
const REQUEST_BYTES = 8192;

/** Longer bodies leave the rest of the room to ones that are at most this long. */
const MEDIUM_BYTES = 2 ** 18;
const LONG_SHARE = 0.85;

const releases = new WeakMap<FastifyReply, () => void>();

const notJson = (error: unknown): DictoSaurusError =>
  new DictoSaurusError('INVALID_ARGUMENT', `The body is not JSON in UTF-8 (${messageOf(error)}).`);

/**
 * Bytes are counted as they come, so a client cannot take room by announcing a length. A body that
 * is refused for its shape or for room is read to its end and dropped, so that its sender hears why.
 */
function receive(stream: Readable, reply: FastifyReply): Promise<string> {
  const capacity = Capacity.of(reply.request);
  const shape = new JsonShape();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, length, held] = ['', 0, 0];
  let refusal: Error | undefined;
  const refuse = (error: Error): void => {
    capacity.give(held);
    [text, held] = ['', 0];
    refusal ??= error;
  };
  const decode = (chunk?: Buffer): void => {
    try {
      text += decoder.decode(chunk, { stream: chunk !== undefined });
    } catch (error) {
      refuse(notJson(error));
    }
  };
  const keep = (chunk: Buffer): void => {
    const excess = shape.read(chunk);
    if (excess) return refuse(new DictoSaurusError('LIMIT_EXCEEDED', excess));
    if (length > SHORT_BODY_BYTES) {
      if (held === 0) {
        const release = (): void => refuse(new Overloaded());
        releases.set(reply, release);
        whenOver(reply, release);
      }
      const needed = REQUEST_BYTES + length + VALUE_BYTES * shape.values;
      if (refusal || !capacity.take(needed - held, length > MEDIUM_BYTES ? LONG_SHARE : 1))
        return refuse(new Overloaded());
      held = needed;
    }
    decode(chunk);
  };
  return new Promise((resolve, reject) => {
    stream.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length > MAX_BODY_BYTES) reject(new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE());
      else if (!refusal && chunk.length > 0) keep(chunk);
    });
    stream.on('error', (error) => reject(notJson(error)));
    stream.on('end', () => {
      if (!refusal) decode();
      if (refusal) reject(refusal);
      else resolve(text);
      text = '';
    });
  });
}

let parsing = Promise.resolve();

async function parseBody(stream: Readable, reply: FastifyReply): Promise<unknown> {
  if (Number(reply.request.headers['content-length']) > MAX_BODY_BYTES)
    throw new errorCodes.FST_ERR_CTP_BODY_TOO_LARGE();
  const text = await receive(stream, reply);
  // Long bodies that end together are parsed in a turn each.
  if (text.length > MEDIUM_BYTES) await (parsing = parsing.then(nextEventLoopTurn));
  try {
    return text === '' ? undefined : JSON.parse(text);
  } catch (error) {
    throw notJson(error);
  }
}

/** Takes JSON bodies alone, within the room that the service has for them. */
export function addBodyParser(app: FastifyInstance): void {
  // Fastify does not hand a parser the reply.
  const replies = new WeakMap<FastifyRequest, FastifyReply>();
  app.addHook('preParsing', (request, reply, stream, done) => {
    if (request.headers['content-type']) replies.set(request, reply);
    done(null, stream);
  });
  // A refused body gives its room back at once, whether or not the refusal is ever read.
  app.addHook('onError', (_, reply, _error, done) => {
    releases.get(reply)?.();
    done();
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', async (request: FastifyRequest, stream: Readable) =>
    parseBody(stream, replies.get(request)!),
  );
}
