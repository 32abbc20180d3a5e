import type { Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { DictoSaurusError } from '../../common/errors.js';
import { unreadable } from '../../files/input/bytes.js';
import { isProseName, whyBinary } from '../../readers/text/folder.js';
import { complain, EXIT, exitWith } from '../output.js';
import type { Flags } from './flags.js';
import { GitIgnores, matcherFor } from './git-ignores.js';

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** One bad file does not keep the others from being read. */
function reportBadFile(file: string, error: unknown): void {
  if (!(error instanceof DictoSaurusError && /^(FILE_|LIMIT_)/.test(error.code))) throw error;
  complain(
    error.message.includes(file) || file === '-' ? error.message : `${file}: ${error.message}`,
  );
  exitWith(EXIT.failed);
}

/** Links are not followed, as git does not follow them. */
async function* walk(
  folder: string,
  outer: GitIgnores,
  isWanted: (path: string, entry: Dirent) => boolean,
): AsyncGenerator<string> {
  const ignores = await outer.entering(resolve(folder));
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    reportBadFile(folder, unreadable(folder, error));
    return [];
  });
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (NEVER_ENTERED.has(entry.name) || !isWanted(path, entry)) continue;
    if (ignores.has(resolve(path), entry.isDirectory())) continue;
    if (entry.isDirectory()) yield* walk(path, ignores, isWanted);
    else if (entry.isFile()) yield path;
  }
}

async function* textsIn(folder: string, flags: Flags): AsyncGenerator<string> {
  const [included, excluded] = await Promise.all([flags.include, flags.exclude].map(matcherFor));
  const wordLists = new Set(flags.words?.map((path) => resolve(path)));
  const isWanted = (path: string, entry: Dirent): boolean => {
    // Patterns start from the current folder, or from the named one if that lies outside it.
    const name = relative(relative('.', folder).startsWith('..') ? folder : '.', path);
    if (excluded(name, entry.isDirectory()) || wordLists.has(resolve(path))) return false;
    return entry.isDirectory() || isProseName(entry.name) || included(name, false);
  };
  let isEmpty = true;
  for await (const path of walk(folder, await GitIgnores.above(resolve(folder)), isWanted)) {
    if (await whyBinary(path, flags.encoding)) continue;
    isEmpty = false;
    yield path;
  }
  if (isEmpty) complain(`${folder} has no prose files that are not ignored. See --include.`);
}

/** Runs a job once on each file that is named, and on each prose file of each folder. */
export async function forEachText(
  paths: string[],
  flags: Flags,
  job: (file: string) => Promise<void>,
): Promise<void> {
  const seen = new Set<string>();
  let binaries = 0;
  for (const path of paths) {
    const stats = path === '-' ? undefined : await stat(path).catch(() => undefined);
    const problem = stats?.isFile() && (await whyBinary(path, flags.encoding));
    if (problem) {
      complain(`Skipped: ${problem}`);
      binaries++;
      continue;
    }
    for await (const file of stats?.isDirectory() ? textsIn(path, flags) : [path]) {
      if (seen.has(resolve(file))) continue;
      seen.add(resolve(file));
      await job(file).catch((error: unknown) => reportBadFile(file, error));
    }
  }
  // A picture among `docs/*` is no failure, but a run that could read nothing is.
  if (binaries === paths.length) exitWith(EXIT.failed);
}
