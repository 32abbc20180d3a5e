// `expand --jsonl`: adds a field of expansions to each object of a stream of JSON Lines.
import { fstatSync, statSync } from 'node:fs';
import { isObject } from '../common/arguments.js';
import { DictoSaurusError, messageOf } from '../common/errors.js';
import type { DictoSaurus } from '../dictosaurus.js';
import type { ExpansionOptions } from '../expansion/options.js';
import { splitLines } from '../files/input/lines.js';
import { decodeText, readText } from '../files/input/text.js';
import { passagesOf } from '../text/passages.js';
import { complain, EXIT, exitWith, tell, write } from './output.js';
import { withProgressBar } from './progress-bar.js';
import { STANDARD_INPUT, textOptionsFor } from './standard-input.js';

export interface JsonLinesFlags extends ExpansionOptions {
  field?: string[];
  into?: string;
  encoding?: string;
}

/** A file of the wrong kind would otherwise fill the screen. */
const MOST_COMPLAINTS = 20;

const badLine = (cause: string): DictoSaurusError => new DictoSaurusError('FILE_INVALID', cause);
const counted = (count: number): string => count.toLocaleString('en');

function objectIn(line: string): Record<string, unknown> {
  const advice = 'Put one whole object on each line.';
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    throw badLine(`this is not valid JSON (${messageOf(error)}). ${advice}`);
  }
  if (!isObject(value)) throw badLine(`this is not a JSON object. ${advice}`);
  return value;
}

/** `a.b` is the field of that name or else the `b` of `a`. A list stands for its items. */
function valuesAt(value: unknown, path: string): unknown[] {
  if (!isObject(value)) return [];
  if (Object.hasOwn(value, path)) return [value[path]].flat(2);
  const dot = path.indexOf('.');
  if (dot < 0) return [];
  return valuesAt(value, path.slice(0, dot)).flatMap((item) => valuesAt(item, path.slice(dot + 1)));
}

/** `unseen` loses the fields in which the line has text. */
async function expandLine(
  ds: DictoSaurus,
  line: string,
  flags: JsonLinesFlags,
  unseen: Set<string>,
): Promise<string> {
  const { field: fields = [], into = 'expansion' } = flags;
  const object = objectIn(line);
  if (Object.hasOwn(object, into))
    throw badLine(`the object already has "${into}". Name another field with --into.`);
  const terms = new Set<string>();
  for (const field of fields) {
    for (const value of valuesAt(object, field)) {
      if (typeof value !== 'string') continue;
      unseen.delete(field);
      // The groups of a whole book would take a hundred times its size.
      for (const { passage } of passagesOf(value)) {
        for (const { alternatives } of (await ds.expandDocument(passage, flags)).groups)
          for (let rank = 1; rank < alternatives.length; rank++) terms.add(alternatives[rank].term);
      }
    }
  }
  // Writing the parsed object again would round long numbers and put numeric keys first.
  const opening = line.trim().slice(0, -1).trimEnd();
  const added = `${JSON.stringify(into)}:${JSON.stringify([...terms].join(' '))}`;
  return `${opening}${opening === '{' ? '' : ','}${added}}`;
}

/** A pipe has the size 0. A file that cannot be read is reported when its turn comes. */
function sizeOf(file: string): number {
  try {
    return (file === '-' ? fstatSync(0) : statSync(file)).size;
  } catch {
    return 0;
  }
}

async function* countedInput(advance: (bytes: number) => void): AsyncGenerator<Buffer> {
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    advance(chunk.length);
    yield chunk;
  }
}

/** A line that cannot be expanded is named and written as it is, so that none is lost. */
export async function expandJsonLines(
  ds: DictoSaurus,
  files: string[],
  flags: JsonLinesFlags,
): Promise<void> {
  // Bad options are no fault of the first line.
  await ds.expandDocument('', flags);
  const unseen = new Set(flags.field);
  const totalBytes = files.reduce((sum, file) => sum + sizeOf(file), 0);
  let [bytes, expanded, refused] = [0, 0, 0];
  const advance = (length: number): void => void (bytes += length);
  const options = { ...textOptionsFor(ds, flags.encoding), advance };
  await withProgressBar(async (show) => {
    for (const file of files) {
      const name = file === '-' ? STANDARD_INPUT : file;
      const chunks =
        file === '-' ? decodeText(countedInput(advance), name, options) : readText(file, options);
      for await (const lines of splitLines(chunks, name)) {
        let output = '';
        for (const { number, text } of lines) {
          try {
            if (text.trim() !== '') {
              output += await expandLine(ds, text, flags, unseen);
              expanded++;
            }
          } catch (error) {
            if (!(error instanceof DictoSaurusError && error.code === 'FILE_INVALID')) throw error;
            if (++refused <= MOST_COMPLAINTS) complain(`${name}:${number}: ${error.message}`);
            output += text;
          }
          output += '\n';
        }
        await write(output);
        show?.({ stage: 'reading', source: `${counted(expanded)} lines`, bytes, totalBytes });
      }
    }
  }).catch((error: unknown) => {
    if (error instanceof DictoSaurusError && expanded > 0)
      error.message += ` The output stops early, after ${counted(expanded + refused)} objects.`;
    throw error;
  });
  for (const field of expanded > 0 ? unseen : []) {
    complain(
      `No object has text in the field "${field}". Repeat --field for each name, and write a field inside another as page.title.`,
    );
  }
  const failures = refused > 0 ? `, and copied ${counted(refused)} that had faults` : '';
  tell(`Expanded ${counted(expanded)} ${expanded === 1 ? 'line' : 'lines'}${failures}.`);
  if (refused > 0 || (expanded > 0 && unseen.size === new Set(flags.field).size))
    exitWith(EXIT.failed);
}
