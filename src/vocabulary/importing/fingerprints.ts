import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { DictoSaurusError } from '../../common/errors.js';
import { fileBytes, unreadable } from '../../files/input/bytes.js';
import { affixPathOf } from '../../readers/hunspell/affix-path.js';
import { listDocuments } from '../../readers/text/folder.js';
import { wordNetFolder } from '../../readers/wordnet/folder.js';

/** The files on disk that reading a path may touch: a folder's own, or a `.dic` and its `.aff`. */
async function filesBehind(path: string): Promise<string[]> {
  try {
    if ((await stat(path)).isDirectory()) {
      const database = wordNetFolder(path);
      if (!database) return (await listDocuments(path)).documents;
      const entries = await readdir(database, { withFileTypes: true });
      return entries
        .filter((entry) => !entry.isDirectory())
        .map((entry) => join(database, entry.name))
        .sort();
    }
  } catch (error) {
    throw error instanceof DictoSaurusError ? error : unreadable(path, error);
  }
  return /\.dic(\.gz)?$/i.test(path) ? [path, affixPathOf(path)].filter(existsSync) : [path];
}

export async function sizeOf(paths: readonly string[]): Promise<number> {
  let size = 0;
  for (const path of paths) {
    for (const file of await filesBehind(path)) size += (await stat(file)).size;
  }
  return size;
}

/** Changes when the files' content or the way to read them does, and not when they move. */
export async function fingerprintOf(paths: readonly string[], settings: unknown): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(settings));
  for (const path of paths) {
    for (const file of await filesBehind(path)) {
      let length = 0;
      for await (const chunk of fileBytes(file, (bytes) => (length += bytes))) hash.update(chunk);
      hash.update(`\n${length}\n`);
    }
  }
  return hash.digest('hex');
}
