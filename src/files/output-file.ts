import type { Stats } from 'node:fs';
import { chmod, chown, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { codeOf, DictoSaurusError, messageOf } from '../common/errors.js';

const statOf = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

async function refuseInputs(path: string, file: Stats, inputs: string[]): Promise<void> {
  const others = await Promise.all(inputs.map(statOf));
  if (others.some((other) => other?.dev === file.dev && other.ino === file.ino))
    throw new DictoSaurusError('INVALID_ARGUMENT', `${path} is also an input. Write elsewhere.`);
}

async function replace(
  path: string,
  chunks: AsyncIterable<string | Uint8Array>,
  old?: Stats,
): Promise<void> {
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, chunks, { mode: old?.mode, flush: true });
    if (old) {
      // Only root may give a file away, and the umask has narrowed the mode.
      await chown(partial, old.uid, old.gid).catch(() => undefined);
      await chmod(partial, old.mode);
    }
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Writes a file whole or not at all, and never over one of the files that it is made from. */
export async function writeWhole(
  path: string,
  chunks: AsyncIterable<string | Uint8Array>,
  inputs: string[],
): Promise<void> {
  try {
    const old = await statOf(path);
    if (!old) return await replace(path, chunks);
    // A pipe or a device cannot be replaced.
    if (!old.isFile()) return await writeFile(path, chunks);
    await refuseInputs(path, old, inputs);
    await replace(await realpath(path), chunks, old);
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
    throw new DictoSaurusError(
      codeOf(cause) === 'ENOSPC' ? 'DISK_FULL' : 'INVALID_ARGUMENT',
      `Cannot write ${path} (${messageOf(cause).split(',')[0]}).`,
      { cause },
    );
  }
}

const CHUNK_LENGTH = 1 << 16;

/** A write for each line would be slow. */
export async function* gathered(
  lines: AsyncIterable<string>,
  lineEnd = '',
): AsyncGenerator<string> {
  let chunk = '';
  for await (const line of lines) {
    chunk += line + lineEnd;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}
