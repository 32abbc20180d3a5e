import { existsSync, readFileSync } from 'node:fs';
import type { Target } from './substitutes.js';

/** Where Debian's package mythes-en-us puts LibreOffice's thesaurus. */
const THESAURUS = '/usr/share/mythes/th_en_US_v2.dat';

const TAGS = { noun: '(noun)', verb: '(verb)', adjective: '(adj)', adverb: '(adv)' };

/** A word's terms for one part of speech, in the file's order and without antonyms. Null if it is not installed. */
export function myThesOrder(): ((target: Target) => string[]) | null {
  if (!existsSync(THESAURUS)) return null;
  const lines = readFileSync(THESAURUS, 'utf8').split('\n');
  const meanings = new Map<string, string[]>();
  for (let at = 1; at < lines.length; at++) {
    const [word, count = '0'] = lines[at].split('|');
    meanings.set(word, lines.slice(at + 1, (at += Number(count)) + 1));
  }
  return ({ lemma, partOfSpeech }) => {
    const terms = (meanings.get(lemma.toLowerCase()) ?? [])
      .filter((meaning) => meaning.startsWith(TAGS[partOfSpeech]))
      .flatMap((meaning) => meaning.split('|').slice(1))
      .filter((term) => !term.endsWith('(antonym)'))
      .map((term) => term.replace(/ \(.*\)$/, '').toLowerCase());
    return [...new Set(terms)].filter((term) => term !== lemma.toLowerCase());
  };
}
