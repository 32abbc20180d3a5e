import { DictoSaurusError } from '../../common/errors.js';
import type { Columns } from '../reader.js';
import {
  type ColumnField,
  fieldNamed,
  isListField,
  misspellingColumns,
  plainName,
} from './field-names.js';

/** The number, from 1, of a column that is chosen by number. */
export function columnNumber(column: string | number | undefined): number | undefined {
  return /^\d+$/.test(String(column)) ? Number(column) : undefined;
}

export function chosenColumns(columns: Columns = {}): [ColumnField, string | number][] {
  return Object.entries(columns).filter(([, column]) => column !== undefined) as [
    ColumnField,
    string | number,
  ][];
}

/** Where a chosen column is, or -1. */
export function indexOfColumn(headers: string[], column: string | number): number {
  const number = columnNumber(column);
  if (number !== undefined) return number <= headers.length ? number - 1 : -1;
  const exact = headers.indexOf(String(column));
  const name = plainName(String(column));
  return exact >= 0 || !name ? exact : headers.findIndex((header) => plainName(header) === name);
}

/** The field of each column: the user's choice, or else what its header says. */
export function fieldsOf(headers: string[], columns?: Columns): (ColumnField | undefined)[] {
  const fields: (ColumnField | undefined)[] = headers.map(() => undefined);
  for (const [field, column] of chosenColumns(columns)) {
    const index = indexOfColumn(headers, column);
    if (index < 0) continue;
    if (fields[index]) {
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        `--columns gives one column to both ${fields[index]} and ${field}. Give each its own.`,
      );
    }
    fields[index] = field;
  }
  const [wrong, right] = misspellingColumns(headers) ?? [];
  if (wrong !== undefined && right !== undefined && !fields.includes('term')) {
    fields[wrong] ??= 'misspelling';
    fields[right] ??= 'term';
  }
  const names = headers.map(fieldNamed);
  for (const rank of [0, 1, 2]) {
    const settled = new Set(fields);
    names.forEach((name, index) => {
      if (name?.rank !== rank || fields[index] || settled.has(name.field)) return;
      const rival = isListField(name.field) ? -1 : fields.indexOf(name.field);
      if (rival >= 0 && (name.field === 'rank' || rank === 2)) return;
      if (rival >= 0) {
        throw new DictoSaurusError(
          'FILE_AMBIGUOUS',
          `both "${headers[rival]}" and "${headers[index]}" may hold the ${name.field}. ` +
            `Choose one, as in --columns ${name.field}=${rival + 1}.`,
        );
      }
      fields[index] = name.field;
    });
  }
  return fields;
}
