import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { pruneTypes } from './prune-types.js';

interface Manifest {
  exports: Record<string, string | { types: string }>;
  dependencies: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

const ENTRY_POINTS = {
  index: 'src/index.ts',
  'markup-worker': 'src/server/threads/markup-worker.ts',
  engines: 'src/engines/index.ts',
  fuzz: 'src/fuzz/index.ts',
  cli: 'src/cli/main.ts',
  'edit-worker': 'src/server/threads/edit-worker.ts',
};

const PAGE_FILES = ['index.html', 'main.ts', 'style.css', 'icon.svg'];

/**
 * esbuild makes a chunk for each set of entry points that share some code, and each of the resulting
 * fifty files costs a new process half a millisecond. So every entry point and late import is made
 * to import all of the library, which then comes as one chunk. `fuzz` must stay without it.
 */
function libraryInOneChunk(): Plugin {
  const library = resolve(ENTRY_POINTS.index);
  const apart = [library, resolve(ENTRY_POINTS.fuzz)];
  const entries = new Set(Object.values(ENTRY_POINTS).map((path) => resolve(path)));
  return {
    name: 'library in one chunk',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
        if (kind === 'dynamic-import') entries.add(resolve(resolveDir, path.replace(/js$/, 'ts')));
        return undefined;
      });
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!entries.has(path) || apart.includes(path)) return undefined;
        const contents = `${readFileSync(path, 'utf8')}\nimport ${JSON.stringify(library)};`;
        return { contents, loader: 'ts' };
      });
    },
  };
}

/**
 * esbuild escapes strings but not regular expressions, and one character beyond ASCII makes V8 hold
 * and parse a whole file at two bytes a character. Every `String.raw` of ours is a pattern too.
 */
function escapeBeyondAscii(path: string): void {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escaped));
}

/**
 * Kysely is bundled in: loading its 250 files would take longer than all the rest of start-up.
 * Every chunk lands directly in dist/, which `packageFile` relies on.
 */
export async function bundle(): Promise<void> {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
  rmSync('dist', { recursive: true, force: true });
  await build({
    entryPoints: ENTRY_POINTS,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    plugins: [libraryInOneChunk()],
    alias: { 'better-sqlite3': './src/store/sqlite/addon.ts' },
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  });
  for (const name of readdirSync('dist')) escapeBeyondAscii(`dist/${name}`);
  await bundlePage();
  chmodSync('dist/cli.js', 0o755);
  copyFileSync('node_modules/kysely/LICENSE', 'dist/kysely.LICENSE');
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', 'scripts/build/tsconfig.types.json'],
    { stdio: ['ignore', 2, 2] },
  );
  pruneTypes(
    'dist/types',
    Object.values(manifest.exports).flatMap((it) => (typeof it === 'string' ? [] : it.types)),
  );
}

export async function bundlePage(): Promise<void> {
  await build({
    entryPoints: PAGE_FILES.map((name) => `src/server/page/${name}`),
    outdir: 'dist/page',
    loader: { '.html': 'copy', '.svg': 'copy' },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  });
}

/** The project's own files that a script imports, however indirectly. */
export async function importsOf(script: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [script],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return Object.keys(metafile.inputs).sort();
}
