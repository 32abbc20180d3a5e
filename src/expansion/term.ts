import { hashed, type HashedKey } from '../autocorrect/lexicon/key-filter.js';
import { detached } from '../common/collections.js';
import type { Scored } from '../repository/types.js';
import type { Analyzer } from '../text/analyzer.js';
import type { LanguageProfile } from '../text/languages/profile.js';
import { singularsOf } from '../text/plurals.js';

const NO_SINGULARS: never[] = [];
const LETTERS = /^[\p{L}\p{M}]+$/u;

/**
 * A group's alternatives, as a term, a score in millionths and a kind for each. One flat array of
 * strings and small integers costs a fraction of the memory, and of the cache misses, of objects.
 */
export type Finished = (string | number)[];

/** A word or phrase as a text has it, and what has been worked out about it so far. */
export class Term implements HashedKey {
  readonly text: string;
  readonly key: string;
  readonly isStopWord: boolean;
  readonly isLetters: boolean;
  /** Its key has no mark or space inside, so that it hashes alike when it is closed up. */
  readonly isClosedUp: boolean;
  readonly hash: number = 0;
  readonly shift: number = 0;
  /** The words that it would be the regular plural of. */
  readonly singulars: readonly HashedKey[];
  /** What is looked up for it as a word. */
  lookUp?: string;
  /** Its group as a word that stands alone, and as one inside a phrase. */
  alone?: Finished;
  inPhrase?: Finished;
  /** Its group as several words, and how those were read. */
  joined?: { lookUp: string; joined?: string; finished: Finished };
  /** The word of the corpus that it may be a slip for. */
  commonerWord?: Scored | false;

  constructor(text: string, { fold, stopWords }: Analyzer, profile: LanguageProfile) {
    this.text = detached(text);
    this.key = fold(this.text);
    this.isStopWord = stopWords.has(this.key);
    this.isLetters = LETTERS.test(this.key);
    this.isClosedUp = this.isLetters || !/[\0-/]/.test(this.key);
    ({ hash: this.hash, shift: this.shift } = hashed(this.key));
    const singulars = singularsOf(this.key, profile);
    this.singulars = singulars.length > 0 ? singulars.map(hashed) : NO_SINGULARS;
  }
}
