import type { WordIndex } from '../repository/indexes.js';
import type { PartOfSpeech } from '../repository/types.js';

export interface PronunciationRow {
  key: string;
  pronunciation: string;
  /** Empty where the word is said so in any of its uses. */
  partsOfSpeech: PartOfSpeech[];
}

/** A key's rows come together, the usual one first. Blocked keys have none. */
export interface SoundIndex extends WordIndex {
  pronunciationsOf(key: string): Promise<PronunciationRow[]>;
  /** Every row, in batches. */
  allPronunciations(): AsyncIterable<PronunciationRow[]>;
}
