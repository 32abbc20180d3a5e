import { checkString } from '../../common/arguments.js';
import { withoutAccents } from '../../text/accents.js';
import { FULL } from './cleaning.js';

/** Cleans a string before it is scored. */
export type Processor = (text: string) => string;

const NOT_ASCII = /[^\0-\x7f]/;
const INVISIBLE = /[^\P{Default_Ignorable_Code_Point}\u200b]/gu;
/** Letters that Unicode does not take apart, and those that capitals cannot tell from others. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  ς: 'σ',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
};
/** Cyrillic й, ї, ў and ќ are letters of their own. ё, ѐ and ѝ are often written without the mark. */
const FOLDABLE = /[^\u0400-\u04ff]+|[ёѐѝ]/g;
const UNPLAIN_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/**
 * Deletes the characters from U+0080 to U+00FF and no others, as TheFuzz does.
 *
 * @example
 * console.log(asciiOnly('café Ж')); // → caf Ж
 */
export function asciiOnly(text: string): string {
  return checkString('text', text).replace(/[\x80-\xff]/g, '');
}

/**
 * Cleans a string as TheFuzz does: it is put in lower case and trimmed, and each character that is
 * no letter or number becomes a space. `forceAscii` turns any value into a string and applies
 * `asciiOnly` first.
 *
 * @example
 * console.log(fullProcess('Crème_Brûlée!')); // → crème brûlée
 */
export function fullProcess(text: string, options?: boolean | { forceAscii?: boolean }): string {
  const forceAscii = typeof options === 'object' ? options?.forceAscii : options;
  const source =
    forceAscii === true ? asciiOnly(String(text ?? 'none')) : checkString('text', text);
  return source
    .replace(/[^a-z0-9 ]/gu, (character) =>
      String.fromCodePoint(FULL.clean(character.codePointAt(0)!)),
    )
    .trim();
}

/**
 * Gives a string's words in lower case, with single spaces between them. It removes the accents of
 * Latin, Greek and Cyrillic, but keeps letters such as й, and the marks of other scripts, where
 * they are vowels.
 *
 * @example
 * console.log(unicodeProcess('Crème_Brûlée!')); // → creme brulee
 */
export function unicodeProcess(text: string): string {
  if (!NOT_ASCII.test(checkString('text', text))) {
    return text
      .toLowerCase()
      .replace(/[^a-z0-9]{2,}|[^a-z0-9 ]/g, ' ')
      .trim();
  }
  return text
    .replace(INVISIBLE, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(FOLDABLE, withoutAccents)
    .replace(UNPLAIN_LETTER, (letter) => PLAIN_LETTERS[letter])
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();
}
