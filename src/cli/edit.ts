import { Option, type Command } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import { checkLocation, openDatabase } from '../store/connecting/open.js';
import * as edits from '../vocabulary/editing/checked-edits.js';
import type { DefineOptions, AddSynonymsOptions, WordOptions } from '../vocabulary/options.js';
import { EDITS } from '../vocabulary/source-names.js';
import {
  ownDatabaseOption,
  partOfSpeechOption,
  wholeNumber,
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

/** All that one command does, which is one transaction. It gives what to say once that is over. */
type Plan = (terms: string[], flags: EditFlags) => edits.Edit<Outcome>;

interface Outcome {
  remarks: string[];
  status: number;
}

const add: Plan = (terms, flags) => {
  const { definition, example: examples, synonym: synonyms = [] } = flags;
  if (definition === undefined && examples)
    throw new DictoSaurusError('INVALID_ARGUMENT', '--example needs a --definition.');
  const steps = [edits.addWords(terms, flags)];
  if (definition !== undefined)
    steps.push(edits.define(terms[0], definition, { ...flags, examples }));
  if (synonyms.length > 0) steps.push(edits.addSynonyms([terms[0], ...synonyms], flags));
  return async (editor) => {
    for (const step of steps) await step(editor);
    const remarks = (await editor.blockedAmong([...terms, ...synonyms])).map(
      (term) => `"${term}" is blocked, and stays hidden until \`dictosaurus unblock\`.`,
    );
    return { remarks, status: EXIT.done };
  };
};

/** Makes an edit for each term, or for the term and each of its synonyms. */
function eachPair(
  editOf: (
    term: string,
    synonym: string | undefined,
    flags: EditFlags,
  ) => edits.Edit<boolean | void>,
  remedy = '',
): Plan {
  return (terms, flags) => async (editor) => {
    const remarks: string[] = [];
    for (const term of terms) {
      for (const synonym of flags.synonym ?? [undefined]) {
        if ((await editOf(term, synonym, flags)(editor)) !== false) continue;
        const what = [term, synonym ?? flags.definition]
          .filter((part) => part !== undefined)
          .join('", "');
        remarks.push(
          `The source "${flags.source ?? EDITS}" has no such entry ("${what}").${remedy}`,
        );
      }
    }
    return { remarks, status: remarks.length > 0 ? EXIT.notFound : EXIT.done };
  };
}

async function run(plan: Plan, given: string[], flags: EditFlags): Promise<void> {
  const connection = await openDatabase(checkLocation(flags.db), 'writer');
  try {
    const terms = given.join() === '-' ? [] : [...given];
    if (terms.length === 0)
      for await (const { text } of inputItems(flags.encoding)) terms.push(text);
    if (terms.length !== 1 && (flags.definition !== undefined || flags.synonym)) {
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        '--definition and --synonym are about one term. Put quotes around a phrase.',
      );
    }
    const { remarks, status } = await edits.applyEdit(connection, plan(terms, flags), flags);
    for (const remark of remarks) tell(remark);
    exitWith(status);
  } finally {
    await connection.close();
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
    .action((given: string[], flags: EditFlags) => run(plan, given, flags));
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
    eachPair(
      (term, synonym, flags) => edits.remove(term, { ...flags, synonym }),
      ' Name its source with --source, or hide it with `dictosaurus block`.',
    ),
  );
  const pairOption = (): Option[] => [
    repeated('-s, --synonym <term>', 'only its link with this synonym'),
  ];
  addEdit(
    program,
    'block',
    'hide words or a synonym pair, whichever source holds them',
    pairOption(),
    eachPair(edits.block),
  );
  addEdit(program, 'unblock', 'undo a block', pairOption(), eachPair(edits.unblock));
}
