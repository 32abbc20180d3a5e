import { compareText, roundScore, sum } from '../common/collections.js';
import type { DictionaryIndex } from '../dictionary/dictionary-index.js';
import type { Scored } from '../repository/types.js';
import { namesGroup } from '../thesaurus/people-words.js';
import { candidatesFor, type WordInSense, type CandidateFilter } from './candidates.js';
import { fairToPeople } from './fair-to-people.js';
import type { Meanings } from './meaning-index.js';
import { WEIGHTS, type FeatureWeights } from './weights.js';

/** How many senses of each table are looked at closely. A long list takes more, up to the most. */
export const SHORTLIST = { usual: 120, perWord: 4, most: 3000 };

export function pointsOf({ sense, naming }: WordInSense, weights: FeatureWeights): number {
  let points = 0;
  for (const name in sense)
    points += weights[name as keyof FeatureWeights] * sense[name as keyof typeof sense];
  for (const name in naming)
    points += weights[name as keyof FeatureWeights] * naming[name as keyof typeof naming];
  return points;
}

/** A softmax over the candidates. A word has the chances of all its senses, and the best one's spelling. */
export function rankWords(candidates: WordInSense[], weights = WEIGHTS): Scored[] {
  const words = new Map<string, { term: string; best: number; odds: number }>();
  for (const candidate of candidates) {
    const { key, term } = candidate;
    const odds = Math.exp(pointsOf(candidate, weights));
    const word = words.get(key) ?? { term, best: odds, odds: 0 };
    if (odds > word.best) Object.assign(word, { term, best: odds });
    word.odds += odds;
    words.set(key, word);
  }
  const total = sum(words.values(), ({ odds }) => odds);
  return [...words.values()]
    .sort((a, b) => b.odds - a.odds || compareText(a.term, b.term))
    .map(({ term, odds }) => ({ term, score: roundScore(odds / total) }));
}

/** `key` is the folded description, which is no answer to itself. */
export async function wordsMeaning(
  index: DictionaryIndex,
  meanings: Meanings,
  key: string,
  limit: number,
  filter: CandidateFilter,
): Promise<Scored[]> {
  const count = Math.min(SHORTLIST.most, Math.max(SHORTLIST.usual, SHORTLIST.perWord * limit));
  const membersOf: Meanings['membersOf'] = (senses) =>
    fairToPeople(index, meanings.stems, key, meanings.membersOf(senses));
  const searched = filter.offensive ? meanings : { ...meanings, membersOf };
  let candidates = await candidatesFor(index, searched, key, count, filter);
  if (candidates.length === 0) {
    // `person` can crowd a rare word for a group out of the shortlist.
    const group = meanings.stems.keysOf(key).filter(namesGroup).join(' ');
    if (group) candidates = await candidatesFor(index, searched, group, count, filter);
  }
  return rankWords(candidates.filter((each) => each.key !== key)).slice(0, limit);
}
