import type { PartOfSpeech } from '../../src/repository/types.js';
import { readList } from './files.js';

export interface Use {
  pronunciation: string;
  partsOfSpeech: PartOfSpeech[];
}

const CODES: Record<string, PartOfSpeech> = { n: 'noun', v: 'verb', a: 'adjective', r: 'adverb' };

function useOf(field: string): Use {
  const [, pronunciation, codes] = /^(.+):([nvar]+)$/.exec(field) ?? [];
  if (!codes)
    throw new Error(`"${field}" in heteronyms.txt is not a sound and its parts of speech.`);
  return { pronunciation, partsOfSpeech: [...codes].map((code) => CODES[code]) };
}

function withFinalS(ipa: string): string {
  if (/[szʃʒ]$/.test(ipa)) return `${/ˈ/.test(ipa) ? '' : 'ˈ'}${ipa}ɪz`;
  return ipa + (/[ptkfθ]$/.test(ipa) ? 's' : 'z');
}

/** Past tenses, which take no -s: those of `read`, `wind`, `dive` and `mope`. */
const PAST_TENSE = /(ɹɛd|waʊnd|doʊv|moʊpt)$/;

/** The listed words and their forms in -s, some of which are no words. */
export function heteronyms(): Map<string, Use[]> {
  const listed = readList('heteronyms').map(([word, ...uses]) => [word, uses.map(useOf)] as const);
  const inflected = listed.map(([word, uses]): [string, Use[]] => [
    /[sx]$/.test(word) ? `${word}es` : word.replace(/(?<![aeou])y$/, 'ie') + 's',
    uses
      .map(({ pronunciation, partsOfSpeech }) => ({
        pronunciation: withFinalS(pronunciation),
        partsOfSpeech: partsOfSpeech.filter(
          (part) => part === 'noun' || (part === 'verb' && !PAST_TENSE.test(pronunciation)),
        ),
      }))
      .filter(({ partsOfSpeech }) => partsOfSpeech.length > 0),
  ]);
  return new Map([...inflected.filter(([, uses]) => uses.length > 0), ...listed]);
}
