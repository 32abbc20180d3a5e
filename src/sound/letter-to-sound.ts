import type { Phones } from './phones.js';

const C = '[b-df-hj-np-tv-xz]';
/** One consonant and a silent e, which make the vowel before them long. */
const LONG = `(?=${C}e[sd]?$)`;

/** English letters, and the phones that they usually stand for. The first rule that fits is taken. */
const RULES: [letters: string, phones: string][] = [
  ['^[kgp]n', 'n'], ['^wr', 'r'], ['^ps', 's'], ['^x', 'z'], ['mb$', 'm'], ['^gh', 'g'],
  ['[ts]ion|sh[ue]n$', 'ʃən'], ['[ct]ious', 'ʃəs'], ['ture', 'Cər'], ['ous$', 'əs'],
  ['eigh', 'A'], ['igh', 'I'], ['[ao]ugh', 'ɔ'], ['gh', ''],
  ['t?ch', 'C'], ['sh', 'ʃ'], ['zh', 'ʒ'], ['th', 'θ'], ['ph', 'f'], ['wh', 'w'], ['ck', 'k'],
  ['qu', 'kw'], ['q', 'k'], ['x', 'ks'], ['n(?=k)|ng(?![ei])', 'ŋ'],
  ['dg|j|g(?=[eiy])', 'J'], ['s?c(?=[eiy])', 's'], ['c', 'k'],
  [`(?<=${C})le$`, 'əl'], ['(?<=[aeiouy].*[^aeioutd])ed$', 'd'],
  [`(?<=[aeiouy].*${C})e$`, ''], ['(?<=[aeiouy].*[bdfklmnprtv])e(?=s$)', ''],
  ['(?<=[bdglmnrvwy]e?)s$', 'z'],
  ['air|are$', 'ɛr'], ['e[ae]r', 'ɪr'], ['ar(?![aeiouyr])', 'ɑr'], ['oa?r', 'ɔr'],
  ['(?<=[aeiouy].*)[eiu]r(?![aeiouyr])', 'ər'], ['[eiu]r(?![aeiouyr])', 'ɜr'],
  ['e[ea]|ie|(?<=[aeiou].*)ey$', 'i'], ['[ae][iy]', 'A'], ['oo|ew|ue|eu', 'u'],
  ['o[ae]|ow$|oh', 'O'], ['o[uw]', 'W'], ['o[iy]', 'Y'], ['a[uw]', 'ɔ'], ['ah', 'ɑ'], ['uh', 'ə'],
  [`a${LONG}`, 'A'], [`e${LONG}`, 'i'], [`[iy]${LONG}`, 'I'], [`o${LONG}|o$`, 'O'],
  [`u${LONG}|u$`, 'u'], ['y(?=[aeiou])', 'j'], ['(?<=[aeiou].*)y$|[ie]$|i(?=[aou])', 'i'],
  ['y$', 'I'], ['a$', 'ə'], ['a', 'æ'], ['e', 'ɛ'], ['[iy]', 'ɪ'], ['o', 'ɑ'], ['u', 'ʌ'],
]; // prettier-ignore

let pattern: RegExp | undefined;

/**
 * How a reader of English might say a word on first sight. It has no stress.
 *
 * `fone` gives the phones `fOn`, and `knight` gives `nIt`.
 */
export function soundOut(key: string): Phones | undefined {
  const letters = key.normalize('NFD').replace(/[\p{M}\s'’-]/gu, '');
  if (!/^[a-z]+$/.test(letters)) return undefined;
  pattern ??= new RegExp(RULES.map(([rule]) => `(${rule})`).join('|'), 'g');
  const phones = letters
    .replace(pattern, (_, ...groups: unknown[]) => RULES[groups.findIndex(Boolean)][1])
    .replace(/(.)\1+/g, '$1');
  return { phones, mainStress: -1, lastStress: -1 };
}
