import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Option } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import type { DictoSaurus } from '../dictosaurus.js';
import { splitLines, type Line } from '../files/input/lines.js';
import { decodeText, readText, type TextOptions } from '../files/input/text.js';
import type { ImportWarning } from '../readers/reader.js';
import { complain, EXIT, exitWith, print } from './output.js';

export const STANDARD_INPUT = 'standard input';

export const encodingOption = (): Option =>
  new Option('--encoding <name>', 'the encoding of the input, if it is not UTF-8 or UTF-16');

/** The lines of standard input, trimmed, as they arrive. */
export async function* inputItems(encoding?: string, withBlanks = false): AsyncGenerator<Line> {
  for await (const lines of splitLines(
    decodeText(process.stdin, STANDARD_INPUT, { encoding }),
    STANDARD_INPUT,
  )) {
    for (const { number, text } of lines) {
      if (withBlanks || text.trim() !== '') yield { number, text: text.trim() };
    }
  }
}

/** One line that is refused does not lose the lines after it. */
export async function answerEachLine(
  answer: (item: string) => Promise<void>,
  { json, encoding }: { json?: boolean; encoding?: string },
  answersBlanks = false,
): Promise<void> {
  for await (const { number, text } of inputItems(encoding, answersBlanks && json)) {
    try {
      await answer(text);
    } catch (error) {
      if (!(error instanceof DictoSaurusError && error.code === 'LIMIT_EXCEEDED')) throw error;
      if (json) await print('null');
      complain(`${STANDARD_INPUT}:${number}: ${error.message}`);
      exitWith(EXIT.failed);
    }
  }
}

/** How the texts for a vocabulary are read: in its language's code page if need be, with a warning. */
export function textOptionsFor({ configuration }: DictoSaurus, encoding?: string): TextOptions {
  return {
    encoding,
    language: configuration.language,
    warn: ({ file, line, message }) => complain(`${file}${line ? `:${line}` : ''}: ${message}`),
  };
}

/** A file or, for `-`, standard input, with every character as it is. */
export async function* textOf(file: string, textOptions: TextOptions): AsyncGenerator<string> {
  const options = { ...textOptions, verbatim: true };
  yield* file === '-'
    ? decodeText(process.stdin, STANDARD_INPUT, options)
    : readText(file, options);
}

/**
 * Runs a job on files, with standard input saved as one for each `-`, since readers look twice. The
 * reports' warnings, and an error, name standard input and not that file.
 */
export async function withInputAsFile<Report extends { warnings: ImportWarning[] }>(
  files: string[],
  job: (paths: string[]) => Promise<Report[]>,
): Promise<Report[]> {
  if (!files.includes('-')) return job(files);
  const folder = await mkdtemp(join(tmpdir(), 'dictosaurus-'));
  const path = join(folder, 'stdin');
  const renamed = (text: string): string => text.replaceAll(path, STANDARD_INPUT);
  try {
    await writeFile(path, process.stdin);
    const reports = await job(files.map((file) => (file === '-' ? path : file)));
    for (const warning of reports.flatMap(({ warnings }) => warnings))
      warning.file = renamed(warning.file);
    return reports;
  } catch (error) {
    if (error instanceof DictoSaurusError) error.message = renamed(error.message);
    throw error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
