import { invalidArgument } from '../../common/arguments.js';
import { roundScore } from '../../common/collections.js';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { similarityAbove } from '../../fuzz/similarity/similarities.js';
import type { Scored } from '../../repository/types.js';
import { widePool } from '../candidates/wide-pool.js';
import { hiddenFlags } from '../lexicon/segment.js';
import { rankTerm, type suggest } from '../suggestions.js';

/** Scores how alike a typed term and a candidate are. Higher is more alike. */
export type WordScorer = (typed: string, candidate: string) => number;

/** Options for ranking suggestions by a measure of your own. */
export interface RankingOptions {
  /**
   * Rank by this measure in place of the built-in ranking. `similarity` is the measure of
   * `getSuggestions`.
   */
  scorer?: 'similarity' | WordScorer;
  /**
   * The scorer's best score. The default is 100 if it scores two equal words above 1, and otherwise
   * 1.
   */
  maxScore?: number;
}

function call(scorer: WordScorer, typed: string, candidate: string): number {
  try {
    return scorer(typed, candidate);
  } catch (cause) {
    const message = `The scorer failed on "${typed}" and "${candidate}": ${messageOf(cause)}`;
    throw new DictoSaurusError('CALLBACK_FAILED', message, { cause });
  }
}

/** The scorer, brought to the range from 0 to 1. */
function measureOf({ scorer, maxScore }: RankingOptions): WordScorer {
  if (scorer === 'similarity') return (typed, candidate) => similarityAbove(0, typed, candidate);
  if (typeof scorer !== 'function')
    throw invalidArgument('scorer', 'a function or "similarity"', scorer);
  if (maxScore !== undefined && !(Number.isFinite(maxScore) && maxScore > 0))
    throw invalidArgument('maxScore', 'a number above 0', maxScore);
  // The scale is never read from the candidates' scores, where 1 could mean best or nearly worst.
  const best = maxScore ?? (call(scorer, 'word', 'word') > 1 ? 100 : 1);
  return (typed, candidate) => {
    const score = call(scorer, typed, candidate);
    if (typeof score === 'number' && score >= 0 && score <= best) return score / best;
    const name = `The score of "${candidate}"`;
    throw invalidArgument(name, `a number from 0 to maxScore (${best})`, score);
  };
}

/** A search like `suggest` that ranks by the user's measure. Ties go by the default ranking. */
export function suggestByScorer(options: RankingOptions): typeof suggest {
  const measure = measureOf(options);
  return (index, key, { limit, offensive }) => {
    // Folding can lengthen a term past any stored key.
    if (key.length > MAX_TERM_LENGTH) return [];
    const { ranked, typed, known } = rankTerm(index, key, { limit: Infinity, offensive });
    const pool = [
      ...ranked.map(({ candidate }) => candidate),
      ...widePool(typed.lexicon, key, hiddenFlags(offensive)),
    ];
    const seen = new Set([key]);
    const others: Scored[] = [];
    for (const guess of pool) {
      if (seen.has(guess.key)) continue;
      seen.add(guess.key);
      const score = measure(key, guess.key);
      if (score > 0) others.push({ term: guess.term, score: roundScore(score) });
    }
    others.sort((a, b) => b.score - a.score);
    return (known === undefined ? others : [{ term: known, score: 1 }, ...others]).slice(0, limit);
  };
}
