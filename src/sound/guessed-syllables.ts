import { countSyllables, isEnglish } from './phones.js';
import { soundOut } from './letter-to-sound.js';

/** For a term with no pronunciation: each of its words as `known` says, or else by English spelling. */
export async function guessSyllables(
  term: string,
  language: string,
  known: (word: string) => Promise<number | null>,
): Promise<number | null> {
  let total = 0;
  for (const word of term.split(/[ -]/).filter(Boolean)) {
    let count = await known(word);
    if (count === null) {
      const guess = isEnglish(language) && soundOut(word);
      if (!guess) return null;
      count = Math.max(1, countSyllables(guess.phones));
    }
    total += count;
  }
  return total || null;
}
