import type { ReadContext, Reader } from '../reader.js';
import { chosenColumns, columnNumber } from '../table/columns.js';
import { Glossary } from '../table/glossary.js';
import { type Grid, gridRecords } from '../table/grids.js';
import type { TableRow } from '../table/rows.js';
import { Archive, childrenNamed, localName, notWorkbook } from './archive.js';
import { CellReader } from './cells.js';
import { rowsOf } from './sheet.js';

/** Reads each sheet of an Excel workbook as a table. */
export const readWorkbook: Reader = (path, context) =>
  gridRecords(sheetsOf(path, context), context);

async function* sheetsOf(path: string, context: ReadContext): AsyncGenerator<Grid> {
  const archive = await Archive.open(path, context);
  const book = (await archive.relations('')).find(({ kind }) => kind === 'officeDocument')?.part;
  const contents = book?.endsWith('.xml') ? await archive.allElements(book, 2) : [];
  const [properties, sheets] = ['workbookPr', 'sheets'].map((wanted) =>
    contents.find(({ name }) => localName(name) === wanted),
  );
  if (!book || !sheets) throw notWorkbook(path, 'it lists no sheets');

  const relations = await archive.relations(book);
  const reader = new CellReader(/^(?:1|true)$/.test(properties?.attributes.date1904 ?? ''));
  for (const { kind, part } of relations) {
    if (kind === 'sharedStrings') await reader.readStrings(archive, part);
    if (kind === 'styles') await reader.readStyles(archive, part);
  }
  const parts = new Map(
    relations.flatMap(({ id, kind, part }) => (kind === 'worksheet' ? [[id, part]] : [])),
  );
  const isNumbered = chosenColumns(context.columns).some(([, column]) => columnNumber(column));

  for (const { attributes } of childrenNamed(sheets, 'sheet')) {
    const { name = '', state = 'visible' } = attributes;
    const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
    const part = parts.get(id ?? '');
    const place = `${path}[${name.slice(0, 40)}]`;
    if (state !== 'visible')
      context.warn({ file: place, message: 'Skipped this sheet: it is hidden.' });
    if (!part || state !== 'visible') continue;
    const glossary = new Glossary(place, context);
    const rows = await rowsOf(archive, part, reader, (line) =>
      glossary.warnOnce(
        line,
        'Left out formulas that were saved without their values, here and below. Open the workbook and save it again.',
      ),
    );
    yield { place, name: 'this sheet', rows: isNumbered ? rows : withoutMargin(rows) };
  }
}

/** A table need not start in column A. */
function withoutMargin(rows: TableRow[]): TableRow[] {
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  for (const { cells } of rows) cells.splice(0, margin);
  return rows;
}
