import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { InvalidArgumentError } from 'commander';
import { DictoSaurusError } from '../../src/common/errors.js';

/** Each section returns its report, in Markdown. */
export type Sections<Options> = Record<string, (options: Options) => Promise<string>>;

/** Runs the named sections, or all of them. */
export async function runSections<Options>(
  sections: Sections<Options>,
  names: string[],
  options: Options,
): Promise<void> {
  try {
    const chosen = chooseSections(Object.keys(sections), names);
    console.log(describeMachine());
    for (const name of chosen) console.log(`\n## ${name}\n\n${await sections[name](options)}`);
  } catch (error) {
    if (!(error instanceof DictoSaurusError)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  }
}

export function chooseSections(all: string[], names: string[]): string[] {
  const unknown = names.find((name) => !all.includes(name));
  if (unknown === undefined) return names.length > 0 ? names : all;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `There is no section "${unknown}". Choose from ${all.join(', ')}.`,
  );
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

export function existing(path: string): string {
  if (existsSync(path)) return path;
  throw new DictoSaurusError(
    'FILE_UNREADABLE',
    `${path} does not exist. docs/benchmarks.md describes the evaluation folder.`,
  );
}

function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? process.arch;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${processor}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.version}`;
}
