import { basename } from 'node:path';
import { readLines } from '../../files/input/lines.js';
import type { Reader } from '../reader.js';
import { readEntries } from './entries.js';
import { looksExported } from './exported.js';
import { unquoted } from './row.js';
import type { ListShape } from './markers.js';

export const NAMES_PAIRS = /bigram|2-?gram|pair|2w/;

/** Two words and a count, as the export of a list of phrases has them. */
export const PHRASE = /^\S+ \S+\t/;

const COUNTED: ListShape = { plain: (text) => text, numbers: 'count' };

/** Reads `first second count` lines, separated and counted as in a word list. */
export const readWordPairs: Reader = async function* (path, context) {
  const shapeOf = (texts: string[]): ListShape =>
    !NAMES_PAIRS.test(basename(path).toLowerCase()) &&
    texts.every((text) => PHRASE.test(text)) &&
    looksExported(texts)
      ? {
          ...COUNTED,
          note: 'Read the lines as counts of word pairs, which make no terms. If they are phrases, give --format words.',
        }
      : COUNTED;
  for await (const entries of readEntries(readLines(path, context), path, context, shapeOf)) {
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
