import { InvalidArgumentError, Option, type Command } from 'commander';
import { checkString } from '../common/arguments.js';
import { DictoSaurusError } from '../common/errors.js';
import { type Line, readLines } from '../files/input/lines.js';
import { MAX_TEXT_LENGTH } from '../common/limits.js';
import { jsonOption, limitOption } from './options.js';
import { EXIT, exitWith, print, printable, tell } from './output.js';
import { withProgressBar } from './progress-bar.js';
import { answerEachLine, encodingOption, inputItems, STANDARD_INPUT } from './standard-input.js';

const SCORERS = [
  'balancedRatio',
  'ratio',
  'partialRatio',
  'tokenSortRatio',
  'partialTokenSortRatio',
  'tokenSetRatio',
  'partialTokenSetRatio',
  'quickRatio',
  'quickRatioUnicode',
  'weightedRatio',
  'weightedRatioUnicode',
] as const;

interface Flags {
  scorer: (typeof SCORERS)[number];
  json?: boolean;
  encoding?: string;
}

interface FuzzyFlags extends Flags {
  choices: string;
  limit?: number;
  cutoff?: number;
}

interface DedupeFlags extends Flags {
  threshold?: number;
  keepNumbersAndSigns?: boolean;
}

function percentage(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 100.');
}

const scorerOption = (fallback: Flags['scorer']): Option =>
  new Option('--scorer <name>', 'how to compare').choices(SCORERS).default(fallback);

/** The lines that are not blank, trimmed, and composed: TheFuzz's scorers split words at marks. */
async function readList(file: string, encoding?: string): Promise<string[]> {
  const items: string[] = [];
  const add = ({ number, text }: Line): void => {
    const place = `${file === '-' ? STANDARD_INPUT : file}:${number}: the line`;
    if (text.trim() !== '')
      items.push(checkString(place, text.trim().normalize(), MAX_TEXT_LENGTH));
  };
  if (file === '-') {
    for await (const line of inputItems(encoding)) add(line);
  } else {
    for await (const lines of readLines(file, { encoding })) lines.forEach(add);
  }
  return items;
}

async function fuzzy(words: string[], flags: FuzzyFlags): Promise<void> {
  const isOneQuery = words.length > 0 && words.join() !== '-';
  if (!isOneQuery && flags.choices === '-') {
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'The queries and the choices cannot both come from standard input. Give a query, or a file of choices.',
    );
  }
  const fuzz = await import('../fuzz/index.js');
  const texts = await readList(flags.choices, flags.encoding);
  const choices = isOneQuery ? texts : fuzz.prepareChoices(texts);
  // Unless a cutoff says otherwise, a choice that has nothing in common is no match.
  const { limit, cutoff = 1 } = flags;
  const answer = async (query: string): Promise<void> => {
    const matches = fuzz.extract(query.normalize(), choices, {
      scorer: fuzz[flags.scorer],
      limit,
      cutoff,
    });
    const rows = flags.json
      ? [JSON.stringify(matches)]
      : matches.map(({ choice, score }) =>
          printable(`${isOneQuery ? '' : `${query}\t`}${choice}\t${score}`),
        );
    if (rows.length > 0) await print(rows.join('\n'));
    if (matches.length > 0) return;
    tell(`Nothing matches "${query}".`);
    exitWith(EXIT.notFound);
  };
  if (isOneQuery) return answer(words.join(' '));
  if (process.stdin.isTTY) tell('Type a query a line, and Ctrl-D to end.');
  return answerEachLine(answer, flags);
}

async function dedupe(file: string, flags: DedupeFlags): Promise<void> {
  const fuzz = await import('../fuzz/index.js');
  const items = await readList(file, flags.encoding);
  const { threshold, keepNumbersAndSigns } = flags;
  const kept = await withProgressBar(async (show) =>
    fuzz.dedupe(items, {
      scorer: fuzz[flags.scorer],
      threshold,
      keepNumbersAndSigns,
      onProgress: ({ done, total }) =>
        show?.({ stage: 'reading', source: 'comparing', bytes: done, totalBytes: total }),
    }),
  );
  if (flags.json) await print(JSON.stringify(kept));
  else if (kept.length > 0) await print(printable(kept.join('\n')));
  if (kept.length > 0) return;
  tell('The list is empty.');
  exitWith(EXIT.notFound);
}

export function addFuzzy(program: Command): void {
  program
    .commandsGroup('Match any list:')
    .command('fuzzy')
    .description('find the lines of a file that are most like a query')
    .argument(
      '[query...]',
      'several words make a phrase; "-" or none reads standard input, a query a line',
    )
    .requiredOption('--choices <file>', 'a choice a line; "-" reads standard input')
    .addOption(scorerOption('balancedRatio'))
    .addOption(
      new Option('--cutoff <score>', 'the least score to give (default: 1)').argParser(percentage),
    )
    .addOption(limitOption(5))
    .addOption(jsonOption())
    .addOption(encodingOption())
    .action(fuzzy);
  program
    .command('dedupe')
    .description('print a list with each line replaced by its longest near match, once')
    .argument('[file]', 'an item a line; "-" or none reads standard input')
    .option('--keep-numbers-and-signs', 'keep lines that differ in one, as C++ and C# do')
    .addOption(scorerOption('tokenSetRatio'))
    .addOption(
      new Option('--threshold <score>', 'the least score of a near match (default: 70)').argParser(
        percentage,
      ),
    )
    .addOption(jsonOption())
    .addOption(encodingOption())
    .action((file: string = '-', flags: Flags) => dedupe(file, flags));
}
