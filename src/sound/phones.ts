/**
 * A pronunciation with one character for each sound, so that strings compare as sounds do.
 *
 * `tʃeɪndʒ` (change) becomes `CAnJ`. `ˈdɔɹˌstɛp` (doorstep) becomes `dɔrstɛp`, with its main stress
 * at 1 and its last stress at 5.
 */
export interface Phones {
  phones: string;
  /** Where the vowel with the main stress is, or -1 in a weak form such as `tə`. */
  mainStress: number;
  /** Where the last vowel with any stress is: the second of `doorstep`. */
  lastStress: number;
}

/** A diphthong or an affricate is one sound, and gets a capital letter, which IPA does not use. */
const ANY_LANGUAGE: Record<string, string> = {
  aɪ: 'I',
  aʊ: 'W',
  eɪ: 'A',
  oʊ: 'O',
  ɔɪ: 'Y',
  ɔʏ: 'Y',
  tʃ: 'C',
  ʧ: 'C',
  dʒ: 'J',
  ʤ: 'J',
  ɡ: 'g',
  ɝ: 'ɜr',
  ɚ: 'ər',
  '˞': 'r',
  "'": 'ˈ',
};

/** Dictionaries of English write the same sounds in several ways. */
const ENGLISH: Record<string, string> = {
  ...ANY_LANGUAGE,
  // The vowels of `drawing` are two syllables, and those of `oink` one.
  ɔɪŋk: 'Yŋk',
  ɔɪŋ: 'ɔɪŋ',
  əʊ: 'O',
  iɹ: 'ɪr',
  ɪə: 'ɪr',
  ɛə: 'ɛr',
  eə: 'ɛr',
  ʊə: 'ʊr',
  e: 'ɛ',
  a: 'æ',
  o: 'O',
  ɒ: 'ɑ',
  ɐ: 'ʌ',
  ɨ: 'ɪ',
  ᵻ: 'ɪ',
  ɹ: 'r',
  ɾ: 't',
  ɫ: 'l',
  ʍ: 'w',
  ː: '',
};

const VOWELS = new Set('IWAOYiyɨʉɯuɪʏʊeøɘɵɤoəɛœɜɞʌɔæɐaɶɑɒ');

export const isVowel = (phone: string): boolean => VOWELS.has(phone);

export function countSyllables(phones: string): number {
  let count = 0;
  for (const phone of phones) if (isVowel(phone)) count++;
  return count;
}

const SYLLABIC = /(.)[\u0329\u030d]/g;
const NON_SYLLABIC = /(.)[\u032f\u0311]/g;
/** Brackets, breaks, ties and fine detail. The tilde of a nasal vowel and the cedilla of ç stay. */
const UNHEARD = /(?![\u0303\u0327])[\s\p{M}/[\]().‿ˑʰʲʷ-]/gu;

const WEAK_END = /^[a-z]?r?[Oi]z?$/;

export const isEnglish = (language: string): boolean => /^en\b/i.test(language);

export type IpaReader = (ipa: string) => Phones;

export function ipaReader(inEnglish: boolean): IpaReader {
  const table = inEnglish ? ENGLISH : ANY_LANGUAGE;
  const symbols = Object.keys(table).sort((a, b) => b.length - a.length);
  // A dot or a stress mark between two symbols keeps them apart, so they go afterwards.
  const pattern = new RegExp(symbols.join('|'), 'g');
  return (ipa) => {
    const sounds = ipa
      .normalize('NFD')
      .replace(/[\u0361\u035c]/g, '')
      .replace(pattern, (symbol) => table[symbol])
      .replace(SYLLABIC, 'ə$1')
      .replace(NON_SYLLABIC, (_, vowel: string) => glideOf(vowel))
      .replace(UNHEARD, '');
    return withStress(inEnglish ? sounds.replaceAll('rr', 'r') : sounds, inEnglish);
  };
}

function glideOf(vowel: string): string {
  if ('iɪyʏe'.includes(vowel)) return 'j';
  if ('uʊo'.includes(vowel)) return 'w';
  return vowel === 'ɐ' ? 'r' : vowel === 'ə' ? '' : vowel;
}

/** Without a mark, the last full vowel is stressed, as in a word of one syllable or in French. */
function withStress(sounds: string, inEnglish: boolean): Phones {
  const phones: string[] = [];
  let [mainStress, lastStress, lastFull] = [-1, -1, -1];
  let mark = '';
  for (let sound of sounds.split('')) {
    if (sound === 'ˈ' || sound === 'ˌ') {
      mark = sound;
      continue;
    }
    if (isVowel(sound)) {
      if (mark === 'ˈ') mainStress = phones.length;
      if (mark) lastStress = phones.length;
      // `rabbit` rhymes with `habit`, whichever weak vowel each is written with.
      else if (inEnglish && sound === 'ɪ' && mainStress >= 0) sound = 'ə';
      if (sound !== 'ə') lastFull = phones.length;
      mark = '';
    }
    phones.push(sound);
  }
  // CMU often gives a lesser stress to the weak end of a word such as `tomato`.
  if (inEnglish && mainStress >= 0 && WEAK_END.test(phones.slice(mainStress + 1).join('')))
    lastStress = mainStress;
  if (lastStress < 0) lastStress = lastFull;
  return {
    phones: phones.join(''),
    mainStress: mainStress < 0 ? lastStress : mainStress,
    lastStress,
  };
}
