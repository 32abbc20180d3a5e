import { Readable } from 'node:stream';
import { DictoSaurusError } from '../../common/errors.js';
import { formatOfHead } from '../../readers/detect/detect-format.js';
import { HEAD_LINES, headOf } from '../../readers/detect/head.js';
import { readEntries, SAMPLE_LINES } from '../../readers/list/entries.js';
import { EXPORT_HEADER } from '../../readers/list/exported.js';
import { quoted } from '../../readers/list/row.js';
import { shapeOf } from '../../readers/list/shape.js';
import { wordsAndSenses, type Writer } from './writer.js';

/** Anything else might be read as a comment, a count or a rule, and is quoted. */
const PLAIN = /^(?!.* - |'.*'$)['-]?\p{L}[\p{L}\p{M}'’. -]*$/u;

const LIKE_TOTAL = /total|sum/i;

const lineOf = (term: string, count?: number): string =>
  (PLAIN.test(term) ? term : quoted(term)) + (count ? `\t${count}` : '');

const entryLines: Writer = async function* (records, omit) {
  let sum = 0;
  for await (const record of wordsAndSenses(records, omit)) {
    if (record.type === 'sense') {
      if (record.definition) omit('definitions');
      if (record.members.length > 1) omit('synonym groups');
      else if (!record.definition && record.partOfSpeech) omit('parts of speech');
      continue;
    }
    const { term, count } = record;
    // In two parts, the count cannot be taken for the sum of the lines above.
    const parts = count === sum && count > 1 && LIKE_TOTAL.test(term) ? [count - 1, 1] : [count];
    for (const part of parts) yield lineOf(term, part);
    sum += count;
  }
};

/** One term a line, with its count after a tab if it has one. */
export const wordLines: Writer = async function* (records, omit) {
  let opening: string[] | undefined = [];
  for await (const line of entryLines(records, omit)) {
    if (!opening) yield line;
    else if (opening.push(line) === SAMPLE_LINES) {
      yield* await withHeaderIfAmbiguous(opening);
      opening = undefined;
    }
  }
  if (opening) yield* await withHeaderIfAmbiguous(opening);
};

/** Puts a header above lines that an import would take for anything but these words and counts. */
async function withHeaderIfAmbiguous(lines: string[]): Promise<string[]> {
  const isSafe = await readsBack(lines).catch((error: unknown) => {
    if (error instanceof DictoSaurusError) return false;
    throw error;
  });
  return isSafe ? lines : [EXPORT_HEADER, ...lines];
}

async function readsBack(lines: string[]): Promise<boolean> {
  const name = 'words.txt';
  if (formatOfHead(headOf(name, lines.slice(0, HEAD_LINES))) !== 'words') return false;
  const batches = Readable.from([lines.map((text, at) => ({ number: at + 1, text }))]);
  const context = { language: 'en', warn() {}, advance() {} };
  const again: string[] = [];
  for await (const entries of readEntries(batches, name, context, shapeOf))
    for (const { text, count } of entries) again.push(lineOf(text, count));
  return again.join('\n') === lines.join('\n');
}
