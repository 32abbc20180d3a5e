import { share } from '../../common/collections.js';

/** What the export of a word list starts with, where its lines alone would be misread. */
export const EXPORT_HEADER = 'word\tcount';

/** A term of letters, or any term in quotes, and perhaps a tab and its count. */
const EXPORTED_LINE = /^(?:[\p{L}'-][\p{L}\p{M}'’. -]*|"(?:[^"]|"")+")(?:\t[1-9]\d*)?$/u;

/** No term is longer, even with its quotes doubled. */
const MAX_LINE = 1000;

/** Five lines are in order by chance once in 120 times. */
const SURE_ORDER = 5;

export const areExportedLines = (lines: string[]): boolean =>
  lines.every((line) => line.length < MAX_LINE && EXPORTED_LINE.test(line));

/** Whether lines without a header are written and sorted as in an export. */
export function looksExported(lines: string[]): boolean {
  if (!areExportedLines(lines)) return false;
  const keys = lines.map((line) => line.replace(/^"|"?(?:\t\d+)?$/g, '').toLowerCase());
  // Folding puts a few keys elsewhere: `ß` is `ss`.
  const disorder = share([...keys.keys()], (at) => at > 0 && keys[at - 1] > keys[at]);
  return disorder < 0.1 && (lines.length >= SURE_ORDER || lines.some((line) => /^"|\t/.test(line)));
}
