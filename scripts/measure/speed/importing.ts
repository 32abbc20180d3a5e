import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../../../src/files/package-files.js';
import { seeded, sortedBy } from '../../random.js';
import { englishCounts } from '../english.js';
import { loadPackage } from '../load.js';
import { figure, table } from '../markdown.js';
import { median, percentile } from '../statistics.js';
import { inventWords } from './invented-words.js';

const SIZES = [100_000, 1_000_000];
const EDITS = 200;

export async function inScratchFolder<Result>(
  job: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'dictosaurus-bench-'));
  return job(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
}

interface ImportCost {
  seconds: number;
  megabytes: number;
}

export function importWords(words: Iterable<[string, number]>, database: string): ImportCost {
  const list = `${database}.txt`;
  writeFileSync(list, Array.from(words, ([word, count]) => `${word} ${count}\n`).join(''));
  return measureImport(list, database);
}

/** Makes a database of a file with the command line, and measures the import. */
export function measureImport(file: string, database: string, language = 'en'): ImportCost {
  const run = (...args: string[]): string =>
    execFileSync(
      process.execPath,
      [
        '--import',
        new URL('report-peak.js', import.meta.url).href,
        packageFile('dist/cli.js'),
        ...args,
      ],
      { encoding: 'utf8' },
    );
  run('init', database, '--language', language);
  const start = performance.now();
  const peak = run('import', file, '--db', database).trim().split('\n').at(-1);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(peak) / 1024 };
}

async function editTimes(database: string): Promise<string> {
  const { DictoSaurus, Vocabulary } = await loadPackage();
  const [vocabulary, reader] = [await Vocabulary.open(database), await DictoSaurus.open(database)];
  const times: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const start = performance.now();
    await vocabulary.addWords(`word${edit}`);
    if (!(await reader.isWord(`word${edit}`))) throw new Error('The reader missed an edit.');
    times.push(performance.now() - start);
  }
  await Promise.all([vocabulary.close(), reader.close()]);
  return `Adding one word to the larger, until a reader has it: median ${figure(median(times), 1)} ms, p99 ${figure(percentile(times, 0.99), 1)} ms.`;
}

export function benchImport(): Promise<string> {
  const words = sortedBy(
    [...inventWords(englishCounts().keys(), Math.max(...SIZES))],
    seeded('import'),
  );
  return inScratchFolder(async (folder) => {
    const pathOf = (size: number): string => join(folder, `${size}.db`);
    const rows = SIZES.map((size) => {
      const { seconds, megabytes } = importWords(words.slice(0, size), pathOf(size));
      return [
        figure(size),
        figure(seconds, 1),
        figure(megabytes),
        figure(statSync(pathOf(size)).size / 2 ** 20),
      ];
    });
    return [
      '`dictosaurus import` of invented words with counts, in random order, indexes included.',
      table(['Words', 'Seconds', 'Peak MB', 'Database MB'], rows),
      await editTimes(pathOf(Math.max(...SIZES))),
    ].join('\n\n');
  });
}
