import { distinct } from '../common/collections.js';
import { EDGE, indexGrams, markEdges, windowsOf } from '../text/k-grams.js';

/*
 * A callback can be asked for one gram, but cannot list its grams. Where a search has only part of
 * a gram, such as `$c?`, it asks for that gram with each likely character in the gap.
 */

const MOST_GUESSES = 20_000;
const ANY = '?';

/** The lower-case letters of the 128 code points around one. */
function lettersNear(codePoint: number): string[] {
  const start = codePoint & ~0x7f;
  const block = Array.from({ length: 0x80 }, (_, offset) => String.fromCodePoint(start + offset));
  return block.filter((character) => /[\p{Ll}\p{Lo}\p{M}]/u.test(character));
}

function alphabetOf(text: string): string[] {
  const own = Array.from(text.replace(/\P{L}/gu, ''), (letter) => letter.codePointAt(0)!);
  const isLatin = own.every((codePoint) => codePoint < 0x250);
  const blocks = isLatin
    ? [0x61, 0xe0, 0x100]
    : distinct(own.map((codePoint) => codePoint & ~0x7f));
  return [...blocks.flatMap(lettersNear), ...`${EDGE}0123456789'.-`];
}

/** Fills each `?`, using the commonest letters alone if all of them would be too many. */
function fill(window: string, alphabet: string[]): string[] {
  const gaps = window.split(ANY).length - 1;
  const letters = alphabet.slice(0, Math.floor(MOST_GUESSES ** (1 / gaps)));
  let grams = [''];
  for (const character of window) {
    grams = grams.flatMap((start) =>
      character === ANY ? letters.map((letter) => start + letter) : start + character,
    );
  }
  return grams;
}

/** A word too short for a gram may be filed under any of these. */
function shortWordGrams(word: string, k: number): string[] {
  return [...word].length < k ? [EDGE + word, word, ...indexGrams(word, k)] : [];
}

/** A key's own grams, and for a short key those of the words that are one swap from it. */
export function gramsNear(key: string, k: number): string[] {
  const letters = [...key];
  const swaps =
    letters.length > 2 * k
      ? []
      : letters.slice(1).map((next, i) =>
          letters
            .with(i, next)
            .with(i + 1, letters[i])
            .join(''),
        );
  const grams = [key, ...swaps].flatMap((word) => indexGrams(word, k));
  if (letters.length > k + 1) return distinct(grams);
  const alphabet = alphabetOf(key);
  const edges = [grams[0], indexGrams(key, k).at(-1)!].map((gram) => [...gram]);
  const guesses = [edges[0].with(-1, ANY), edges[1].with(0, ANY)].flatMap((gram) =>
    fill(gram.join(''), alphabet),
  );
  return distinct([...grams, ...guesses, ...shortWordGrams(key, k)]);
}

/** Grams of which every word that fits a pattern holds at least one. */
export function gramsCovering(pattern: string, k: number): string[] {
  const runs = markEdges(pattern).split('*');
  const windows = runs.flatMap((run, index) => {
    const gaps = ANY.repeat(Math.max(0, k - [...run].length));
    return windowsOf(index === runs.length - 1 ? gaps + run : run + gaps, k);
  });
  const gapsIn = (window: string): number => window.split(ANY).length;
  const clearest = windows.reduce((best, window) =>
    gapsIn(window) < gapsIn(best) ? window : best,
  );
  return distinct([
    ...fill(clearest, alphabetOf(pattern)),
    ...shortWordGrams(pattern.replaceAll('*', ''), k),
  ]);
}
