import iconv from 'iconv-lite';
import type { WritingSystem } from './alphabets.js';

/*
 * A wrong code page gives words that nobody writes. The points below only order the cases, and
 * were tried on translated program messages, saved in each code page and in each of its rivals.
 */

/** From this many points for one fault, a word is nonsense. */
const NONSENSE = 4;

/** Where rare letters cost points, signs must too, or `«адайте` would beat `Задайте`. */
const SIGN_POINTS = 1;

const WORD = /[A-Za-z\x80-\uffff]+/g;
const BEYOND_ASCII = /[\x80-\uffff]/;

/** Box drawing and lone accents are what letters become in another code page. */
const NEVER = /[\p{Cc}\p{Co}\ufffd\u2500-\u259fˆ˜¨¯¸ˇ˘˛˙˝¤¦¬ƒ]/u;

const ALPHABETIC_FAULTS = [
  NEVER,
  // `cafŽ`, and `Ã©` or `Ð¿` of UTF-8
  /\p{Ll}(?![A-Z])\p{Lu}|[ÂÃÄÅ][©®°²³´ºª·¡¿\xad]|á[º»][^A-Za-z]/u,
  // A sign inside a word, after one or before one
  /\p{L}[^\p{L}\p{M}’‘´–—…·\xa0\xad\u200c-\u200f׳״־،؛؟]\p{L}/u,
  /\p{L}[^\p{L}\p{M}’‘´”“»«›‹…–—®™©°²³¹·†\xa0\xad\u200c-\u200f׳״־،؛؟]/u,
  /[^\p{L}\p{M}’‘´”“„‚»«›‹…–—¿¡•°§©®™·£€×\xa0\xad\u200c-\u200f׳״־،؛؟]\p{L}/u,
  /^[a-z]+©/,
  // Two scripts in a word. Serbian and Ukrainian are often typed with a Latin `j` or `i`.
  /(?:[a-hk-z]|[A-Za-z][ij])[\u0370-\u05ea]|[\u0370-\u05ea](?:[a-hk-z]|[ij][a-z])|[a-z][\u0621-\u0e7f]{1,2}(?![\u0621-\u0e7f])|[a-z]µ|[a-z][ºª][a-z]/,
  // Letters that cannot stand there
  /^[ьыъ\p{M}]|[ςךםןףץة]\p{L}|σ$|[^aeiouäöüAEIOUÄÖÜ]ß|^ß|^[ÿþýðïÐÞÝÃÕÑ]$/u,
  // Cyrillic or Greek read as Latin. Icelandic and Czech reach four such letters in a row.
  /[À-ÖØ-öø-ž]{5}|^(?!żół)[À-ÖØ-öø-ž]{4}$/,
];

/** Each match costs points: what is possible here, but more likely a letter of another code page. */
const DOUBTS: [RegExp, number][] = [
  [/(?<!\p{L})\p{L}{1,2}–\p{Ll}|\p{Ll}–\p{Ll}{1,2}$|\p{L}(?:\xad|·(?!l)|‘(?!s$))\p{L}/gu, 1.5],
  [/\p{L}{3}(?<!qu|ll|un|[dt])’(?!(?:s|t|d|ll|re|ve)$)\p{Ll}|\p{Ll}—\p{Ll}$/gu, 1.5],
  // The Macintosh's vowels, and the `ß` and `é` of DOS
  [
    /Ÿ|[A-Z][ŠŽÆ]\p{Ll}|[b-df-hj-np-tv-z]š[b-df-hj-np-tv-z]|^Ž[b-df-hj-np-tv-z]|[aeiou]áe|^‚(?!.*‘)/gu,
    1.5,
  ],
  [/[^\p{L}\p{M}’‘”“„»«…–—€£¢°•®™©×±§½¼¾،؛؟\xa0]|\p{L}†|\p{Ll}\xa0\p{Ll}$/gu, 0.7],
  [/^[«»](?!\p{L}{2})|[”»…°](?=\p{Ll})|([^\p{L}\p{M}\xa0])(?!\1)[^\p{L}\p{M}\xa0]/gu, 0.7],
  [/ì\p{L}|ù\p{L}|^[ðý]|[^aeiouyáéíóúæörgfl]ð|\p{L}þ|[A-Z]{2}[à-ÿ]|[ŕĺ]|õ(?!e)|ã$/gu, 0.7],
];

/** The words that have a character beyond ASCII. */
export function accentedWords(text: string): string[] {
  return (text.match(WORD) ?? []).filter((word) => BEYOND_ASCII.test(word));
}

const lower = (letter: string): string => (letter === 'İ' ? letter : letter.toLowerCase());

function rarityOf(
  word: string,
  letters: string[],
  { script, letters: commonest }: WritingSystem,
): number {
  return letters.reduce(
    (sum, letter, at) => {
      const small = lower(letter);
      const rarity = commonest.includes(small) ? 0 : script!.test(letter) ? 1 : 2;
      // KOI8 has its capitals where Windows has small letters.
      return sum + rarity + (at > 0 && small !== letter ? 0.5 : 0);
    },
    SIGN_POINTS * (word.length - letters.length - (word.match(/[A-Za-z]/g)?.length ?? 0)),
  );
}

function wideLetterPoints(letter: string, { page, letters, levels }: WritingSystem): number {
  if (letters.includes(letter)) return 0;
  const bytes = iconv.encode(letter, page);
  if (bytes.length < 2) return bytes[0] < 0x80 ? 3 : 1.5;
  const code = bytes.readUInt16BE();
  const [everyday, rarer] = levels!.map(([first, last]) => code >= first && code <= last);
  // GBK and its Korean twin put their extensions at low second bytes, between the standard's rows.
  const isExtension = levels![0][0] === 0xa1a1 && bytes[1] < 0xa1;
  return isExtension ? 3 : everyday ? 1 : rarer ? 2 : 3;
}

function widePoints(word: string, alphabet: WritingSystem): number | undefined {
  const letters = word.match(/[^A-Za-z]/gu) ?? [];
  if (/[\p{Cc}\p{Co}\ufffd]/u.test(word)) return undefined;
  const points = letters.reduce((sum, letter) => sum + wideLetterPoints(letter, alphabet), 0);
  // An accent swallows the letter after it.
  const isInLatin = letters.length === 1 && /[a-z]/.test(word) && alphabet.script!.test(word);
  return isInLatin && points > 1 ? undefined : points + Number(isInLatin);
}

/** Adds up how far words are from what is written with an alphabet. */
export class Oddness {
  /** How many words had a character beyond ASCII, and how many of those were nonsense. */
  words = 0;
  nonsense = 0;
  readonly #alphabet: WritingSystem;
  #points = 0;
  /** For each neighbouring language, the foreign letters that it would explain. */
  readonly #explained: number[];

  constructor(alphabet: WritingSystem) {
    this.#alphabet = alphabet;
    this.#explained = (alphabet.neighbours ?? []).map(() => 0);
  }

  /** Foreign letters cost half as much where they all come from one language. */
  get points(): number {
    return this.#points - Math.max(0, ...this.#explained) / 2;
  }

  add(text: string): this {
    for (const word of accentedWords(text)) {
      const points = this.#pointsOf(word);
      this.words++;
      if (points === undefined) this.nonsense++;
      // A long word of nonsense must not come cheaper than a sound one.
      this.#points += points ?? NONSENSE + word.replace(/[A-Za-z]/g, '').length;
    }
    return this;
  }

  /** Undefined for nonsense. */
  #pointsOf(word: string): number | undefined {
    const alphabet = this.#alphabet;
    if (alphabet.levels) return widePoints(word, alphabet);
    if (ALPHABETIC_FAULTS.some((fault) => fault.test(word))) return undefined;
    const letters = word.match(/(?![A-Za-zµºª])[\p{L}\p{M}]/gu) ?? [];
    return DOUBTS.reduce(
      (sum, [doubt, points]) => sum + (word.match(doubt)?.length ?? 0) * points,
      alphabet.script ? rarityOf(word, letters, alphabet) : this.#foreignness(letters.map(lower)),
    );
  }

  #foreignness(letters: string[]): number {
    const { letters: own, neighbours = [] } = this.#alphabet;
    const foreign = letters.filter((letter) => !own.includes(letter)).length;
    if (foreign === 0) return 0;
    let isOfOneLanguage = false;
    for (const [index, set] of neighbours.entries()) {
      if (!letters.every((letter) => set.includes(letter))) continue;
      isOfOneLanguage = true;
      this.#explained[index] += foreign;
    }
    return isOfOneLanguage ? foreign : 2 * letters.length;
  }
}
