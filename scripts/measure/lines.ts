import { DictoSaurusError, messageOf } from '../../src/common/errors.js';
import { readLines } from '../../src/files/input/lines.js';
import { existing } from './sections.js';

/** Parses every line that is not blank. A bad line is an error, so that none is left out. */
export async function parseLines<Row>(path: string, parse: (line: string) => Row): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const lines of readLines(existing(path))) {
    for (const { number, text } of lines) {
      try {
        if (text.trim() !== '') rows.push(parse(text));
      } catch (error) {
        throw new DictoSaurusError('FILE_INVALID', `${path}:${number}: ${messageOf(error)}`);
      }
    }
  }
  if (rows.length === 0) throw new DictoSaurusError('FILE_INVALID', `${path} is empty.`);
  return rows;
}

export function cellsOf(line: string, names: string[]): string[] {
  const cells = line.trim().split(/ *\t */);
  if (cells.length !== names.length) throw new Error(`expected ${names.join(' TAB ')}.`);
  return cells.map((cell) => cell.replace(/^"(.*)"$/, '$1'));
}
