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
