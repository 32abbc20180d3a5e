import { slip } from '../measure/speed/misspellings.js';
import type { Pair } from '../measure/spelling/pairs.js';
import { wordsOf, type TaggedText } from '../measure/spelling/tagged-text.js';
import { seeded } from '../random.js';

/** The share of typos that are up to five words without their spaces. */
const RUN_TOGETHER = 0.08;

/**
 * Spoils a few words of a right text, by a real misspelling where there is one and else by a slip
 * of the keys. Without these, the ranker would learn that careful writers never make a mistake.
 */
export function plantTypos(
  text: string,
  seed: string,
  misspellings: Pair[],
  wordsATypo: number,
): TaggedText {
  const random = seeded(seed);
  const planted: TaggedText = { text: '', errors: [] };
  let copied = 0;
  for (const { word, start } of wordsOf(text)) {
    if (start < copied || !/^[A-Za-z][a-z]{2,}$/.test(word) || random() * wordsATypo > 1) continue;
    const key = word.toLowerCase();
    const real = misspellings.find(({ intended }) => intended === key)?.misspelling;
    const typo = real !== undefined && random() < 0.5 ? real : slip(key, random);
    const spoilt = word === key ? typo : typo[0].toUpperCase() + typo.slice(1);
    const run =
      random() < RUN_TOGETHER && /^\w+(?: [a-z]+\b){1,4}/.exec(text.slice(start, start + 40))?.[0];
    const [intended, written] = run ? [run, run.replaceAll(' ', '')] : [word, spoilt];
    planted.text += text.slice(copied, start);
    const at = planted.text.length;
    planted.errors.push({ start: at, end: at + written.length, written, intended });
    planted.text += written;
    copied = start + intended.length;
  }
  planted.text += text.slice(copied);
  return planted;
}
