import { withoutAccents } from '../../text/accents.js';

/*
 * The error model knows the commonest characters as symbols of six bits. A fragment of up to three
 * symbols is then one small number, which indexes an array.
 */

export const SYMBOL_BITS = 6;
export const SYMBOLS = 1 << SYMBOL_BITS;
export const MAX_FRAGMENT = 3;
export const FRAGMENTS = 1 << (SYMBOL_BITS * MAX_FRAGMENT);

/** The empty side of an insertion or a deletion. */
export const NOTHING = 0;
export const WORD_EDGE = 1;
/** Any character that the model has not learnt. */
export const OTHER = 2;
const FIRST_LETTER = 3;

export const MAX_LETTERS = SYMBOLS - FIRST_LETTER;

/** Latin, Greek and Cyrillic, with their accented letters, lie below this. */
const ACCENTED_BELOW = 0x2000;
const bareLetters = new Uint16Array(ACCENTED_BELOW);

/** The code point of a letter without its accents. */
export function bareLetterOf(codePoint: number): number {
  if (codePoint < 0x80 || codePoint >= ACCENTED_BELOW) return codePoint;
  return (bareLetters[codePoint] ||=
    withoutAccents(String.fromCharCode(codePoint)).charCodeAt(0) || codePoint);
}

export class Alphabet {
  /** Code points, in the order of their symbols. */
  readonly letters: readonly number[];
  readonly #ascii = new Uint8Array(0x80).fill(OTHER);
  readonly #others = new Map<number, number>();

  constructor(letters: readonly number[]) {
    this.letters = letters;
    letters.forEach((letter, index) => {
      if (letter < 0x80) this.#ascii[letter] = FIRST_LETTER + index;
      else this.#others.set(letter, FIRST_LETTER + index);
    });
  }

  symbolOf(codePoint: number): number {
    if (codePoint < 0x80) return this.#ascii[codePoint];
    const bare = bareLetterOf(codePoint);
    return this.#others.get(codePoint) ?? (bare < 0x80 ? this.#ascii[bare] : OTHER);
  }

  /** A word's symbols, between two edges. */
  encode(word: string): number[] {
    const symbols = [WORD_EDGE];
    for (const character of word) symbols.push(this.symbolOf(character.codePointAt(0)!));
    symbols.push(WORD_EDGE);
    return symbols;
  }
}

export function fragmentOf(symbols: ArrayLike<number>, start: number, end: number): number {
  let fragment = NOTHING;
  for (let i = start; i < end; i++) fragment = (fragment << SYMBOL_BITS) | symbols[i];
  return fragment;
}

export function lengthOf(fragment: number): number {
  return Math.ceil((32 - Math.clz32(fragment)) / SYMBOL_BITS);
}

/** One number for one fragment being typed for another. */
export function slipOf(intended: number, typed: number): number {
  return intended * FRAGMENTS + typed;
}
