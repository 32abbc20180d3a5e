import { open, readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { DictoSaurusError } from '../../common/errors.js';
import { isGzip, unreadable } from '../../files/input/bytes.js';
import { encodingOf, SNIFF_BYTES } from '../../files/input/sniff.js';
import { formatOfFile } from '../../markup/formats.js';

const PLAIN_PROSE = /\.te?xt$|^(readme|changelog|changes|contributing|news)$/i;

/** Programs read these, whatever their names say. */
const NOT_PROSE =
  /^(CMakeLists|CMakeCache|robots|(.*[-_])?(requirements|constraints)([-_].*)?)\.txt$|\.gz$/;

export const isProseName = (name: string): boolean =>
  (formatOfFile(name) !== 'text' || PLAIN_PROSE.test(name)) && !NOT_PROSE.test(name);

const isDocumentName = (name: string): boolean =>
  isProseName(name.replace(/\.gz$/i, '')) || /\.(srt|vtt)(\.gz)?$/i.test(name);

/** Why a regular file is not text, if it is not. One that cannot be read is left to its reader. */
export async function whyBinary(path: string, encoding?: string): Promise<string | undefined> {
  const file = await open(path).catch(() => undefined);
  try {
    const read = await file?.read(Buffer.allocUnsafe(SNIFF_BYTES), 0, SNIFF_BYTES, 0);
    const head = read?.buffer.subarray(0, read.bytesRead);
    // Gzipped text is read as text.
    if (head && !isGzip(head)) encodingOf(head, path, { encoding });
    return undefined;
  } catch (error) {
    return error instanceof DictoSaurusError ? error.message : undefined;
  } finally {
    await file?.close();
  }
}

export interface Listing {
  documents: string[];
  /** The paths that were left out, by what they are. */
  skipped: Map<string, string[]>;
}

/**
 * The documents of a folder and its subfolders, in the order of their names' code units. Links are
 * followed last, so that a file is read once, and under its own name if it has one in the folder.
 */
export async function listDocuments(root: string): Promise<Listing> {
  const { documents, skipped }: Listing = { documents: [], skipped: new Map() };
  const seen = new Set<string>();
  const links: { path: string; name: string }[] = [];
  const skip = (what: string, path: string): void => {
    if (!skipped.get(what)?.push(path)) skipped.set(what, [path]);
  };

  async function enter(folder: string, real: string): Promise<void> {
    seen.add(real);
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
      throw unreadable(folder, error);
    });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = entry;
      const path = join(folder, name);
      if (name.startsWith('.') || name === 'node_modules' || name === '__MACOSX')
        skip('hidden files and folders, and node_modules', path);
      else if (entry.isSymbolicLink()) links.push({ path, name });
      else await take(path, name, join(real, name), entry);
    }
  }

  async function take(
    path: string,
    name: string,
    real: string,
    kind: { isDirectory(): boolean; isFile(): boolean },
  ): Promise<void> {
    if (seen.has(real)) skip('links to what is read already', path);
    else if (kind.isDirectory()) await enter(path, real);
    else if (!kind.isFile() || !isDocumentName(name)) skip('files that are not documents', path);
    else {
      seen.add(real);
      documents.push(path);
    }
  }

  const realRoot = await realpath(root).catch((error: unknown) => {
    throw unreadable(root, error);
  });
  await enter(root, realRoot);
  for (const { path, name } of links) {
    const real = await realpath(path).catch(() => undefined);
    if (real === undefined) skip('links that lead nowhere', path);
    else if (realRoot.startsWith(join(real, '/'))) skip('links to a folder above', path);
    else await take(path, name, real, await stat(real));
  }
  return { documents, skipped };
}
