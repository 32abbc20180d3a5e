import { COLUMN_FIELDS } from '../reader.js';
import type { ColumnField } from './field-names.js';
import type { TableRow } from './rows.js';

/** What databases, pandas and R write for a missing value. `Na` and `Nan` are not among them. */
const NULL =
  /^(?:NULL|null|NaN|nan|None|none|NA|N\/A|n\/a|undefined|\\N|<NA>|[([](?:null|NULL)[)\]]|[-–—]+)$/;
const ALSO_A_WORD = /^(?:[a-z]+|None|NA)$/;

/** Gives a test of whether a cell only stands for a missing value. */
export function nullFinder(
  fields: (ColumnField | undefined)[],
  sample: TableRow[],
): (row: TableRow, column: number) => boolean {
  // Our own exports have every column, and mean each cell as written.
  if ([...COLUMN_FIELDS, 'direction' as const].every((field) => fields.includes(field))) {
    return ({ cells }, column) => fields[column] === 'frequency' && NULL.test(cells[column] ?? '');
  }
  // A column that leaves its missing values empty has no need of a word for them.
  const meansWords = fields.map((field, column) => {
    if (field !== 'synonyms') return false;
    const cells = sample.map(({ cells }) => cells[column] ?? '');
    const nulls = cells.filter((cell) => NULL.test(cell));
    return cells.includes('') && new Set(nulls).size === nulls.length;
  });
  return ({ cells }, column) => {
    const cell = cells[column] ?? '';
    if (!NULL.test(cell) || fields[column] === 'direction') return cell === 'NULL';
    if (fields[column] !== 'term') return !(meansWords[column] && ALSO_A_WORD.test(cell));
    return cell === '\\N' || (cells.length > 1 && cells.every((other) => other === cell));
  };
}
