import { execFileSync } from 'node:child_process';
import { packageFile } from '../src/files/package-files.js';
import { bundle, importsOf } from './build/bundle.js';
import { runIfStale } from './build/stamps.js';

const BUILD_TRIGRAMS = 'scripts/build-trigrams.ts';
const BUILD_ENGLISH = 'scripts/build-english.ts';

/** Left to itself, the collector lets garbage grow to several times what the build holds. */
const HEAP_LIMIT = '--max-old-space-size=512';

function runApart(script: string): void {
  execFileSync(process.execPath, [HEAP_LIMIT, '--import', 'tsx', script], {
    stdio: ['ignore', 2, 2],
  });
}

process.chdir(packageFile('.'));

await runIfStale({
  name: 'code',
  inputs: ['src', 'migrations', 'scripts/build', 'package.json', 'package-lock.json'],
  output: 'dist/index.js',
  run: bundle,
});

await runIfStale({
  name: 'trigrams',
  inputs: await importsOf(BUILD_TRIGRAMS),
  output: 'data/english.trigrams',
  run: () => runApart(BUILD_TRIGRAMS),
});

await runIfStale({
  name: 'English',
  inputs: [
    ...(await importsOf(BUILD_ENGLISH)),
    'data/english.json',
    'data/definitions',
    'data/lists',
    'package-lock.json',
  ],
  output: 'data/english.db',
  run: () => runApart(BUILD_ENGLISH),
});
