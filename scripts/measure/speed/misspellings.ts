import { pick, seeded, sortedBy, type Random } from '../../random.js';
import { englishCounts } from '../english.js';
import type { BenchOptions } from '../options.js';
import { readPairs, type Pair } from '../spelling/pairs.js';

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const VOWELS = 'aeiou';
const SHARE_WITH_TWO_EDITS = 0.25;

function keyBeside(letter: string, random: Random): string {
  const row = KEYBOARD.find((keys) => keys.includes(letter)) ?? '';
  const at = row.indexOf(letter);
  return pick(row.charAt(at - 1) + row.charAt(at + 1), random);
}

/** Each takes the rest of a word and spoils its start: drop, swap, double, stray key, wrong letter. */
const SLIPS: ((rest: string, random: Random) => string)[] = [
  (rest) => rest.slice(1),
  (rest) => rest.charAt(1) + rest[0] + rest.slice(2),
  (rest) => rest[0] + rest,
  (rest, random) => keyBeside(rest[0], random) + rest,
  (rest, random) =>
    (VOWELS.includes(rest[0]) ? pick(VOWELS, random) : keyBeside(rest[0], random)) + rest.slice(1),
];

export function slip(word: string, random: Random): string {
  // People seldom get the first letter wrong.
  const at = random() < 0.05 ? 0 : 1 + Math.floor(random() * (word.length - 1));
  return word.slice(0, at) + pick(SLIPS, random)(word.slice(at), random);
}

/** Distinct non-words, one or two edits from distinct words that are drawn by frequency. */
export function makeMisspellings(counts: Map<string, number>, size: number): Pair[] {
  const random = seeded('misspellings');
  const words = [...counts].filter(([word, count]) => count > 0 && /^[a-z]{3,}$/.test(word));
  // Sorting by an exponential variate over the weight draws without replacement.
  const drawn = sortedBy(words, ([, count]) => -Math.log(random()) / count);
  const pairs = new Map<string, Pair>();
  for (const [intended] of drawn) {
    if (pairs.size === size) break;
    let misspelling = slip(intended, random);
    if (intended.length > 4 && random() < SHARE_WITH_TWO_EDITS)
      misspelling = slip(misspelling, random);
    if (!counts.has(misspelling)) pairs.set(misspelling, { misspelling, intended });
  }
  // The commonest words were drawn first, and every round should be like the others.
  return sortedBy([...pairs.values()], random);
}

/** Distinct misspellings of English, in random order: the user's, or else generated ones. */
export async function benchPairs({ words, sample }: BenchOptions): Promise<Pair[]> {
  if (!words) return makeMisspellings(englishCounts(), sample);
  const distinct = new Map((await readPairs(words)).map((pair) => [pair.misspelling, pair]));
  return sortedBy([...distinct.values()], seeded('order')).slice(0, sample);
}
