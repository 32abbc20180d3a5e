import type { WordFeatures } from './candidates.js';
import type { SenseFeatures } from './shortlist.js';

export type Weights = SenseFeatures & WordFeatures;

/** Points for each feature. `npm run fit:meaning` fits them, but for four that it holds as they are. */
export const WEIGHTS: Weights = {
  sharedStems: 1.89,
  likeness: 7.74,
  linkedLikeness: 2.29,
  cluesMet: 1.34,
  definitionMet: 0.11,
  everyClue: 3,
  headMet: 0.58,
  personMet: 2.67,
  expectedPart: 3.35,
  familiarity: 0.55,
  usualSense: 0.42,
  wordLikeness: 0.97,
  repeats: -2.92,
  phrase: -2,
  name: -2,
};
