import type { Candidate } from '../candidates/candidate.js';
import type { WordEvidence } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Setting } from './setting.js';
import type { Feature } from './weights.js';

/** A typed word, and all that is known around it. */
export interface Typed {
  key: string;
  lexicon: Lexicon;
  evidence: WordEvidence;
  /** What may have been meant by it. */
  candidates: readonly Candidate[];
  /** The keys of those for which a list of misspellings has it. Only a text's words are looked up. */
  listedFor?: readonly string[];
  setting?: Setting;
  /** Given for a known word in a text, and for two words that may be one. */
  known?: { rarity: number };
}

/**
 * One explanation of a typed word: a candidate was meant, the word is right `asTyped`, or it is
 * `untraced`, which is a slip for a word that is not among the candidates.
 */
export type Hypothesis = Candidate | 'asTyped' | 'untraced';

/** Receives each feature that applies, with its value. The value is 1 if it is left out. */
export type Note = (feature: Feature, value?: number) => void;
