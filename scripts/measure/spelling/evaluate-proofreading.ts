import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile } from '../../../src/files/package-files.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { existing } from '../sections.js';
import { median } from '../statistics.js';
import { readPairs } from './pairs.js';
import { plantInMarkdown, type Planted } from './planted-markdown.js';

const ROUNDS = 3;

/** Each is run as its users run it, with its default settings, in a folder of Markdown files. */
const CHECKERS = {
  'DictoSaurus `check`': [packageFile('dist/cli.js'), 'check', '.'],
  cspell: [packageFile('node_modules/cspell/bin.mjs'), '--no-progress', '--no-color', '.'],
};

/** Both print `file:line:column`. */
const REPORT = /^(\d+)\.md:(\d+):(\d+)/gm;

function readmes(): string[] {
  const paths = readdirSync(realpathSync(packageFile('node_modules')), {
    recursive: true,
    withFileTypes: true,
  })
    .filter((entry) => entry.isFile() && /^readme\.md$/i.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  return [...new Set(paths.sort().map((path) => readFileSync(path, 'utf8')))];
}

function run(args: string[], cwd: string): { places: number[][]; seconds: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, DICTOSAURUS_DB: undefined },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  const places = Array.from(stdout.matchAll(REPORT), (match) => match.slice(1).map(Number));
  if (status !== 1 || places.length === 0) throw new Error(`${args[0]} failed: ${stderr}`);
  return { places, seconds };
}

/** A typo is found if a report starts anywhere in it. */
function shareFound(typos: Planted[][], places: number[][], kind: Planted['kind']): number {
  const found = new Set(
    places.flatMap(([file, line, column]) =>
      typos[file].filter(
        (typo) =>
          typo.kind === kind &&
          typo.line === line &&
          column >= typo.column &&
          column < typo.column + typo.length,
      ),
    ),
  );
  return found.size / typos.flat().filter((typo) => typo.kind === kind).length;
}

function saved(folder: string, texts: string[]): string {
  mkdirSync(folder);
  texts.forEach((text, number) => writeFileSync(join(folder, `${number}.md`), text));
  return folder;
}

/** The `check` command beside cspell's, on the README files of the installed packages. */
export async function evaluateProofreading({ folder }: EvaluationOptions): Promise<string> {
  const misspellings = new Map<string, string[]>();
  for (const { misspelling, intended } of await readPairs(
    existing(join(folder, 'spelling/toefl.tsv')),
  )) {
    if (/^[a-z]+$/.test(misspelling))
      misspellings.set(intended, [...(misspellings.get(intended) ?? []), misspelling]);
  }
  const texts = readmes();
  const spoilt = texts.map((text) => plantInMarkdown(text, misspellings));
  const typos = spoilt.map((each) => each.typos);
  const scratch = mkdtempSync(join(tmpdir(), 'proofreading-'));
  try {
    const clean = saved(join(scratch, 'clean'), texts);
    const planted = saved(
      join(scratch, 'planted'),
      spoilt.map(({ text }) => text),
    );
    const checkers = Object.entries(CHECKERS);
    const rounds = Array.from({ length: ROUNDS }, () =>
      checkers.map(([, args]) => run(args, clean)),
    );
    const rows = checkers.map(([name, args], at) => {
      const { places } = run(args, planted);
      return [
        name,
        figure(rounds[0][at].places.length),
        percent(shareFound(typos, places, 'real')),
        percent(shareFound(typos, places, 'generated')),
        figure(median(rounds.map((round) => round[at].seconds)), 1),
      ];
    });
    const real = typos.flat().filter(({ kind }) => kind === 'real').length;
    return (
      `${figure(texts.length)} files, ${figure(Buffer.byteLength(texts.join('')) / 1e6, 1)} MB; ` +
      `${figure(real)} real and ${figure(typos.flat().length - real)} generated typos; median of ${ROUNDS} rounds.\n\n` +
      table(['Checker', 'False alarms', 'Real found %', 'Generated found %', 'Seconds'], rows)
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
