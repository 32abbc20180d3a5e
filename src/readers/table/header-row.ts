import type { Columns } from '../reader.js';
import { chosenColumns, columnNumber, indexOfColumn } from './columns.js';
import { fieldNamed, isLabel, misspellingColumns } from './field-names.js';
import type { TableRow } from './rows.js';

/** How many rows down a header is looked for. */
const MAX_HEADER_ROW = 20;

/** Fewer terms than this are often in order by chance. */
const SURELY_SORTED = 5;

export interface Heading {
  header?: TableRow;
  /** How many of the header's cells are known names. */
  known: number;
  /** The cells in most rows. */
  width: number;
}

/** Finds the header among the first rows of a table. */
export function headingOf(rows: TableRow[], columns?: Columns): Heading {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const found: Heading = { known: 0, width: widths[widths.length >> 1] ?? 1 };
  const names = chosenColumns(columns).filter(([, column]) => columnNumber(column) === undefined);
  for (const [index, row] of rows.slice(0, MAX_HEADER_ROW).entries()) {
    const chosen = names.filter(([, name]) => indexOfColumn(row.cells, name) >= 0).length;
    const known = chosen * 2 + knownNames(row.cells);
    // One known name may be a word of the glossary, unless only titles are above it.
    const mayBeHeader = known > 1 || rows.slice(0, index).every((above) => isTitle(above, row));
    if (known > found.known && mayBeHeader) Object.assign(found, { header: row, known });
    if (found.known > 1 && found.header === row && row.cells.length >= found.width) break;
  }
  if (found.header || chosenColumns(columns).length > 0) return found;
  if (found.width === 1 ? opensWithLabel(rows) : labelsNumbers(rows)) found.header = rows[0];
  return found;
}

function knownNames(cells: string[]): number {
  const fields = new Set(cells.flatMap((cell) => fieldNamed(cell)?.field ?? []));
  return misspellingColumns(cells) ? Math.max(2, fields.size) : fields.size;
}

function isTitle({ cells }: TableRow, header: TableRow): boolean {
  const texts = cells.filter(Boolean);
  return texts.length === 1 && (header.cells.length > 1 || /\s/.test(texts[0]));
}

/** `Product,Year` above `sofa,2001`. */
function labelsNumbers([first, second]: TableRow[]): boolean {
  const hasNumber = (row?: TableRow): boolean =>
    row?.cells.some((cell) => /^\W?\d/.test(cell)) ?? false;
  return first.cells.some(isLabel) && !hasNumber(first) && hasNumber(second);
}

/** The header of one column names a kind of thing. */
function opensWithLabel([first, ...rest]: TableRow[]): boolean {
  if (rest.length === 0 || first.cells.length > 1 || !isLabel(first.cells[0])) return false;
  return rest.filter(({ cells }) => isLabel(cells[0])).length * 2 < rest.length;
}

/** The only cell with a capital may be a header, such as `Furniture`, or a name, such as `London`. */
export function opensWithCapital(rows: TableRow[]): boolean {
  const texts = rows.map(({ cells }) => cells[0]);
  const [first, ...rest] = texts;
  const keys = texts.map((text) => text.toLowerCase());
  const isSorted = keys.every((key, index) => index === 0 || keys[index - 1] <= key);
  return (
    !(isSorted && keys.length >= SURELY_SORTED) &&
    rest.length > 1 &&
    /^\p{Lu}(?:\p{Ll}|\p{Lu}{4})/u.test(first) &&
    rest.every((text) => !/^\p{Lu}/u.test(text)) &&
    rest.some((text) => /^\p{Ll}/u.test(text))
  );
}
