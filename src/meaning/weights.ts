import type { WordFeatures } from './candidates.js';
import type { SenseFeatures } from './shortlist.js';

export type Weights = SenseFeatures & WordFeatures;

/** Points for each feature. `npm run fit:meaning` fits them, but for four that it holds as they are. */
export const WEIGHTS: Weights = {
  sharedStems: 1.33,
  likeness: 7.21,
  linkedLikeness: 2.57,
  cluesMet: 2.39,
  definitionMet: 0.46,
  everyClue: 3,
  expectedPart: 3.02,
  familiarity: 0.55,
  usualSense: 0.44,
  wordLikeness: 1.15,
  repeats: -2.92,
  phrase: -2,
  name: -2,
};
