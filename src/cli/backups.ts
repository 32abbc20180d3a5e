import type { Command } from 'commander';
import { Vocabulary } from '../vocabulary/vocabulary.js';
import { databaseOption, jsonOption, type DatabaseFlags } from './options.js';
import { EXIT, exitWith, print, printable, tell } from './output.js';

async function backup(file: string, { db }: DatabaseFlags): Promise<void> {
  await Vocabulary.backup(file, db);
  tell(`Backed up to ${file}.`);
}

async function restore(file: string, { db }: DatabaseFlags): Promise<void> {
  const { setAside } = await Vocabulary.restore(file, db);
  tell(`Restored from ${file}.`);
  if (setAside !== undefined)
    tell(`The damaged file is kept as ${setAside}. Restart any process that had it open.`);
}

async function verify({ db, json, repair }: DatabaseFlags & { repair?: boolean }): Promise<void> {
  const report = await Vocabulary.verify(db, { repair });
  if (!report.ok) exitWith(EXIT.notFound);
  if (json) return print(JSON.stringify(report));
  const lines = [
    ...report.repaired.map((problem) => `Repaired: ${problem}`),
    ...report.problems,
    report.remedy ?? 'No problems found.',
  ];
  await print(printable(lines.join('\n')));
}

export function addBackups(program: Command): void {
  program
    .command('backup')
    .description('write a whole database to one file, even while it is in use')
    .argument('<file>', 'the file to write, in place of any earlier backup')
    .addOption(databaseOption('the database to back up').makeOptionMandatory())
    .action(backup);
  program
    .command('restore')
    .description('put a backup in the place of all that a database holds')
    .argument('<file>', 'the backup')
    .addOption(databaseOption('the database to replace, or to make').makeOptionMandatory())
    .action(restore);
  program
    .command('verify')
    .description('check that a database or a backup is whole, and exit with 1 if not')
    .option('--repair', 'build the indexes again, if only they are wrong')
    .addOption(jsonOption())
    .addOption(databaseOption('the database to check').makeOptionMandatory())
    .action(verify);
}
