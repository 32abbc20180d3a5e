import type { Meanings } from '../meaning/meaning-index.js';
import type { SoundIndex } from '../sound/sound-index.js';
import type { MemberIndex } from '../thesaurus/thesaurus-index.js';

export interface Gloss {
  sense: number;
  definition: string;
  examples: readonly string[];
}

export type Side = 'before' | 'after';

export interface DictionaryIndex extends MemberIndex, SoundIndex {
  /** A sense that is only a synonym rule has no gloss. */
  glossesOf(senses: readonly number[]): readonly Gloss[];
  /** Nothing, if the index cannot list its definitions. */
  meanings(): Promise<Meanings | undefined>;
  /** The keys counted on one side of a key, each with the pair's share of running text. */
  neighboursOf?(key: string, side: Side): Promise<Map<string, number>>;
  /** The definitions and examples of some senses in which a word begins with the key. It scans. */
  glossTextsWith?(key: string): Promise<string[]>;
}
