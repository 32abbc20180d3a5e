import type { Argument, Command, Option } from 'commander';
import { createProgram } from '../../src/cli/program.js';
import { codeBlock, paragraphs } from './markdown.js';

const INTRODUCTION = `# Command reference

Use this page to look up a command's arguments and options. \`dictosaurus COMMAND --help\` prints the
same. The page is generated from the program, so change its help and run \`npm run docs\` rather than
editing it.`;

const code = (text: string): string => `\`${text}\``;

/** Turns a phrase of the help, which is plain text, into a sentence in Markdown. */
function sentence(phrase: string): string {
  const text = phrase.replace(/[\\*_<[`]/g, '\\$&').replace(/(?<![\w-])--[a-z][\w-]*/g, code);
  return `${text.replace(/^[a-z](?=[a-z]*(\s|,|$))/, (letter) => letter.toUpperCase())}.`;
}

function listItem(term: string, parameter: Argument | Option): string {
  const { description, argChoices, defaultValueDescription } = parameter;
  const fallback: unknown = defaultValueDescription ?? parameter.defaultValue;
  const sentences = [
    sentence(description),
    argChoices && `It is one of ${argChoices.map(code).join(', ')}.`,
    ['string', 'number'].includes(typeof fallback) && `The default is ${code(String(fallback))}.`,
    'envVar' in parameter && parameter.envVar && `${code(parameter.envVar)} also sets it.`,
    'mandatory' in parameter && parameter.mandatory && 'It is required.',
  ];
  return `- ${code(term)}: ${sentences.filter(Boolean).join(' ')}`;
}

function section(command: Command): string {
  const list = (options: Option[]): string[] => options.map((it) => listItem(it.flags, it));
  const options = command.options.filter(({ hidden }) => !hidden);
  const inGroup = (heading?: string): Option[] =>
    options.filter(({ helpGroupHeading }) => helpGroupHeading === heading);
  const headings = new Set(options.flatMap(({ helpGroupHeading }) => helpGroupHeading ?? []));
  const aliases = command.aliases().map(code);
  return paragraphs(
    `### ${code(command.name())}`,
    sentence(command.description()),
    aliases.length > 0 && `It can also be called as ${aliases.join(' or ')}.`,
    codeBlock('text', `dictosaurus ${command.name()} ${command.usage()}`),
    [
      ...command.registeredArguments.map((argument) => listItem(argument.name(), argument)),
      ...list(inGroup()),
    ].join('\n'),
    ...[...headings].flatMap((heading) => [heading, list(inGroup(heading)).join('\n')]),
  );
}

/** What `--help` prints after its list of commands. */
function afterHelp(program: Command): string {
  let help = '';
  program.configureOutput({ writeOut: (text) => void (help += text) }).outputHelp();
  return help.slice(program.helpInformation().length);
}

/** The text of docs/commands.md. */
export function commandsPage(): string {
  const program = createProgram();
  const groups = [...new Set(program.commands.map((command) => command.helpGroup()))].map(
    (heading) => ({
      title: heading.replace(/:$/, ''),
      commands: program.commands.filter((command) => command.helpGroup() === heading),
    }),
  );
  const link = (command: Command): string => `[${code(command.name())}](#${command.name()})`;
  return paragraphs(
    INTRODUCTION,
    codeBlock('text', afterHelp(program)),
    groups
      .map(({ title, commands }) => `- **${title}:** ${commands.map(link).join(', ')}`)
      .join('\n'),
    ...groups.flatMap(({ title, commands }) => [`## ${title}`, ...commands.map(section)]),
  );
}
