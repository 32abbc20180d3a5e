import { compareText } from '../common/collections.js';
import { profileOf } from './languages/index.js';

export type Casing = 'lower' | 'capitalised' | 'upper' | 'mixed';

/** A script without case counts as lower case. */
export function casingOf(word: string): Casing {
  if (word === word.toLowerCase()) return 'lower';
  if (/^\p{Lu}[^\p{Lu}]*$/u.test(word)) return 'capitalised';
  return /\p{Ll}/u.test(word.replace(/ß|['’]s$/g, '')) ? 'mixed' : 'upper';
}

/** Writes a word as another was typed: with its capitals, and with its kind of apostrophe. */
export function writeLike(typed: string, language: string): (word: string) => string {
  const casing = casingOf(typed);
  const isCurly = typed.includes('’');
  const upperCase = (text: string): string =>
    profileOf(language).hasDotlessI ? text.toLocaleUpperCase('tr') : text.toUpperCase();
  return (word) => {
    const written = isCurly ? word.replaceAll("'", '’') : word;
    if (casing === 'upper') return upperCase(written);
    // `iPhone` and `NASA` have capitals of their own.
    if (casing !== 'capitalised' || /^\S*\p{Lu}/u.test(written)) return written;
    return written.replace(/\p{L}/u, upperCase);
  };
}

/** Whether a term is written as abbreviations and symbols are: `WHO`, `He`. */
export function isAbbreviation(term: string): boolean {
  return /^\p{Lu}(?:\p{Lu}*|\p{Ll})$/u.test(term);
}

/*
 * Where one key has several spellings, and no counts decide, the one in lower case is the usual one:
 * `polish` rather than `Polish`. Sets of spellings are sorted, and running text is read in order.
 */

/** Sorts the usual spelling first, in whatever order the spellings came: `polish`, `Polish`, `POLISH`. */
export function compareSpellings(a: string, b: string): number {
  return compareText(b, a);
}

/** The spelling to keep on meeting another. The first stays until one in lower case comes. */
export function usualSpelling(kept: string | undefined, next: string): string {
  return kept === undefined || next === next.toLowerCase() ? next : kept;
}
