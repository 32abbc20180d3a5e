import type { Candidate } from './candidates.js';

/** Points for each feature. `npm run fit:meaning` prints them. */
export const WEIGHTS: Candidate['features'] = {
  sharedStems: 2.06,
  likeness: 8.28,
  linkedLikeness: 2.56,
  cluesMet: 3.19,
  definitionMet: 0.4,
  expectedPart: 2.08,
  familiarity: 0.4,
  usualSense: 0.32,
  wordLikeness: 1.21,
  repeats: -2.94,
  phrase: -3,
  name: -3,
};
