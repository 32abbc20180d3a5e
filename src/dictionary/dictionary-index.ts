import type { Meanings } from '../meaning/meaning-index.js';
import type { MemberIndex } from '../thesaurus/thesaurus-index.js';
import type { SoundIndex } from '../sound/sound-index.js';

export interface Gloss {
  sense: number;
  definition: string;
  examples: readonly string[];
}

export interface DictionaryIndex extends MemberIndex, SoundIndex {
  /** A sense that is only a synonym rule has no gloss. */
  glossesOf(senses: readonly number[]): Promise<Gloss[]>;
  /** Nothing, if the index cannot list its definitions. */
  meanings(): Promise<Meanings | undefined>;
}
