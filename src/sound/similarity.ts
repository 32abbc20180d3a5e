// The figures here were chosen by reading the answers for common words.
import { distanceFrom } from './distance.js';
import { countSyllables, type Phones } from './phones.js';

/** How well another pronunciation matches, from 0 for not at all to 1. */
export type Similarity = (other: Phones) => number;

/** The discount for each word that has only a secondary stress on the rhyme: `cat`, `acrobat`. */
const LESSER_STRESS = 0.75;
const NEAR_RHYME_DISTANCE = 1.4;

/** Compares the words' ends from a stressed vowel on, where that vowel is the same. */
function byEnding(
  said: Phones,
  comparer: (ending: string) => (other: string) => number,
): Similarity {
  const endings = [...new Set([said.mainStress, said.lastStress])]
    .filter((stress) => stress >= 0)
    .map((stress) => ({
      vowel: said.phones[stress],
      compare: comparer(said.phones.slice(stress)),
      weight: stress === said.mainStress ? 1 : LESSER_STRESS,
    }));
  return ({ phones, mainStress, lastStress }) => {
    let best = 0;
    for (const { vowel, compare, weight } of endings) {
      if (phones[mainStress] === vowel)
        best = Math.max(best, weight * compare(phones.slice(mainStress)));
      if (lastStress !== mainStress && phones[lastStress] === vowel)
        best = Math.max(best, weight * LESSER_STRESS * compare(phones.slice(lastStress)));
    }
    return best;
  };
}

/** A word that sounds the same throughout is a homophone, and no rhyme. */
export function rhyme(said: Phones): Similarity {
  const similarity = byEnding(said, (ending) => (other) => Number(other === ending));
  return (other) => (other.phones === said.phones ? 0 : similarity(other));
}

/** The same stressed vowel and as many syllables after it, with other sounds a little changed. */
export function nearRhyme(said: Phones): Similarity {
  const perfect = rhyme(said);
  const near = byEnding(said, (ending) => {
    const syllables = countSyllables(ending);
    const distanceTo = distanceFrom(ending, NEAR_RHYME_DISTANCE + (syllables - 1) / 2);
    return (other) => (countSyllables(other) === syllables ? 1 / (1 + distanceTo(other)) : 0);
  });
  return (other) => (other.phones === said.phones || perfect(other) > 0 ? 0 : near(other));
}

/** Stress tells `insight` from `incite` too faintly for a writer not to confuse them. */
export function homophone(said: Phones): Similarity {
  return ({ phones }) => Number(phones === said.phones);
}

/** A longer word may differ by more. */
export function resemblance(said: Phones): Similarity {
  const distanceTo = distanceFrom(said.phones, Math.min(3, 0.6 + said.phones.length / 4));
  return ({ phones }) => 1 / (1 + distanceTo(phones));
}
