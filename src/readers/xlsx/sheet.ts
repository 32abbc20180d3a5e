import type { TableRow } from '../table/rows.js';
import { compact, type Element } from '../wn-lmf/xml.js';
import { type Archive, childrenNamed, localName } from './archive.js';
import type { CellReader } from './cells.js';

const REFERENCE = /^([A-Z]{1,3})(\d{1,7})(?::[A-Z]{1,3}(\d{1,7}))?$/;

/** `C7`, or `C7:D9`, as a column from 0 and its rows from 1. */
function rangeOf(reference = ''): { column: number; top: number; bottom: number } | undefined {
  const [, letters, top, bottom = top] = REFERENCE.exec(reference) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, top: Number(top), bottom: Number(bottom) };
}

/** The rows of a sheet that are not empty. They are held, since merged cells are listed after them. */
export async function rowsOf(
  archive: Archive,
  part: string,
  reader: CellReader,
  onUnsaved: (line: number) => void,
): Promise<TableRow[]> {
  const rows = new Map<number, TableRow>();
  let line = 0;

  function put({ cells }: TableRow, column: number, text: string): void {
    archive.spend(text.length + Math.max(0, column - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = text;
  }

  function addRow(element: Element): void {
    const stated = Number(element.attributes.r);
    line = Number.isSafeInteger(stated) && stated > line ? stated : line + 1;
    const row: TableRow = { line, cells: [] };
    let column = -1;
    for (const cell of childrenNamed(element, 'c')) {
      column = rangeOf(cell.attributes.r)?.column ?? column + 1;
      const text = reader.textOf(cell)?.trim();
      if (text === undefined) onUnsaved(line);
      else if (text !== '') put(row, column, cell.attributes.t === 's' ? text : compact(text));
    }
    if (row.cells.length > 0) rows.set(line, row);
  }

  /** A term that is merged down beside its meanings belongs to each of them. */
  function fillDown({ attributes }: Element): void {
    const { column = 0, top = 0, bottom = 0 } = rangeOf(attributes.ref) ?? {};
    const text = rows.get(top)?.cells[column];
    const last = Math.min(bottom, line);
    archive.spend(Math.max(0, last - top));
    for (let below = top + 1; text && below <= last; below++) {
      const row = rows.get(below);
      if (row) put(row, column, text);
    }
  }

  for await (const elements of archive.elements(part, 3)) {
    for (const element of elements) {
      const name = localName(element.name);
      if (name === 'row') addRow(element);
      else if (name === 'mergeCell') fillDown(element);
    }
  }
  return [...rows.values()];
}
