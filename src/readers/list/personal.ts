import { DictoSaurusError } from '../../common/errors.js';
import { type Line, readLines } from '../../files/input/lines.js';
import type { ReadContext, Reader } from '../reader.js';
import { type ListedWord, listedRecords } from './listed-words.js';
import { quoted } from './row.js';

/** `personal_ws-1.1 language count [encoding]` */
const ASPELL = /^personal_ws-\d\S* +\S+ +\d+(?: +(\S+))?/;

const LIBREOFFICE = /^OOoUserDict1\b/;
const LIBREOFFICE_SETTING = /^(?:[a-z]+:(?: |$)|---$)/;

/** A model for the word's forms follows `==`, and `=` and `[…]` say how it is hyphenated. */
const LIBREOFFICE_MARKS = /==.*|=|\[[^[\]]*\]/g;

/** Whether a file with this first line is a spelling checker's personal dictionary. */
export function isPersonalDictionary(firstLine: string): boolean {
  return ASPELL.test(firstLine) || LIBREOFFICE.test(firstLine);
}

/** Streams the lines of a word list. A personal dictionary comes as a list of quoted terms. */
export async function* readListLines(file: string, context: ReadContext): AsyncGenerator<Line[]> {
  let termOf: ((line: Line) => string) | undefined;
  for await (const lines of readLines(file, { ...context, declaration: ASPELL })) {
    const [{ number, text }] = lines;
    if (number === 1 && isPersonalDictionary(text)) {
      termOf = ASPELL.test(text) ? (line) => line.text : libreOfficeTerms(file);
      lines.shift();
    }
    if (termOf) {
      for (const line of lines) {
        const term = termOf(line).trim();
        line.text = term && quoted(term);
      }
    }
    yield lines;
  }
}

function libreOfficeTerms(file: string): (line: Line) => string {
  let inHeading = true;
  return ({ number, text }) => {
    inHeading &&= LIBREOFFICE_SETTING.test(text.trim());
    if (!inHeading) return text.startsWith('#') ? '' : text.replace(LIBREOFFICE_MARKS, '');
    if (text.trim() !== 'type: negative') return '';
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${file}:${number}: this LibreOffice dictionary lists words to avoid. Block them instead.`,
    );
  };
}

/** Reads Hunspell's own list: `word`, `*forbidden`, and `word/model`, which is inflected as its model is. */
export const readHunspellPersonal: Reader = (path, context) => {
  async function* words(): AsyncGenerator<ListedWord> {
    let hasWarned = false;
    for await (const lines of readLines(path, context)) {
      for (const { number: line, text } of lines) {
        const [entry, model] = text.trim().split(/(?<!^|\\)\//, 2);
        const term = entry.replace(/^\*/, '').replaceAll('\\/', '/').trim();
        if (term === '' || /^(?:#|```)/.test(entry)) continue;
        if (model && !hasWarned) {
          hasWarned = true;
          const message = `Read "${term.slice(0, 60)}" without the forms of its model, and so any others with one.`;
          context.warn({ file: path, line, message });
        }
        yield { term, role: entry[0] === '*' ? 'forbidden' : 'word', instead: [], line };
      }
    }
  }
  return listedRecords(words(), path, context);
};
