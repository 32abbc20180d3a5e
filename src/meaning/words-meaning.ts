import { compareText, roundScore, sum } from '../collections.js';
import type { WordIndex } from '../indexes.js';
import type { Scored } from '../types.js';
import { candidatesFor, type Candidate, type CandidateFilter } from './candidates.js';
import type { Meanings } from './meaning-index.js';
import { WEIGHTS } from './weights.js';

/** How many senses of each table are looked at closely. A long list takes more, up to the most. */
export const SHORTLIST = { usual: 300, perWord: 2, most: 3000 };

type Feature = keyof Candidate['features'];

export const FEATURES = Object.keys(WEIGHTS) as Feature[];

/** A softmax over the candidates. A word has the chances of all its senses, and the best one's spelling. */
export function rankWords(candidates: Candidate[], weights = WEIGHTS): Scored[] {
  const words = new Map<string, { term: string; best: number; odds: number }>();
  for (const { key, term, features } of candidates) {
    const odds = Math.exp(sum(FEATURES, (name) => weights[name] * features[name]));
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
  index: WordIndex,
  meanings: Meanings,
  key: string,
  limit: number,
  filter: CandidateFilter,
): Promise<Scored[]> {
  const count = Math.min(SHORTLIST.most, Math.max(SHORTLIST.usual, SHORTLIST.perWord * limit));
  const candidates = await candidatesFor(index, meanings, key, count, filter);
  return rankWords(candidates.filter((each) => each.key !== key)).slice(0, limit);
}
