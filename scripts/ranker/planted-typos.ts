import { slip } from '../measure/speed/misspellings.js';
import type { Pair } from '../measure/spelling/pairs.js';
import { wordsOf, type TaggedText } from '../measure/spelling/tagged-text.js';
import { seeded, type Random } from '../random.js';

/** The share of typos that are up to five words without their spaces. */
const RUN_TOGETHER = 0.08;

/** Gives what to write for the words at the start of `rest`, which begins with `word`. */
type Spoiler = (
  word: string,
  rest: string,
  random: Random,
) => [intended: string, written: string] | undefined;

/** Offers `spoil` one word in about so many. */
export function plant(text: string, seed: string, wordsATypo: number, spoil: Spoiler): TaggedText {
  const random = seeded(seed);
  const planted: TaggedText = { text: '', errors: [] };
  let copied = 0;
  for (const { word, start } of wordsOf(text)) {
    if (start < copied || random() * wordsATypo > 1) continue;
    const [intended, written] = spoil(word, text.slice(start, start + 40), random) ?? [];
    if (!intended || !written) continue;
    planted.text += text.slice(copied, start);
    const at = planted.text.length;
    planted.errors.push({ start: at, end: at + written.length, written, intended });
    planted.text += written;
    copied = start + intended.length;
  }
  planted.text += text.slice(copied);
  return planted;
}

/**
 * Puts typos into a few words of a correct text: a real misspelling where there is one, and else a
 * slip of the keys. Without these, the ranker would learn that careful writers never make a
 * mistake.
 */
export function plantTypos(
  text: string,
  seed: string,
  misspellings: Pair[],
  wordsATypo: number,
): TaggedText {
  return plant(text, seed, wordsATypo, (word, rest, random) => {
    if (!/^[A-Za-z][a-z]{2,}$/.test(word)) return undefined;
    const run = random() < RUN_TOGETHER && /^\w+(?: [a-z]+\b){1,4}/.exec(rest)?.[0];
    if (run) return [run, run.replaceAll(' ', '')];
    const key = word.toLowerCase();
    const real = misspellings.find(({ intended }) => intended === key)?.misspelling;
    const typo = real !== undefined && random() < 0.5 ? real : slip(key, random);
    return [word, word === key ? typo : typo[0].toUpperCase() + typo.slice(1)];
  });
}
