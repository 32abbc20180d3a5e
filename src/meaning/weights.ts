import type { WordFeatures } from './candidates.js';
import type { SenseFeatures } from './shortlist.js';

export type FeatureWeights = SenseFeatures & WordFeatures;

/** Points for each feature. `npm run fit:meaning` fits them, but for four that it holds as they are. */
export const WEIGHTS: FeatureWeights = {
  sharedStems: 1.89,
  similarity: 7.74,
  linkedSimilarity: 2.29,
  descriptionCovered: 1.34,
  definitionCovered: 0.11,
  allStemsPresent: 3,
  headMatch: 0.58,
  personMatch: 2.67,
  expectedPart: 3.35,
  familiarity: 0.55,
  usualSense: 0.42,
  wordSimilarity: 0.97,
  repeats: -2.92,
  phrase: -2,
  name: -2,
};
