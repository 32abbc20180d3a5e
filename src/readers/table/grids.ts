import { DictoSaurusError } from '../../common/errors.js';
import type { ReadContext } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { type TableLayout, layoutOfRows, reportHeading } from './delimiter-and-header.js';
import { fieldNamed, isLabel } from './field-names.js';
import { Glossary } from './glossary.js';
import { RowReader } from './row-reader.js';
import type { TableRow } from './rows.js';

/** How many rows decide how counts and missing values are written. */
const SAMPLE_ROWS = 5000;

/** One of the tables of a file: a sheet, or a table in Markdown. */
export interface Grid {
  /** Stands for the file in messages. */
  place: string;
  /** Completes "Skipped …". */
  name: string;
  /** None is empty. */
  rows: TableRow[];
}

/** Reads the tables whose header names the terms. Tables with no header are read if there is no other. */
export async function* gridRecords(
  grids: AsyncIterable<Grid>,
  context: ReadContext,
): AsyncGenerator<VocabularyRecord> {
  const others: { grid: Grid; layout: TableLayout | DictoSaurusError }[] = [];
  let hasRead = false;
  for await (const grid of grids) {
    if (grid.rows.length === 0) continue;
    const layout = layoutOrRefusal(grid, context);
    if (layout instanceof DictoSaurusError || !isHeaded(layout, context)) {
      others.push({ grid, layout });
      continue;
    }
    hasRead = true;
    yield* recordsOf(grid, layout, context);
  }
  const refusal = others.find(({ layout }) => layout instanceof DictoSaurusError)?.layout;
  if (!hasRead && refusal instanceof DictoSaurusError) throw refusal;
  for (const { grid, layout } of others) {
    if (!hasRead && !(layout instanceof DictoSaurusError)) yield* recordsOf(grid, layout, context);
    else {
      const message = `Skipped ${grid.name}: no header names one column of terms.`;
      context.warn({ file: grid.place, line: grid.rows[0].line, message });
    }
  }
}

/** Notes on how to use a workbook are one column with a title too. */
function isHeaded({ header, fields }: TableLayout, { columns }: ReadContext): boolean {
  if (!header) return false;
  const [name] = header.cells;
  return fields.length > 1 || Boolean(columns?.term ?? fieldNamed(name) ?? isLabel(name));
}

function layoutOrRefusal(
  { rows, place }: Grid,
  { columns }: ReadContext,
): TableLayout | DictoSaurusError {
  try {
    return layoutOfRows(rows, place, columns);
  } catch (error) {
    if (error instanceof DictoSaurusError) return error;
    throw error;
  }
}

function* recordsOf(
  { rows, place }: Grid,
  layout: TableLayout,
  context: ReadContext,
): Generator<VocabularyRecord> {
  const glossary = new Glossary(place, context);
  reportHeading(layout, glossary, context.columns);
  const body = rows.slice(layout.titles.length);
  const reader = new RowReader(layout, body.slice(0, SAMPLE_ROWS), glossary, place);
  for (const row of body) yield* reader.recordsOf(row);
}
