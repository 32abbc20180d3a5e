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
  /** In an overlay, the index beneath. All its overlays share the words that are read from it. */
  readonly beneath?: SoundIndex;
  pronunciationsOf(key: string): readonly PronunciationRow[];
  /** Every row, in batches. */
  allPronunciations(): AsyncIterable<PronunciationRow[]>;
}
