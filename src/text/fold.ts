import { MAX_TERM_LENGTH } from '../common/limits.js';
import { profileOf } from './languages/index.js';

export type Fold = (term: string) => string;

const ALREADY_FOLDED = /^[a-z0-9]*$/;
/** Printable ASCII with no underscore, and with spaces only singly between other characters. */
const PLAIN_ASCII = /^(?:[!-^`-~]+(?: [!-^`-~]+){0,15})?$/;
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
const BLANKS = /[\s\p{Cc}]+/gu;
const LONE_SURROGATE = /\p{Cs}/gu;
const JOINING_UNDERSCORE = /(?<=[\p{L}\p{M}\p{N}.'])_(?=[\p{L}\p{N}])/gu;

/** Normalising takes quadratic time in a run of marks, so a run is broken after 30, as UAX #15 has it. */
function normalised(text: string, form: 'NFC' | 'NFKC'): string {
  const isLong = text.length > MAX_TERM_LENGTH;
  return (
    isLong ? text.replace(/[\p{M}\uff9e\uff9f]{30}(?=[\p{M}\uff9e\uff9f])/gu, '$&\u034f') : text
  ).normalize(form);
}

/** A term as it is stored and shown: composed, on one line, with single spaces. */
export function tidy(term: string): string {
  if (PLAIN_ASCII.test(term)) return term;
  return normalised(
    term.replace(INVISIBLE, '').replace(BLANKS, ' ').replace(LONE_SURROGATE, '\ufffd').trim(),
    'NFC',
  );
}

/** Lower case, with one apostrophe, one hyphen and one normal form: `Ice_Cream` is `ice cream`. */
export function lowerCaseFold(language: string): Fold {
  const dotless = profileOf(language).hasDotlessI;
  return (term) => {
    if (ALREADY_FOLDED.test(term)) return term;
    if (!dotless && PLAIN_ASCII.test(term)) return term.toLowerCase();
    const composed = tidy(normalised(term.replace(/[’‘ʼ´]/g, "'"), 'NFKC')).replace(/İ/g, 'i');
    return (dotless ? composed.replace(/I/g, 'ı') : composed)
      .toLowerCase()
      .replace(/\u2010/g, '-')
      .replace(JOINING_UNDERSCORE, ' ')
      .normalize('NFC');
  };
}

/**
 * Also merges the letters that capitals cannot tell apart, so that GRÜSSE finds Grüße.
 * Stored keys are made by this function: changing it needs a migration.
 */
export function caseFold(language: string): Fold {
  const lowerCase = lowerCaseFold(language);
  return (term) => {
    if (ALREADY_FOLDED.test(term)) return term;
    return lowerCase(term).replace(/[ßς]/g, (letter) => (letter === 'ß' ? 'ss' : 'σ'));
  };
}
