/** A line of a list, taken apart. */
export interface ListRow {
  text: string;
  /** The text stood in quotes, so the separators in it are its own. */
  isQuoted: boolean;
  /** As written. */
  count?: string;
}

/** Where a line has its count. */
export interface CountPosition {
  countFirst: boolean;
  /** Tried in turn. A space stands for any run of white space. */
  separators: string[];
  /** In `cat 1 234`, the count is 1234. */
  spacesGroup: boolean;
  /** The separator of most lines, when most lines have a count. */
  usual?: string;
}

/** Anything that is meant as a number, even one that is no count, such as `-3` or `0.5`. */
const NUMBER = /^[-+]?\d+(?:[.,'’_\u00a0\u2009\u202f]\d+)*(?:e[-+]?\d+)?$/i;
const SPACE_GROUPED = /^[1-9]\d{0,2}(?: \d{3})+$/;

/** No count is written in more characters, so the search for one stops there. */
const MAX_COUNT_LENGTH = 400;

export function parseRow(
  line: string,
  { countFirst, separators, spacesGroup }: CountPosition,
): ListRow {
  for (const separator of separators) {
    const row = splitAt(line, separator, countFirst, spacesGroup);
    if (row) return row;
  }
  return rowOf(line);
}

function rowOf(cell: string, count?: string): ListRow {
  const text = unquoted(cell);
  return { text, isQuoted: text !== cell, count };
}

/** Takes the longest count that the separator marks off, so `cat,1,234` counts 1234. */
export function splitAt(
  line: string,
  separator: string,
  countFirst: boolean,
  spacesGroup: boolean,
): ListRow | undefined {
  let row: ListRow | undefined;
  const reach = Math.min(line.length - 1, MAX_COUNT_LENGTH);
  for (let distance = 1; distance < reach; distance++) {
    const at = countFirst ? distance : line.length - 1 - distance;
    if (line[at] !== separator) continue;
    const [before, after] = [line.slice(0, at).trim(), line.slice(at + 1).trim()];
    const count = unquoted(countFirst ? before : after);
    const isGrouped = (spacesGroup || separator !== ' ') && SPACE_GROUPED.test(count);
    if (isGrouped || NUMBER.test(count)) row = rowOf(countFirst ? after : before, count);
  }
  return row;
}

/** Spreadsheets quote a cell, and double the quotes inside it. */
export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function unquoted(cell: string): string {
  const isQuoted = cell.length > 2 && cell[0] === '"' && cell.endsWith('"');
  if (!isQuoted || cell.slice(1, -1).replaceAll('""', '').includes('"')) return cell;
  return cell.slice(1, -1).replaceAll('""', '"').trim();
}
