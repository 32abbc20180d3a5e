import { headingLength } from '../formats/list/heading.js';
import { meaningOf } from '../formats/list/numbers.js';
import { parseRow, quoted } from '../formats/list/row.js';
import { wordsAndSenses, type Writer } from './writer.js';

/** Anything else might be read as a comment, a count or a rule, and is quoted. */
const PLAIN = /^(?!.* - |'.*'$)['-]?\p{L}[\p{L}\p{M}'’. -]*$/u;

const LIKE_TOTAL = /total|sum/i;

/** How many lines are tried on the reader's test for a title. */
const OPENING_LINES = 100;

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
    const text = PLAIN.test(term) ? term : quoted(term);
    if (count === 0) yield text;
    else {
      // In two parts, the count cannot be taken for the sum of the lines above.
      const parts = count === sum && count > 1 && LIKE_TOTAL.test(term) ? [count - 1, 1] : [count];
      for (const part of parts) yield `${text}\t${part}`;
      sum += count;
    }
  }
};

/** One term a line, with its count after a tab if it has one. */
export const wordLines: Writer = async function* (records, omit) {
  let opening: string[] | undefined = [];
  for await (const line of entryLines(records, omit)) {
    if (!opening) yield line;
    else if (opening.push(line) === OPENING_LINES) {
      yield* shielded(opening);
      opening = undefined;
    }
  }
  if (opening) yield* shielded(opening);
};

/** Puts a real header above first words that would be skipped as one, or counts that look like ranks. */
function shielded(lines: string[]): string[] {
  const isAtRisk = headingLength(lines.map((text, index) => ({ number: index + 1, text }))) > 0;
  const rows = lines.map((line) =>
    parseRow(line, { countFirst: false, separators: ['\t'], spacesGroup: false }),
  );
  return isAtRisk || meaningOf(rows, false) !== 'count' ? ['word\tcount', ...lines] : lines;
}
