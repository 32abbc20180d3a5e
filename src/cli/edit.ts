import { Option, type Command } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import type { EditBatch } from '../vocabulary/editing/edit-batch.js';
import type { DefineOptions, AddSynonymsOptions, WordOptions } from '../vocabulary/options.js';
import { EDITS } from '../vocabulary/source-names.js';
import {
  ownDatabaseOption,
  partOfSpeechOption,
  wholeNumber,
  withVocabulary,
  type DatabaseFlags,
} from './options.js';
import { EXIT, exitWith, tell } from './output.js';
import { encodingOption, inputItems } from './standard-input.js';

interface EditFlags extends DatabaseFlags, WordOptions, DefineOptions, AddSynonymsOptions {
  definition?: string;
  example?: string[];
  synonym?: string[];
  encoding?: string;
}

/** Adds a command's edits to the batch, which is one transaction. */
type Plan = (edits: EditBatch, terms: string[], flags: EditFlags) => void;

const add: Plan = (edits, terms, flags) => {
  const { definition, example: examples, synonym: synonyms = [] } = flags;
  if (definition === undefined && examples)
    throw new DictoSaurusError('INVALID_ARGUMENT', '--example needs a --definition.');
  edits.addWords(terms, flags);
  if (definition !== undefined) edits.define(terms[0], definition, { ...flags, examples });
  if (synonyms.length > 0) edits.addSynonyms([terms[0], ...synonyms], flags);
};

/** Makes an edit for each term, or for the term and each of its synonyms. */
function eachPair(method: 'remove' | 'block' | 'unblock'): Plan {
  return (edits, terms, flags) => {
    for (const term of terms) {
      for (const synonym of flags.synonym ?? [undefined]) {
        if (method === 'remove') edits.remove(term, { ...flags, synonym });
        else edits[method](term, synonym, flags);
      }
    }
  };
}

async function termsOf(given: string[], flags: EditFlags): Promise<string[]> {
  const terms = given.join() === '-' ? [] : [...given];
  if (terms.length === 0) for await (const { text } of inputItems(flags.encoding)) terms.push(text);
  if (terms.length !== 1 && (flags.definition !== undefined || flags.synonym)) {
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      '--definition and --synonym are about one term. Put quotes around a phrase.',
    );
  }
  return terms;
}

/** `remedy` is the advice for an entry that is not found. */
async function run(plan: Plan, given: string[], flags: EditFlags, remedy: string): Promise<void> {
  const { missing, blocked } = await withVocabulary(flags.db, (vocabulary) =>
    vocabulary.batch(async (edits) => plan(edits, await termsOf(given, flags), flags)),
  );
  for (const term of blocked)
    tell(`"${term}" is blocked, and stays hidden until \`dictosaurus unblock\`.`);
  for (const { source, term, definition, synonym = definition } of missing) {
    const entry = synonym === undefined ? `"${term}"` : `"${term}", "${synonym}"`;
    tell(`The source "${source}" has no such entry (${entry}).${remedy}`);
    exitWith(EXIT.notFound);
  }
}

function repeated(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`).argParser(
    (value, earlier: string[] = []) => [...earlier, value],
  );
}

function addEdit(
  program: Command,
  name: string,
  description: string,
  options: Option[],
  plan: Plan,
  remedy = '',
): void {
  const command = program
    .command(name)
    .description(description)
    .argument('[term...]', 'quote a phrase; "-" or none reads standard input, a term a line')
    .addOption(ownDatabaseOption());
  for (const option of options) command.addOption(option);
  command
    .option('--source <name>', `the source to edit (default: ${EDITS})`)
    .addOption(encodingOption())
    .action((given: string[], flags: EditFlags) => run(plan, given, flags, remedy));
}

export function addEditing(program: Command): void {
  addEdit(
    program,
    'add',
    'add words, or a definition or synonyms of one',
    [
      new Option('-d, --definition <text>', 'what the term means'),
      repeated('--example <text>', 'an example of that meaning'),
      repeated('-s, --synonym <term>', 'a synonym'),
      new Option('--one-way', 'the term finds its synonyms, and they do not find it'),
      partOfSpeechOption('the part of speech of the definition or synonyms'),
      new Option('--count <uses>', 'uses to add, which make it likelier to be suggested').argParser(
        wholeNumber,
      ),
      new Option('--offensive', 'known, but not suggested unless asked for'),
    ],
    add,
  );
  addEdit(
    program,
    'remove',
    'take words, or a definition or synonyms of one, out of one source',
    [
      new Option('-d, --definition <text>', 'only this definition'),
      repeated('-s, --synonym <term>', 'only this synonym'),
    ],
    eachPair('remove'),
    ' Name its source with --source, or hide it with `dictosaurus block`.',
  );
  const pairOption = (): Option[] => [
    repeated('-s, --synonym <term>', 'only its link with this synonym'),
  ];
  addEdit(
    program,
    'block',
    'hide words or a synonym pair, whichever source holds them',
    pairOption(),
    eachPair('block'),
  );
  addEdit(program, 'unblock', 'undo a block', pairOption(), eachPair('unblock'));
}
