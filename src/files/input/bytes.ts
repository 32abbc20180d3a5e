import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { codeOf, DictoSaurusError, messageOf } from '../../common/errors.js';

/** The most that one gzip file may unpack to. All of the English Wiktionary is about 20 GiB. */
const MAX_UNPACKED_BYTES = 64 * 2 ** 30;

/** How many times its own size a gzip file may unpack to. Text reaches 3 to 30. */
const MAX_UNPACKED_RATIO = 200;

/** A small file may pack as well as it likes. */
const RATIO_APPLIES_FROM_BYTES = 32 * 2 ** 20;

const CHUNK_BYTES = 64 * 1024;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path',
  ENOTDIR: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name a file inside it',
  EACCES: 'permission was denied. Check who may read it',
};

export function unreadable(path: string, cause: unknown): DictoSaurusError {
  const reason = REASONS[codeOf(cause)] ?? `${messageOf(cause)}. Check the path and the disk`;
  return new DictoSaurusError('FILE_UNREADABLE', `Cannot read ${path}: ${reason}.`, { cause });
}

export async function* fileBytes(
  path: string,
  onRead: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      onRead(chunk.length);
      yield chunk;
    }
  } catch (error) {
    const fromNode =
      error instanceof Error && !(error instanceof DictoSaurusError) && codeOf(error);
    throw fromNode ? unreadable(path, error) : error;
  }
}

/** Gives the first `length` bytes or more (fewer if that is all), and the stream from its start. */
export async function peek(
  source: AsyncIterable<Uint8Array>,
  length: number,
): Promise<{ head: Buffer; bytes: AsyncIterable<Buffer>; close: () => Promise<unknown> }> {
  const iterator = source[Symbol.asyncIterator]();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size < length;) {
    const next = await iterator.next();
    if (next.done) break;
    chunks.push(next.value);
    size += next.value.length;
  }
  const head = Buffer.concat(chunks);

  async function* bytes(): AsyncGenerator<Buffer> {
    yield head;
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
      yield Buffer.from(next.value.buffer, next.value.byteOffset, next.value.length);
    }
  }
  return { head, bytes: bytes(), close: async () => iterator.return?.() };
}

export const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b;

/** Unpacks gzip, whatever the file is called, and passes anything else through. */
export async function* unpacked(
  source: AsyncIterable<Uint8Array>,
  name: string,
): AsyncGenerator<Buffer> {
  const { head, bytes, close } = await peek(source, 2);
  try {
    yield* isGzip(head) ? gunzipped(bytes, name) : bytes;
  } finally {
    await close();
  }
}

async function* gunzipped(bytes: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  // A failure destroys `gunzip`, and so is thrown by the loop below.
  pipeline(Readable.from(bytes, { objectMode: false }), gunzip, () => {});
  let size = 0;
  try {
    for await (const chunk of gunzip as AsyncIterable<Buffer>) {
      size += chunk.length;
      const allowed = Math.max(RATIO_APPLIES_FROM_BYTES, gunzip.bytesWritten * MAX_UNPACKED_RATIO);
      if (size > Math.min(allowed, MAX_UNPACKED_BYTES)) {
        throw new DictoSaurusError(
          'LIMIT_EXCEEDED',
          `${name} unpacks to more than ${MAX_UNPACKED_RATIO} times its size or ` +
            `${MAX_UNPACKED_BYTES / 2 ** 30} GiB. If you trust it, unpack it first.`,
        );
      }
      yield chunk;
    }
  } catch (cause) {
    if (!codeOf(cause).startsWith('Z_')) throw cause;
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${name} is a damaged or incomplete gzip file (${messageOf(cause)}). Get a new copy.`,
      { cause },
    );
  }
}
