import { DictoSaurusError } from '../../../src/common/errors.js';
import { readLines } from '../../../src/files/input/lines.js';

export interface Pair {
  misspelling: string;
  intended: string;
}

/** Reads `misspelling TAB intended` lines. A bad line is an error, so that no pair is left out. */
export async function readPairs(path: string): Promise<Pair[]> {
  const pairs: Pair[] = [];
  for await (const lines of readLines(path)) {
    for (const { number, text } of lines) {
      if (text.trim() === '') continue;
      const cells = text
        .trim()
        .split(/ *\t */)
        .map((cell) => cell.replace(/^"(.*)"$/, '$1'));
      if (cells.length !== 2) {
        throw new DictoSaurusError(
          'FILE_INVALID',
          `${path}:${number}: expected a misspelling, a tab and the intended word.`,
        );
      }
      pairs.push({ misspelling: cells[0], intended: cells[1] });
    }
  }
  if (pairs.length === 0) throw new DictoSaurusError('FILE_INVALID', `${path} holds no pairs.`);
  return pairs;
}
