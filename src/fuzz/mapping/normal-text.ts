import { checkFlag, checkString } from '../../common/arguments.js';

const NOT_ASCII = /[\u0080-\uffff]/;

/** Composed, and lower case unless case matters. İ is plain i, so that its dot splits no word. */
export function normalText(text: string, caseSensitive: boolean): string {
  if (!NOT_ASCII.test(text)) return caseSensitive ? text : text.toLowerCase();
  const composed = text.normalize('NFC');
  return caseSensitive ? composed : composed.replaceAll('İ', 'i').toLowerCase();
}

/** `normalText` of the arguments of `map`, once they are checked. */
export function normalEntry(entry: unknown, caseSensitive: unknown): string {
  return normalText(checkString('entry', entry), checkFlag('caseSensitive', caseSensitive));
}

/** A term as it is searched for. A prefix may end in ς where the whole word has σ. */
export function searchKey(term: string, caseSensitive: boolean): string {
  if (!NOT_ASCII.test(term)) return term;
  const wellFormed = term.replace(/\p{Cs}/gu, '\ufffd');
  return caseSensitive ? wellFormed : wellFormed.replaceAll('ς', 'σ');
}
