import { readLines } from '../input/lines.js';
import { readEntries } from './list/entries.js';
import { unquoted } from './list/row.js';
import type { Shape } from './list/shape.js';
import type { Reader } from './reader.js';

const COUNTED: Shape = { plain: (text) => text, numbers: 'count' };

/** Reads `first second count` lines, separated and counted as in a word list. */
export const readWordPairs: Reader = async function* (path, context) {
  for await (const entries of readEntries(readLines(path, context), path, context, () => COUNTED)) {
    for (const { text, count, line } of entries) {
      const words = text.split(/\s/.test(text) ? /(?<=\S)[,;]\s+|\s+/ : /[,;]/);
      if (count !== undefined && words.length === 2 && words[0] && words[1]) {
        yield { type: 'pair', first: unquoted(words[0]), second: unquoted(words[1]), count, line };
      } else {
        const message = `Skipped "${text.slice(0, 60)}": a line needs two words and a count.`;
        context.warn({ file: path, line, message });
      }
    }
  }
};
