import { dictionary } from 'cmu-pronouncing-dictionary';
import { sum } from '../../src/common/collections.js';
import type { MisspellingRecord } from '../../src/readers/records.js';
import { seeded } from '../random.js';
import type { Lexicon } from './lexicon.js';
import { alignSounds, type Piece } from './sound-alignment.js';

/*
 * Lists of misspellings hold mostly slips of the fingers. People who do not know a word spell it
 * as it sounds, so the error model is also shown words in which some sounds are written in other
 * ways that English writes them.
 */

const WORDS = 8000;
const TRIES = 3;

/** The chance that a sound is written afresh, and that it is not heard at all. */
const RESPELT = 0.5;
const DROPPED = 0.03;

/** A guessing speller leans toward the usual spelling of a sound more than English does. */
const HABIT = 1.3;

/** How often each sound is written each way. */
function spellingsBySound(words: Piece[][]): Map<string, Map<string, number>> {
  const spellings = new Map<string, Map<string, number>>();
  for (const { sound, letters } of words.flat()) {
    const counts = spellings.get(sound) ?? new Map<string, number>();
    spellings.set(sound, counts.set(letters, (counts.get(letters) ?? 0) + 1));
  }
  return spellings;
}

function draw(counts: Map<string, number>, random: () => number): string {
  let left = random() * sum(counts.values(), (count) => count ** HABIT);
  return [...counts].find(([, count]) => (left -= count ** HABIT) <= 0)?.[0] ?? '';
}

export function respellingRecords({ scowl, wordCounts }: Lexicon): MisspellingRecord[] {
  const everyday = [...wordCounts.keys()]
    .filter(
      (word) =>
        /^[a-z]{3,}$/.test(word) &&
        (scowl.levels.get(word) ?? 60) <= 35 &&
        Object.hasOwn(dictionary, word),
    )
    .slice(0, WORDS);
  const aligned = alignSounds(everyday.map((word) => [word, dictionary[word]]));
  const spellings = spellingsBySound(aligned);
  const random = seeded('respellings');

  return aligned.flatMap((pieces) => {
    const intended = pieces.map(({ letters }) => letters).join('');
    const respell = ({ sound, letters }: Piece, index: number): string => {
      const chance = random();
      if (chance < DROPPED && index > 0) return '';
      return chance < RESPELT ? draw(spellings.get(sound)!, random) : letters;
    };
    const terms = new Set(Array.from({ length: TRIES }, () => pieces.map(respell).join('')));
    return [...terms]
      .filter((term) => term !== intended)
      .map((term): MisspellingRecord => ({ type: 'misspelling', term, intended }));
  });
}
