import type { Candidate } from '../candidates/candidate.js';
import type { WordEvidence } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { ContextFit, Setting } from './setting.js';
import type { Feature } from './weights.js';

/** A typed word, and all that is known around it. */
export interface Typed {
  key: string;
  lexicon: Lexicon;
  evidence: WordEvidence;
  /** What may have been meant by it. */
  candidates: readonly Candidate[];
  setting?: Setting;
  /** Given if it is a known word in a text, with how it sits there itself. */
  known?: { rarity: number; fit: ContextFit };
}

/** Beside the words that may have been meant: it is right as typed, or no candidate is right. */
export type Hypothesis = Candidate | 'asTyped' | 'untraced';

/** Takes the features that apply. One without a value is 1. */
export type Note = (feature: Feature, value?: number) => void;
