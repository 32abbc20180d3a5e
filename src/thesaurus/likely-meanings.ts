import { groupBy, sum } from '../common/collections.js';
import type { TermMeanings, Reading } from '../dictionary/readings.js';
import { isOutOfPlainUse } from './usage-labels.js';

/** A set of the everyday list counts as a sense that is this likely. */
const LISTED_WEIGHT = 0.5;

/** The discount for other synonyms of a word that is in `data/lists/first-synonyms.txt`. */
const BESIDE_FIRST = 0.25;

/** Whoever asks about `dog` means the noun, though the verb has the better synonyms. */
const USUAL_PART_EXPONENT = 1.5;

/** The readings to find synonyms from, each with the weight of what it gives. */
export function likelyMeanings(
  { readings, listed }: TermMeanings,
  includeMarked: boolean,
): Reading[] {
  const plain = readings.filter(
    ({ membership }) =>
      includeMarked || !membership.builtIn || !isOutOfPlainUse(membership, readings),
  );
  const total = sum(plain, ({ likelihood }) => likelihood);
  const byPart = groupBy(plain, ({ membership }) => membership.partOfSpeech);
  const shares = new Map(
    Array.from(byPart, ([part, own]) => [part, sum(own, ({ likelihood }) => likelihood)]),
  );
  const usual = Math.max(0, ...shares.values());
  const weighed = (reading: Reading, weight: number): Reading => {
    const share = shares.get(reading.membership.partOfSpeech);
    const part = share === undefined ? 1 : (share / usual) ** USUAL_PART_EXPONENT;
    return { ...reading, likelihood: reading.likelihood * part * weight };
  };
  const first = listed.filter(({ membership }) => membership.headsFirstSynonyms);
  const guess = first.length > 0 ? BESIDE_FIRST : 1;
  return [
    ...first.map((list) => weighed(list, 1)),
    ...plain.map((reading) => weighed(reading, guess / total)),
    ...listed
      .filter((set) => !first.includes(set))
      .map((set) => weighed(set, guess * LISTED_WEIGHT)),
  ];
}
