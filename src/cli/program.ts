import { Command } from 'commander';
import { packageVersion } from '../files/package-files.js';
import { addBackups } from './backups.js';
import { addEditing } from './edit.js';
import { EXPAND } from './expand.js';
import { addExport } from './export.js';
import { addFuzzy } from './fuzzy.js';
import { addImporting } from './import.js';
import { addLookup } from './lookup-command.js';
import { LOOKUP_COMMANDS } from './lookups.js';
import { addProofreading } from './proofread/commands.js';
import { addServe } from './serve.js';
import { addSources } from './sources.js';

const EXAMPLES = `
Examples:
  dictosaurus define mice
  dictosaurus synonyms big --limit 5
  dictosaurus expand docter
  dictosaurus expand red sofa --engine lucene
  dictosaurus suggest --json < words.txt
  dictosaurus check README.md docs --words words.txt
  dictosaurus init words.db --english && dictosaurus import glossary.csv --db words.db

Exit status: 0 done, 1 nothing found or misspellings found, 2 bad usage or bad input.`;

export function createProgram(): Command {
  const program = new Command('dictosaurus')
    .description('An offline dictionary, thesaurus and spelling corrector.')
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', EXAMPLES);
  program.commandsGroup('Look up:');
  for (const lookup of LOOKUP_COMMANDS) addLookup(program, lookup);
  program.commandsGroup('Search:');
  addLookup(program, EXPAND);
  program.commandsGroup('Proofread:');
  addProofreading(program);
  addFuzzy(program);
  program.commandsGroup('Your own words:');
  addImporting(program);
  addEditing(program);
  addSources(program);
  addExport(program);
  program.commandsGroup('Keep safe:');
  addBackups(program);
  program.commandsGroup('Share:');
  addServe(program);
  return program;
}
