import { roundScore } from '../common/collections.js';
import type { Scored } from '../repository/types.js';
import type { Candidate, Strategy } from './candidates/candidate.js';
import { findCandidates } from './candidates/find-candidates.js';
import { evidenceFor, NO_EVIDENCE } from './evidence/word-evidence.js';
import type { Typed } from './ranking/hypothesis.js';
import { explain, leadAmong, pointsOf, rank, type Ranking } from './ranking/rank.js';
import type { Setting } from './ranking/setting.js';
import { FEATURES } from './ranking/weights.js';
import type { SpellingIndex } from './spelling-index.js';

/** A suggestion, and why it ranks where it does. */
export interface ExplainedSuggestion extends Scored {
  /** How the word was found. */
  strategy: Strategy;
  /**
   * The points that each feature adds. One point more makes a word e (about 2.7) times as likely.
   */
  features: Record<string, number>;
  /**
   * For an unknown term, the score and features of its being right as it was typed. Every
   * suggestion competes with this.
   */
  asTyped?: { score: number; features: Record<string, number> };
}

export interface SuggestionSettings {
  limit: number;
  offensive: boolean;
  explain?: boolean;
  isLowerCase?: boolean;
}

export interface TermRanking extends Ranking {
  typed: Typed;
  /** How the term is spelt, if it is a known word. */
  known?: string;
}

/** Ranks what may have been meant by a term that stands alone. */
export function rankTerm(
  index: SpellingIndex,
  key: string,
  { limit, offensive, isLowerCase }: SuggestionSettings,
  setting?: Setting,
): TermRanking {
  const lexicon = index.lexiconNear([key]);
  const place = lexicon.find(key);
  // Some words are right without being indexed: by a Hunspell rule, or in an overlay.
  const unindexed = place ? undefined : index.words([key]).get(key);
  const isKnown = place !== undefined || unindexed !== undefined;
  const evidence = isKnown ? NO_EVIDENCE : evidenceFor(lexicon, key);
  const typed: Typed = { key, lexicon, evidence, candidates: [], setting };
  const leadOf = limit === 1 ? (found: readonly Candidate[]) => leadAmong(found, typed) : undefined;
  if (!isKnown || !leadOf)
    typed.candidates = findCandidates(index, lexicon, key, {
      offensive,
      isLowerCase,
      leadOf,
    });
  if (!isKnown) {
    const { ranked, asTyped, untraced } = rank(typed);
    return { ranked, asTyped, untraced, typed };
  }

  // A known word is at least as likely as its likeliest rival.
  const points = Math.max(
    FEATURES.rarity.weight *
      (place ? lexicon.rarityAt(place.segment, place.id) : lexicon.rarityOf(unindexed!)),
    ...typed.candidates.map((candidate) => pointsOf(candidate, typed)),
  );
  const known = place ? place.segment.plainSpellingOf(place.id, key) : unindexed!.spellings[0];
  return { ...rank(typed, points), typed, known };
}

function explained({ ranked, asTyped, typed, known }: TermRanking): ExplainedSuggestion[] {
  const others = ranked.map(({ candidate, chance }) => ({
    term: candidate.term,
    score: roundScore(chance),
    strategy: candidate.strategy,
    features: explain(candidate, typed),
  }));
  if (known !== undefined)
    return [{ term: known, score: 1, strategy: 'known', features: {} }, ...others];
  return others.map((each) => ({
    ...each,
    asTyped: { score: roundScore(asTyped), features: explain('asTyped', typed) },
  }));
}

export function scoredSuggestions({ ranked }: Ranking, limit: number): Scored[] {
  return ranked
    .slice(0, limit)
    .map(({ candidate, chance }) => ({ term: candidate.term, score: roundScore(chance) }));
}

/** Each suggestion with the chance that it was meant. A known word comes first itself. */
export function suggest(index: SpellingIndex, key: string, settings: SuggestionSettings): Scored[] {
  const ranking = rankTerm(index, key, settings);
  const { limit } = settings;
  if (settings.explain) return explained(ranking).slice(0, limit);
  if (ranking.known === undefined) return scoredSuggestions(ranking, limit);
  return [{ term: ranking.known, score: 1 }, ...scoredSuggestions(ranking, limit)].slice(0, limit);
}
