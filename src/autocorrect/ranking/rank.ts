import { compareText } from '../../common/collections.js';
import type { Candidate } from '../candidates/candidate.js';
import type { Lead } from '../candidates/find-candidates.js';
import { describe, describeCandidate, describeInSetting } from './features.js';
import type { Hypothesis, Note, Typed } from './hypothesis.js';

export interface Ranked {
  candidate: Candidate;
  /** The chance that it was meant. */
  chance: number;
}

/** The one decision that suggestions, text and queries share. All its chances add up to 1. */
export interface Ranking {
  /** Likeliest first. */
  ranked: Ranked[];
  /** The chance that the word is right as typed. */
  asTyped: number;
  /** The chance that it is a slip, but for none of the candidates. */
  untraced: number;
}

let total = 0;
const addUp: Note = (feature, value = 1) => {
  total += feature.weight * value;
};

/** The natural log of a hypothesis's odds. Only differences between them mean anything. */
export function pointsOf(hypothesis: Hypothesis, typed: Typed): number {
  total = 0;
  if (typeof hypothesis === 'string' || typed.known) describe(hypothesis, typed, addUp);
  else {
    if (Number.isNaN(hypothesis.ownPoints)) describeCandidate(hypothesis, typed, addUp);
    else total = hypothesis.ownPoints;
    hypothesis.ownPoints = total;
    describeInSetting(hypothesis, typed, addUp);
  }
  return total;
}

/** What each feature adds to those points. */
export function explain(hypothesis: Hypothesis, typed: Typed): Record<string, number> {
  const features: Record<string, number> = {};
  describe(hypothesis, typed, (feature, value = 1) => {
    const points = Math.round(feature.weight * value * 100) / 100;
    if (points !== 0) features[feature.name] = points;
  });
  return features;
}

/** By how many points the best candidate leads the second, and the `untraced` hypothesis. */
export function leadAmong(candidates: readonly Candidate[], typed: Typed): Lead {
  let [best, next] = [-Infinity, -Infinity];
  for (const candidate of candidates) {
    const points = pointsOf(candidate, typed);
    next = Math.max(next, Math.min(best, points));
    best = Math.max(best, points);
  }
  return { overNext: best - next, overUntraced: best - pointsOf('untraced', typed) };
}

/**
 * Turns the points of all hypotheses into chances, by a softmax. Pass `asTyped` to override the
 * points of the word being right.
 */
export function rank(typed: Typed, asTyped = pointsOf('asTyped', typed)): Ranking {
  const { candidates } = typed;
  const untraced = typed.known ? -Infinity : pointsOf('untraced', typed);
  const points = candidates.map((candidate) => pointsOf(candidate, typed));
  const most = Math.max(asTyped, untraced, ...points);
  let sum = Math.exp(asTyped - most) + Math.exp(untraced - most);
  const ranked = candidates.map((candidate, at) => {
    const chance = Math.exp(points[at] - most);
    sum += chance;
    return { candidate, chance };
  });
  for (const each of ranked) each.chance /= sum;
  ranked.sort((a, b) => b.chance - a.chance || compareText(a.candidate.key, b.candidate.key));
  return {
    ranked,
    asTyped: Math.exp(asTyped - most) / sum,
    untraced: Math.exp(untraced - most) / sum,
  };
}
