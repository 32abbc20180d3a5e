import { writeLike } from '../../text/casing.js';
import { scriptTestFor } from '../../text/scripts.js';
import type { Scored } from '../../types.js';
import { isAccountedFor } from '../evidence/word-evidence.js';
import { isFarFetched, isSafe } from '../ranking/safeguards.js';
import { scoredSuggestions } from '../suggestions.js';
import type { Judgement } from './judgement.js';

export interface Verdict {
  /** Null when the word is only reported. */
  replacement: string | null;
  suggestions: Scored[];
}

/** A report costs a reader a glance, and a missed slip more: one slip in five reports is worth it. */
const SURELY_RIGHT = 0.8;

/** Known words are so many that one is reported only if it is about as likely wrong as right. */
const RIGHT_KNOWN_WORD = 0.6;

/**
 * A far-fetched word replaces another only if that has this much less of a chance to be right.
 * It costs under half a point of the errors fixed in learners' sentences.
 */
const FAR_FETCHED_DOUBT = 0.1;

/** What to do about a word. Undefined leaves it alone, as a name or a word in use. */
export function verdictOn(
  { suspect, typed, ranking }: Judgement,
  { threshold, limit }: { threshold: number; limit: number },
): Verdict | undefined {
  const { language } = typed.lexicon;
  const best = ranking.ranked.at(0);
  if (typed.known && ranking.asTyped > RIGHT_KNOWN_WORD) return undefined;
  const script = scriptTestFor(language);
  if (!script.test(typed.key) && (!best || script.test(best.candidate.key))) return undefined;

  const write = writeLike(suspect.term, language);
  const isSure =
    best &&
    best.chance >= threshold &&
    isSafe(best.candidate, typed) &&
    !(isFarFetched(best.candidate, typed) && ranking.asTyped > (1 - threshold) * FAR_FETCHED_DOUBT);
  // A word in lower case that nothing accounts for is worth a look, however far it is from any other.
  const isExcused = suspect.capitals !== 'none' || isAccountedFor(typed.evidence);
  if (!isSure && isExcused && ranking.asTyped >= SURELY_RIGHT) return undefined;
  return {
    replacement: isSure ? write(best.candidate.term) : null,
    suggestions: scoredSuggestions(ranking, limit).map(({ term, score }) => ({
      term: write(term),
      score,
    })),
  };
}
