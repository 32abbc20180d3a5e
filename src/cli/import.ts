import { InvalidArgumentError, Option, type Command } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import { readLines } from '../files/input/lines.js';
import { FORMATS } from '../readers/format-names.js';
import { COLUMN_FIELDS, type Columns } from '../readers/reader.js';
import type { CreateOptions, ImportOptions } from '../vocabulary/options.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';
import {
  databaseOption,
  jsonOption,
  ownDatabase,
  wholeNumber,
  withVocabulary,
  type DatabaseFlags,
} from './options.js';
import { print, tell } from './output.js';
import { withProgressBar } from './progress-bar.js';
import { printImport, printPreview } from './reports.js';
import { encodingOption, STANDARD_INPUT, withInputAsFile } from './standard-input.js';

function columns(text: string): Columns {
  const entries = text.split(/,(?=\s*\w+\s*=)/).map((part) => {
    const [, field, column] = /^\s*(\w+)\s*=\s*(.*\S)\s*$/.exec(part) ?? [];
    if (!column)
      throw new InvalidArgumentError(
        `Write it as term=Name,definition=3. The fields are ${COLUMN_FIELDS.join(', ')}.`,
      );
    return [field, /^\d+$/.test(column) ? Number(column) : column] as const;
  });
  return Object.fromEntries(entries);
}

type ImportFlags = ImportOptions & Partial<DatabaseFlags> & { dryRun?: boolean };

async function previewAll(files: string[], flags: ImportFlags): Promise<void> {
  const location = ownDatabase(flags.db);
  for (const file of files) {
    const [preview] = await withInputAsFile([file], async ([path]) => [
      await Vocabulary.preview(path, { ...flags, location }),
    ]);
    const name = file === '-' ? STANDARD_INPUT : file;
    await (flags.json ? print(JSON.stringify(preview)) : printPreview(name, preview));
  }
}

async function importAll(files: string[], flags: ImportFlags, command: Command): Promise<void> {
  if (flags.dryRun) return previewAll(files, flags);
  if (flags.db === undefined) {
    command.error("error: required option '--db <location>' not specified", {
      code: 'commander.missingMandatoryOptionValue',
    });
  }
  await withVocabulary(flags.db, async (vocabulary) => {
    if (files.includes('-') && flags.source === undefined) {
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        'Standard input has no name. Give its source one with --source.',
      );
    }
    const reports = await withInputAsFile(files, (paths) =>
      withProgressBar(async (onProgress) =>
        flags.source === undefined
          ? vocabulary.importEach(paths, { ...flags, onProgress })
          : [await vocabulary.import(paths, { ...flags, onProgress })],
      ),
    );
    for (const report of reports)
      await (flags.json ? print(JSON.stringify(report)) : printImport(report));
  });
}

type InitFlags = Omit<CreateOptions, 'stopWords'> & { stopWords?: string };

async function wordsIn(file: string): Promise<string[]> {
  const words: string[] = [];
  for await (const lines of readLines(file)) for (const { text } of lines) words.push(text.trim());
  return words.filter(Boolean);
}

async function init(db: string, flags: InitFlags): Promise<void> {
  const stopWords = flags.stopWords === undefined ? undefined : await wordsIn(flags.stopWords);
  await (await Vocabulary.create(db, { ...flags, stopWords })).close();
  if (process.stderr.isTTY)
    tell('Made the database. Fill it with `dictosaurus import` or `dictosaurus add`.');
}

async function build(recipe: string, { db, json }: Partial<DatabaseFlags>): Promise<void> {
  const report = await withProgressBar((onProgress) =>
    Vocabulary.build(recipe, { location: db, onProgress }),
  );
  if (json) return print(JSON.stringify(report));
  for (const name of report.unchanged) await print(`Unchanged ${name}`);
  for (const name of report.removed) await print(`Removed ${name}`);
  for (const imported of report.imported) await printImport(imported);
}

export function addImporting(program: Command): void {
  program
    .command('init')
    .description('make a database, empty or from bundled English')
    .argument('<db>', 'a path, or a postgres:// URL')
    .option('--english', 'start from bundled English')
    .option('--language <tag>', 'the language, such as de or pt-BR (default: en)')
    .option('--k <length>', 'the length of a k-gram, from 2 to 5 (default: 3)', wholeNumber)
    .option('--stop-words <file>', "a word a line, in place of the language's own stop words")
    .action(init);

  program
    .command('import')
    .description('read files into a database, all or nothing; again, to replace them')
    .argument('<file...>', 'word lists, glossaries, thesauri or text; "-" reads standard input')
    .addOption(databaseOption('the database to change'))
    .option('--dry-run', 'show the format, the first records and the warnings, and change nothing')
    .addOption(
      new Option('--format <name>', 'the format, where it is not recognised').choices(FORMATS),
    )
    .option('--source <name>', 'one source for all the files (default: one each, by its name)')
    .addOption(encodingOption())
    .option('--columns <mapping>', 'the columns of a table, as term=Name,definition=3', columns)
    .option(
      '--min-count <count>',
      'how often a text must have a word for it to be known',
      wholeNumber,
    )
    .option('--counts-only', 'take the counts without making the terms known words')
    .option(
      '--weight <number>',
      "how much the counts weigh beside other sources' (default: 1)",
      Number,
    )
    .addOption(jsonOption())
    .action(importAll);

  program
    .command('build')
    .description('make or update the database of a recipe, skipping unchanged sources')
    .argument('<recipe>', 'a JSON file')
    .option('--db <location>', "the database to build, in place of the recipe's own")
    .addOption(jsonOption())
    .action(build);
}
