import { DictoSaurusError } from '../../common/errors.js';
import { readLines } from '../../files/input/lines.js';
import type { ReadContext } from '../reader.js';
import type { Omissions } from '../shared/omissions.js';

interface MyThesMeaning {
  tag: string;
  fields: string[];
  line: number;
}

/** `headword|2`, and the two lines of `tag|term|term` below it. */
export interface MyThesEntry {
  headword: string;
  promised: number;
  meanings: MyThesMeaning[];
  line: number;
}

const ENCODING_LINE = /^\s*([a-z][\w-]*)[ \t]*(?:[\r\n]|$)/i;
const TAG = /^(-?|\(.*\))$/;

export async function* entriesOf(
  path: string,
  context: ReadContext,
  omissions: Omissions,
): AsyncGenerator<MyThesEntry> {
  let entry: MyThesEntry | undefined;
  let isFirst = true;
  for await (const lines of readLines(path, { ...context, declaration: ENCODING_LINE })) {
    for (const { number: line, text } of lines) {
      if (text.trim() === '') continue;
      const [first, ...fields] = text.split('|');
      // `(noun)|100` is a meaning and not a headword, while the entry still lacks some of its
      // meanings.
      const isDue = entry && entry.meanings.length < entry.promised && TAG.test(first.trim());
      if (fields.length === 1 && /^\s*\d+\s*$/.test(fields[0]) && !isDue) {
        if (entry) yield entry;
        entry = { headword: first, promised: Number(fields[0]), meanings: [], line };
      } else if (entry && (fields.length > 0 || isDue)) {
        entry.meanings.push({ tag: first, fields, line });
      } else if (entry) {
        omissions.note('Skipped lines that are neither a headword nor a meaning', text, line);
      } else if (!isFirst || !ENCODING_LINE.test(text)) {
        throw new DictoSaurusError(
          'FILE_INVALID',
          `${path}:${line}: a MyThes thesaurus starts with its encoding and then a line such as ` +
            '"word|2". Check that this is the .dat file, not the .idx.',
        );
      }
      isFirst = false;
    }
  }
  if (entry) yield entry;
}
