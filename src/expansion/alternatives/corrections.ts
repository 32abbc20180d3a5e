import { roundScore } from '../../common/collections.js';
import type { Scored } from '../../repository/types.js';
import type { Expander } from '../expander.js';
import type { Expansion } from '../expansion.js';

/** A correction with at least this probability gets the full weight of a correction. */
const SURE_CORRECTION = 0.7;

/** A further correction is kept if it has this share of the best one's probability. */
const RIVAL_SHARE = 0.3;
const MOST_CORRECTIONS = 3;

/**
 * The likely corrections of an unknown key, followed by the alternatives of the best one.
 *
 * `recieve` gives `receive` at 0.95, and then its inflection `received` at 0.95 × 0.9 = 0.855.
 */
export function expandCorrections(
  expander: Expander,
  key: string,
  suggestions: Scored[],
  inPhrase = false,
): Expansion[] {
  const { fold } = expander.analyzer;
  const { correction } = expander.settings.weights;
  if (suggestions.length === 0 || correction === 0) return [];
  const corrections = suggestions
    .slice(0, MOST_CORRECTIONS)
    .filter(({ score }) => score >= suggestions[0].score * RIVAL_SHARE)
    .map(({ term, score }): Expansion => ({
      term,
      score: roundScore(
        correction * Math.min(1, score / Math.max(SURE_CORRECTION, suggestions[0].score)),
      ),
      kind: 'correction',
    }));
  const best = fold(corrections[0].term);
  const taken = new Set([key, ...corrections.map(({ term }) => fold(term))]);
  const ceiling = corrections[corrections.length - 1].score;
  const alternatives = expander.alternativesOf(best, inPhrase);
  return [
    ...corrections,
    ...alternatives
      .filter(({ term }) => !taken.has(fold(term)))
      .map((each) => ({ ...each, score: roundScore(each.score * ceiling) })),
  ];
}
