import { DictoSaurusError } from '../../common/errors.js';
import { readText, type TextOptions } from './text.js';

/** In UTF-16 units. It is above the longest Solr rule that a database can hold. */
const MAX_LINE_LENGTH = 4_000_000;

/** For JSON and tables. The longest entries of Wiktextract are a few million. */
export const MAX_LONG_LINE_LENGTH = 32_000_000;

export interface Line {
  /** Counted from 1. */
  number: number;
  /** Untrimmed, and without its line end. */
  text: string;
}

/** Streams every line of a file, blank ones too, in batches: an await a line would be slow. */
export function readLines(path: string, options?: TextOptions): AsyncGenerator<Line[]> {
  return splitLines(readText(path, options), path, MAX_LINE_LENGTH);
}

export function readLongLines(path: string, options?: TextOptions): AsyncGenerator<Line[]> {
  return splitLines(readText(path, options), path);
}

/** Splits the chunks of `readText` or `decodeText` into batches of lines. */
export async function* splitLines(
  chunks: AsyncIterable<string>,
  name: string,
  maxLength = MAX_LONG_LINE_LENGTH,
): AsyncGenerator<Line[]> {
  let number = 1;
  let unfinished = '';
  for await (const chunk of chunks) {
    const texts = chunk.split('\n');
    texts[0] = unfinished + texts[0];
    const long = texts.findIndex((text) => text.length > maxLength);
    if (long >= 0) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `${name}:${number + long}: the line is longer than ` +
          `${maxLength.toLocaleString('en')} characters. Put one entry on each line.`,
      );
    }
    unfinished = texts.pop() ?? '';
    if (texts.length > 0) yield texts.map((text) => ({ number: number++, text }));
  }
  if (unfinished) yield [{ number, text: unfinished }];
}
