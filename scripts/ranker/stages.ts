import { FEATURES, type Example, type SetName } from './examples.js';
import { fit, type Fit } from './softmax.js';

/*
 * Which word was meant is fitted first, on slips alone. Whether to leave a word is fitted after
 * that, so that guarding right text cannot disturb the order of suggestions.
 *
 * How much an example of each set counts was set by trial, until the damage to each kind of right
 * text was under its ceiling in docs/benchmarks.md.
 */

const FOR_ORDER: Partial<Record<SetName, number>> = {
  toefl: 10,
  birkbeck: 1.2,
  holbrook: 0.6,
  jfleg: 1,
  bea: 1,
  commits: 1,
  ewt: 1,
  qspell: 0.6,
  planted: 0.25,
  plantedRuns: 0.3,
  untrained: 0.02,
};

const FOR_DECISION: Partial<Record<SetName, number>> = {
  toefl: 0.3,
  birkbeck: 0.1,
  alone: 0.8,
  holbrook: 0.6,
  jfleg: 18,
  bea: 3,
  commits: 20,
  ewt: 2,
  qspell: 1.5,
  prose: 2,
  readmes: 0.8,
  snippets: 0.8,
  planted: 0.4,
  fewPlanted: 0.7,
  plantedQueries: 1,
  plantedRuns: 2.5,
  curated: 0.03,
  coined: 0.4,
  unaided: 0.05,
};

const FOR_REAL_WORDS: Partial<Record<SetName, number>> = {
  jflegWords: 1,
  holbrookWords: 0.25,
  beaWords: 0.5,
  commitsWords: 1,
  ewtWords: 1,
  qspellWords: 0.5,
  proseWords: 1,
  sentenceWords: 1,
  joins: 1,
  plantedJoins: 0.05,
  readmeWords: 0.3,
  plantedWords: 0.1,
};

/** A known word that was a slip counts this many times, as whoever asks for `realWords` wants it found. */
const REAL_SLIP_WEIGHT = 2;

function slipsAmong(examples: Example[]): Example[] {
  return examples.flatMap((example) => {
    const { set, hypotheses, options, chosen } = example;
    const weight = FOR_ORDER[set];
    if (weight === undefined || hypotheses[chosen] === 'asTyped') return [];
    // It is always the last, so no other option moves.
    return { ...example, weight, options: options.filter((_, at) => hypotheses[at] !== 'asTyped') };
  });
}

export function usedIn(examples: Example[]): (feature: number) => boolean {
  const used = new Set<number>();
  for (const { options } of examples)
    for (const { features } of options) for (const feature of features) used.add(feature);
  return (feature) => used.has(feature);
}

export function fitRealWords(examples: Example[], start: number[]): Fit {
  const weighed = examples.map((example) => {
    const isSlip = example.hypotheses[example.chosen] !== 'asTyped';
    const weight = example.weight * FOR_REAL_WORDS[example.set]! * (isSlip ? REAL_SLIP_WEIGHT : 1);
    return { ...example, weight };
  });
  return fit(weighed, start, usedIn(examples));
}

export function fitInStages(examples: Example[], start: number[]): Fit {
  const ofCandidates = FEATURES.map(() => false);
  for (const { hypotheses, options } of examples) {
    options.forEach(({ features }, at) => {
      if (typeof hypotheses[at] !== 'string')
        for (const feature of features) ofCandidates[feature] = true;
    });
  }
  const isUsed = usedIn(examples);
  const order = fit(slipsAmong(examples), start, isUsed);
  const decision = fit(
    examples.map((example) => ({ ...example, weight: FOR_DECISION[example.set] ?? 0 })),
    order.weights.map((weight, feature) => (ofCandidates[feature] ? weight : start[feature])),
    (feature) => isUsed(feature) && !ofCandidates[feature],
  );
  return {
    weights: decision.weights,
    worths: ofCandidates.map((isOrder, feature) => (isOrder ? order : decision).worths[feature]),
  };
}
