import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DictoSaurusError, type ErrorCode } from '../common/errors.js';

const PACKAGE = 'dictosaurus';

/** A bundler that writes CommonJS leaves `import.meta` empty. */
function thisFile(): string {
  return import.meta.url ? fileURLToPath(import.meta.url) : __filename;
}

function manifestIn(folder: string): { name?: string; version?: string } {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as object;
  } catch {
    return {};
  }
}

/**
 * This module sits in dist/ or in src/files/. In an application's bundle it does not, and the
 * package may still be installed within reach.
 */
function findRoot(): { folder: string; isOurs: boolean } {
  const above = dirname(dirname(thisFile()));
  const folder = [above, dirname(above)].find((each) => manifestIn(each).name === PACKAGE);
  if (folder !== undefined) return { folder, isOurs: true };
  try {
    const manifest = createRequire(thisFile()).resolve(`${PACKAGE}/package.json`);
    return { folder: dirname(manifest), isOurs: true };
  } catch {
    return { folder: above, isOurs: false };
  }
}

let found: ReturnType<typeof findRoot> | undefined;
const root = (): ReturnType<typeof findRoot> => (found ??= findRoot());

export function leftOutOfBundle(code: ErrorCode, what: string, cause?: unknown): DictoSaurusError {
  return new DictoSaurusError(
    code,
    `${what}, as happens when dictosaurus is put into a bundle. Leave it out (for esbuild, --external:dictosaurus), and install it where the bundle runs.`,
    { cause },
  );
}

/** For a failed `import()`. An ES module bundle cannot run the CommonJS packages that are in it. */
export function explainImport(cause: unknown): never {
  if (!(cause instanceof Error) || !cause.message.startsWith('Dynamic require of')) throw cause;
  throw leftOutOfBundle('FILE_UNREADABLE', `A package cannot be loaded (${cause.message})`, cause);
}

/** A file of this package. */
export function packageFile(path: string, codeIfLeftOut: ErrorCode = 'FILE_UNREADABLE'): string {
  const file = join(root().folder, path);
  if (root().isOurs || existsSync(file)) return file;
  throw leftOutOfBundle(codeIfLeftOut, `The package's ${path} cannot be found`);
}

/** Where this package's dependencies are looked for. */
export function dependencyBase(): string {
  return root().isOurs ? packageFile('package.json') : thisFile();
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string })
    .version;
}
