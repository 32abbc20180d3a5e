import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_THRESHOLD } from '../../autocorrect/auto-correct.js';
import { DictoSaurusError } from '../../common/errors.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { TextOptions } from '../../files/input/text.js';
import { TEXT_FORMATS } from '../../markup/formats.js';
import { readCspellWords, type ListedWord } from '../../readers/list/cspell.js';
import { DIALECTS } from '../../repository/types.js';
import {
  databaseOption,
  jsonOption,
  limitOption,
  offensiveOption,
  withDictoSaurus,
} from '../options.js';
import { encodingOption, textOptionsFor } from '../standard-input.js';
import { check } from './check.js';
import { correct } from './correct.js';
import { forEachText } from './files.js';
import type { Flags } from './flags.js';
import { rewrite } from './rewrite.js';

function fraction(text: string): number {
  if (!/^(0?\.\d+|0|1(\.0*)?)$/.test(text))
    throw new InvalidArgumentError('Give a number from 0 to 1.');
  return Number(text);
}

const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description} (repeatable)`).argParser(
    (value: string, earlier: string[] = []) => [...earlier, value],
  );

/** `--encoding` is for the texts, so a word list is read in it only if it does not say what it is. */
async function wordsIn(path: string, textOptions: TextOptions): Promise<ListedWord[]> {
  const read = async (options?: TextOptions): Promise<ListedWord[]> => {
    const words: ListedWord[] = [];
    for await (const word of readCspellWords(path, options)) words.push(word);
    return words;
  };
  return read().catch((error: unknown) => {
    if (error instanceof DictoSaurusError && error.code === 'FILE_AMBIGUOUS')
      return read(textOptions);
    throw error;
  });
}

/** Opens the vocabulary, with the project's word lists over it. */
function withProjectWords(flags: Flags, job: (ds: DictoSaurus) => Promise<void>): Promise<void> {
  return withDictoSaurus(flags, async (ds) => {
    if (!flags.words) return job(ds);
    const all = (
      await Promise.all(
        flags.words.map((path) => wordsIn(path, textOptionsFor(ds, flags.encoding))),
      )
    ).flat();
    const [words, ignored, forbid] = ['word', 'ignored', 'forbidden'].map((wanted) =>
      all.filter(({ role }) => role === wanted),
    );
    const termsOf = (listed: ListedWord[]): string[] => listed.map(({ term }) => term);
    return job(await ds.withWords(termsOf(words), { ignore: termsOf(ignored), forbid }));
  });
}

function runCorrect(paths: string[], flags: Flags, command: Command): Promise<void> {
  if (!flags.write && !flags.diff) {
    if (paths.length > 1) command.error('error: give one file, or add --write or --diff');
    return withProjectWords(flags, (ds) => correct(ds, paths[0] ?? '-', flags));
  }
  if (paths.length === 0 || paths.includes('-'))
    command.error('error: --write and --diff need files or folders, not standard input');
  return withProjectWords(flags, (ds) =>
    forEachText(paths, flags, (file) => rewrite(ds, file, flags)),
  );
}

function runCheck(paths: string[], flags: Flags): Promise<void> {
  return withProjectWords(flags, (ds) =>
    forEachText(paths.length > 0 ? paths : ['-'], flags, (file) => check(ds, file, flags)),
  );
}

export function addProofreading(program: Command): void {
  const commands = [
    program
      .command('correct')
      .description('print a text with its misspellings replaced, or change files in place')
      .argument(
        '[path...]',
        'a file ("-" or none reads standard input); with --write or --diff, files and folders',
      )
      .addOption(new Option('--write', 'change the files in place').conflicts(['diff', 'json']))
      .addOption(new Option('--diff', 'print what --write would change').conflicts('json'))
      .action(runCorrect),
    program
      .command('check')
      .description('list misspellings as file:line:column, with suggestions')
      .argument('[path...]', 'files and folders; "-" or none reads standard input')
      .addOption(new Option('--github', 'print annotations for GitHub Actions').conflicts('json'))
      .action(runCheck),
  ];
  for (const command of commands) {
    const threshold = new Option(
      '--threshold <score>',
      `replace a word only from this score (default: ${DEFAULT_THRESHOLD})`,
    );
    const options = [
      repeatable('--words <file>', "your project's words: a list, or a cspell.json"),
      new Option('--format <name>', "the text's markup (default: by the file's name)").choices(
        TEXT_FORMATS,
      ),
      new Option(
        '--dialect <name>',
        'hold the text to one spelling (default: both are right)',
      ).choices(DIALECTS),
      new Option('--real-words', 'also look for known words in the wrong place'),
      repeatable('--include <pattern>', 'in folders, take these files too'),
      repeatable('--exclude <pattern>', 'in folders, leave these out'),
      threshold.argParser(fraction),
      limitOption(5),
      offensiveOption(),
      jsonOption(),
      databaseOption(),
      encodingOption(),
    ];
    for (const option of options) command.addOption(option);
  }
}
