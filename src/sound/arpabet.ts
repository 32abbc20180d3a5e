const tableOf = (text: string): Map<string, string> =>
  new Map(text.split(/\s+/).map((pair) => pair.split(':') as [string, string]));

/** General American. Two vowels have another sound when unstressed. */
const SOUNDS = tableOf(`AA:ɑ AE:æ AH:ʌ AH0:ə AO:ɔ AW:aʊ AY:aɪ EH:ɛ ER:ɝ ER0:ɚ EY:eɪ IH:ɪ IY:i OW:oʊ
  OY:ɔɪ UH:ʊ UW:u B:b CH:tʃ D:d DH:ð F:f G:ɡ HH:h JH:dʒ K:k L:l M:m N:n NG:ŋ P:p R:ɹ S:s SH:ʃ T:t
  TH:θ V:v W:w Y:j Z:z ZH:ʒ`);

const STRESS_MARKS: Record<string, string> = { 1: 'ˈ', 2: 'ˌ' };

/** The consonants that can open a syllable inside a word. */
const ONSET = new RegExp(
  `^(?:${[
    '(?!NG)[A-Z]+',
    '(?:[PBTDKGF]|TH|SH) R',
    '[PBKGFS] L',
    '(?:[TDKGS]|TH|HH) W',
    '(?:[PBKGFVM]|HH) Y',
    'S [PTKMNF]',
    'S [PTK] R',
    'S P [LY]',
    'S K [LWY]',
  ].join('|')})$`,
);

const isVowel = (phone: string): boolean => /\d$/.test(phone);

/** Turns `B AH0 N AE1 N AH0` into `bəˈnænə`. A word of one syllable gets no stress mark. */
export function arpabetToIpa(arpabet: string): string {
  const phones = arpabet.split(' ');
  const sounds = phones.map(soundOf);
  const vowels = phones.flatMap((phone, at) => (isVowel(phone) ? [at] : []));
  if (vowels.length < 2) return sounds.join('');
  vowels.forEach((vowel, syllable) => {
    const mark = STRESS_MARKS[phones[vowel].slice(-1)];
    if (!mark) return;
    let start = syllable === 0 ? 0 : vowels[syllable - 1] + 1;
    while (syllable > 0 && start < vowel && !ONSET.test(phones.slice(start, vowel).join(' '))) {
      start++;
    }
    // The r of `around` opens the stressed syllable, though CMU writes it with the vowel before.
    if (phones[vowel - 1] === 'ER0') sounds[vowel - 1] = `ə${mark}ɹ`;
    else sounds[start] = mark + sounds[start];
  });
  return sounds.join('');
}

function soundOf(phone: string): string {
  const sound = SOUNDS.get(phone) ?? SOUNDS.get(phone.replace(/[012]$/, ''));
  if (!sound) throw new Error(`"${phone}" is not an ARPAbet phone.`);
  return sound;
}

const PHONES = new Map([...SOUNDS].map(([phone, sound]) => [sound, phone]));
const SYMBOL = /[ˈˌ]|aʊ|[ae]ɪ|ɔɪ(?!ŋ(?!k))|oʊ|tʃ|dʒ|./gu;

/** The way back, or undefined for a pronunciation with a sound that American English lacks. */
export function ipaToArpabet(ipa: string): string | undefined {
  const phones: string[] = [];
  let stress = /[ˈˌ]/.test(ipa) ? '0' : '1';
  for (const symbol of ipa.replace(/ə([ˈˌ])ɹ/g, 'ɚ$1').match(SYMBOL) ?? []) {
    const phone = PHONES.get(symbol);
    if (symbol === 'ˈ' || symbol === 'ˌ') stress = symbol === 'ˈ' ? '1' : '2';
    else if (!phone) return undefined;
    else if (!/^[AEIOU]/.test(phone)) phones.push(phone);
    else {
      phones.push(isVowel(phone) ? phone : phone + stress);
      stress = '0';
    }
  }
  return phones.join(' ');
}
