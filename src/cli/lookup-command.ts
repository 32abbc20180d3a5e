import type { Command, Option } from 'commander';
import type { DictoSaurus } from '../dictosaurus.js';
import { databaseOption, jsonOption, withDictoSaurus } from './options.js';
import { bold, EXIT, exitWith, print, printable, tell } from './output.js';
import { answerEachLine, encodingOption } from './standard-input.js';

/** What one item came to. */
export interface Answer {
  /** The library's own. */
  result: unknown;
  /** For people to read. Empty when there is nothing to show. */
  lines: string[];
  /** The same on one line, for lists. */
  summary?: string;
  /** Said on standard error. */
  remark?: string;
  found: boolean;
}

/** A command that answers one item, or each line of standard input. */
export interface LookupCommand<Flags = never> {
  name: string;
  argument: string;
  description: string;
  options: Option[];
  /** With `--json`, a blank line is answered too, so that answers pair with lines. */
  answersBlanks?: true;
  /** Gives the job to run in place of answering items, if the flags ask for one. */
  otherJob?(words: string[], flags: Flags): ((ds: DictoSaurus) => Promise<void>) | undefined;
  answer(ds: DictoSaurus, item: string, flags: Flags): Promise<Answer>;
}

interface CommonFlags {
  db?: string;
  json?: boolean;
  encoding?: string;
}

function layOut({ lines, summary }: Answer, listedAs?: string): string[] {
  if (listedAs === undefined) return lines;
  const item = bold(printable(listedAs));
  if (summary !== undefined) return [`${item}\t${summary}`];
  return [item, ...lines.map((line) => line && `  ${line}`), ''];
}

async function show(answer: Answer, { json }: CommonFlags, listedAs?: string): Promise<void> {
  const lines = json ? [JSON.stringify(answer.result)] : layOut(answer, listedAs);
  if (lines.length > 0) await print(lines.join('\n'));
  if (listedAs === '') return;
  if (answer.remark) tell(answer.remark);
  if (!answer.found) exitWith(EXIT.notFound);
}

export function addLookup(program: Command, lookup: LookupCommand): void {
  const command = program
    .command(lookup.name)
    .description(lookup.description)
    .argument(
      `[${lookup.argument}...]`,
      'several words make a phrase; "-" or none reads standard input, an item a line',
    );
  for (const option of [...lookup.options, jsonOption(), databaseOption(), encodingOption()])
    command.addOption(option);
  command.action((words: string[], flags: CommonFlags) =>
    withDictoSaurus(flags, async (ds) => {
      const otherJob = lookup.otherJob?.(words, flags as never);
      if (otherJob) return otherJob(ds);
      const answer = (item: string): Promise<Answer> => lookup.answer(ds, item, flags as never);
      if (words.length > 0 && words.join() !== '-')
        return show(await answer(words.join(' ')), flags);
      if (process.stdin.isTTY) tell(`Type a ${lookup.argument} a line, and Ctrl-D to end.`);
      return answerEachLine(
        async (text) => show(await answer(text), flags, text),
        flags,
        lookup.answersBlanks,
      );
    }),
  );
}
