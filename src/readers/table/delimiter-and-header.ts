import { DictoSaurusError } from '../../common/errors.js';
import type { Line } from '../../files/input/lines.js';
import type { Columns } from '../reader.js';
import { located } from '../shared/located-error.js';
import { chosenColumns, columnNumber, fieldsOf, indexOfColumn } from './columns.js';
import { type ColumnField, fieldNamed, isLabel } from './field-names.js';
import type { Glossary } from './glossary.js';
import { type Heading, headingOf, opensWithCapital } from './header-row.js';
import { parseRows, type TableRow } from './rows.js';

const SURVEY_LINES = 200;

export interface TableLayout {
  /** A sheet or a Markdown table has none. */
  delimiter?: string;
  /** The rows above the header. */
  titles: TableRow[];
  header?: TableRow;
  /** The header, or else the first row. */
  first: TableRow;
  /** The first row is read as an entry, but looks like a header. */
  mayBeHeader?: boolean;
  fields: (ColumnField | undefined)[];
}

interface Survey extends Heading {
  delimiter: string;
  rows: TableRow[];
  error?: unknown;
}

/** Finds the delimiter, the header and the columns. Ties go to the earlier delimiter. */
export async function layoutOf(
  sample: Line[],
  delimiters: string[],
  file: string,
  columns?: Columns,
): Promise<(TableLayout & { delimiter: string }) | undefined> {
  const start = sample.findIndex(({ text }) => /[^\s,;]/.test(text));
  if (start < 0) return undefined;
  const lines = sample.slice(start, start + SURVEY_LINES);
  const surveys = await Promise.all(delimiters.map((each) => survey(lines, each, file, columns)));
  const [best] = surveys.sort(
    (a, b) =>
      b.known - a.known || Number(b.width > 1) - Number(a.width > 1) || ragged(a) - ragged(b),
  );
  if (best.rows.length === 0 && best.error) throw best.error as Error;
  if (best.rows.length === 0) return undefined;
  return { ...layoutOfRows(best.rows, file, columns, true), delimiter: best.delimiter };
}

/** Finds the header and the columns of rows that are already parted into cells. */
export function layoutOfRows(
  rows: TableRow[],
  file: string,
  columns?: Columns,
  isText = false,
): TableLayout {
  const { header, width } = headingOf(rows.slice(0, SURVEY_LINES), columns);
  const first = header ?? rows[0];
  try {
    const fields = checkedFields(
      header?.cells ?? Array<string>(width).fill(''),
      first,
      columns,
      isText,
    );
    const mayBeHeader = !header && width === 1 && opensWithCapital(rows.slice(0, SURVEY_LINES));
    return { titles: rows.slice(0, rows.indexOf(first)), header, first, mayBeHeader, fields };
  } catch (cause) {
    throw located(cause, file, first.line);
  }
}

function ragged({ rows, width }: Survey): number {
  return rows.filter(({ cells }) => cells.length !== width).length;
}

async function survey(
  lines: Line[],
  delimiter: string,
  file: string,
  columns?: Columns,
): Promise<Survey> {
  const found: Omit<Survey, keyof Heading> = { delimiter, rows: [] };
  const { rows } = found;
  try {
    for await (const batch of parseRows([lines], delimiter, file)) rows.push(...batch);
  } catch (error) {
    // The sample may end inside a cell. A real fault is met again when the rows are read.
    found.error = error;
  }
  return { ...found, ...headingOf(rows, columns) };
}

function checkedFields(
  headers: string[],
  first: TableRow,
  columns: Columns | undefined,
  isText: boolean,
): TableLayout['fields'] {
  const shown = first.cells
    .slice(0, 12)
    .map((cell) => `"${cell.slice(0, 30)}"`)
    .join(', ');
  for (const [field, column] of chosenColumns(columns)) {
    if (indexOfColumn(headers, column) >= 0) continue;
    throw new DictoSaurusError(
      'FILE_INVALID',
      `there is no column "${column}" for the ${field}. The columns are ${shown}. Give ` +
        '--columns one of these, or a number from 1.',
    );
  }
  const fields = fieldsOf(headers, columns);
  if (fields.includes('term')) return fields;
  if (headers.length === 1 && !fields[0]) return ['term'];
  const second = /^\d+$/.test(first.cells[1] ?? '') ? 'frequency' : 'definition';
  const label = headers.findIndex((header, index) => !fields[index] && isLabel(header));
  if (label >= 0 && headers.filter(isLabel).length === 1) return fields.with(label, 'term');
  throw new DictoSaurusError(
    'FILE_AMBIGUOUS',
    `no header says which of ${shown} is the term. Add a header such as term,definition, or ` +
      `give --columns term=1,${second}=2.${isText ? ' If each line is a group of synonyms, give --format solr.' : ''}`,
  );
}

export function reportHeading(layout: TableLayout, glossary: Glossary, columns?: Columns): void {
  for (const { line, cells } of layout.titles) {
    glossary.warn(line, `Skipped "${cells.find(Boolean)?.slice(0, 60)}" as a title.`);
  }
  const { header, first, fields } = layout;
  const text = first.cells.join(', ').slice(0, 60);
  const isNumbered = columnNumber(columns?.term) !== undefined;
  const isGuess = fields.length === 1 && !fieldNamed(text) && !columns?.term;
  const remedy = isGuess ? ' If it is a term, give --columns term=1.' : '';
  if (header && (fields.length === 1 || isNumbered)) {
    glossary.warn(first.line, `Skipped "${text}" as the header.${remedy}`);
  } else if (!header && chosenColumns(columns).length > 0) {
    glossary.warn(
      first.line,
      `Read "${text}" as an entry. If it is the header, give --columns its names, not numbers.`,
    );
  } else if (layout.mayBeHeader) {
    glossary.warn(
      first.line,
      `Read "${text}" as a term. If it is the header, give --columns "term=${text}".`,
    );
  }
}
