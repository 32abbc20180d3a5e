import type { Words } from '../../repository/indexes.js';
import type { Candidate } from '../candidates/candidate.js';
import type { ContextFit } from '../ranking/setting.js';
import type { WordPair } from '../spelling-index.js';

/** The keys of the words on each side of a word, where only spaces come between. */
export interface Neighbours {
  before?: string;
  after?: string;
}

/** The bundled list stops a little above this, so an unlisted pair is at most this frequent. */
const UNLISTED_FREQUENCY = 2.5e-7;

/**
 * The most that one neighbour may count against a candidate, and for it. Counts of pairs are noisy.
 */
const MOST_AGAINST = 3;
const MOST_FOR = 5;

const UNKNOWN_FREQUENCY = 1e-9;

function pairsBeside({ before, after }: Neighbours, { key }: Candidate): WordPair[] {
  const words = key.split(' ');
  const pairs: WordPair[] = [];
  if (before !== undefined) pairs.push([before, words[0]]);
  if (after !== undefined) pairs.push([words[words.length - 1], after]);
  return pairs;
}

/** The pairs whose frequencies `fitOf` needs. */
export function pairsToWeigh(neighbours: Neighbours, candidate: Candidate): WordPair[] {
  const pairs = pairsBeside(neighbours, candidate);
  if (candidate.strategy === 'split') pairs.push(candidate.key.split(' ', 2) as WordPair);
  return pairs;
}

/** How well a candidate fits between these neighbours, going by counted pairs of words. */
export function fitOf(
  neighbours: Neighbours,
  candidate: Candidate,
  words: Words,
  frequencies: ReadonlyMap<string, number>,
): ContextFit {
  const fit = { association: 0, countedPairs: 0, isCountedPair: false };
  for (const pair of pairsBeside(neighbours, candidate)) {
    const [first, second] = pair.map((key) => {
      const word = words.get(key);
      return word?.localFrequency ?? word?.frequency ?? UNKNOWN_FREQUENCY;
    });
    const byChance = first * second;
    const frequency = frequencies.get(pair.join(' ')) ?? Math.min(byChance, UNLISTED_FREQUENCY);
    if (frequencies.has(pair.join(' '))) fit.countedPairs++;
    fit.association += Math.max(-MOST_AGAINST, Math.min(MOST_FOR, Math.log(frequency / byChance)));
  }
  fit.isCountedPair = frequencies.has(candidate.key.split(' ', 2).join(' '));
  return fit;
}
