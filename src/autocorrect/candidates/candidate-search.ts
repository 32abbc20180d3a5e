import { sum } from '../../common/collections.js';
import { MAX_SHORT_PATTERN, ShortPattern } from '../../fuzz/metrics/short-pattern.js';
import type { WordRules } from '../../hunspell/word-rules.js';
import { Channel } from '../channel/channel.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { OFFENSIVE, type Segment } from '../lexicon/segment.js';
import { skeletonOf } from '../lexicon/signatures.js';
import type { Candidate, Strategy } from './candidate.js';

// Shared by all searches, which never overlap because they do not wait.
const pattern = new ShortPattern();
const channel = new Channel();

/** One typed word, ready to be measured against the words of a lexicon. */
export class CandidateSearch {
  readonly lexicon: Lexicon;
  readonly key: string;
  readonly skeleton: string;
  /** Words with these flags are never offered. */
  readonly hidden: number;

  constructor(lexicon: Lexicon, key: string, hidden: number) {
    this.lexicon = lexicon;
    this.key = key;
    this.skeleton = skeletonOf(key);
    this.hidden = hidden;
    pattern.use(key);
    channel.use(lexicon.models.errors, key);
  }

  /** The edit distance to a stretch of text. In very long words, only the start is compared. */
  editsTo(text: string, start: number, length: number): number {
    const distance = pattern.distanceTo(text, start, start + Math.min(length, MAX_SHORT_PATTERN));
    return Math.max(Math.abs(length - this.key.length), distance);
  }

  /** The word with this key, if there is one that may be offered. */
  candidatesFor(key: string, strategy: Strategy): Candidate[] {
    const place = this.lexicon.find(key);
    if (!place || (place.segment.flags[place.id] & this.hidden) !== 0) return [];
    return [this.candidateAt(place.segment, place.id, strategy)];
  }

  /** The same, if a dictionary's rules accept the key. It may be several words. */
  candidatesByRule(key: string, rules: WordRules): Candidate[] {
    const { lexicon } = this;
    if (lexicon.find(key)) return this.candidatesFor(key, 'edit');
    const words = [];
    for (const part of key.split(' ')) {
      const word = lexicon.allows(part) && rules.lookUpOnce(part);
      if (!word || (word.isHidden && (this.hidden & OFFENSIVE) !== 0)) return [];
      words.push(word);
    }
    const letterModel = lexicon.models.wordLetters;
    return [
      {
        key,
        term: words.map(({ spelling }) => spelling).join(' '),
        strategy: 'edit',
        rarity: sum(words, (word) => lexicon.rarityByRule(word)),
        slip: channel.costOf(key, 0, key.length),
        edits: this.editsTo(key, 0, key.length),
        soundsAlike: false,
        letterCost: (letterModel?.costOf(key) ?? 0) / (key.length + 1),
        ownPoints: NaN,
      },
    ];
  }

  candidateAt(segment: Segment, id: number, strategy: Strategy): Candidate {
    const { text, starts } = segment.keys;
    const key = segment.keys.at(id);
    return {
      key,
      term: segment.plainSpellingOf(id, key),
      strategy,
      rarity: this.lexicon.rarityAt(segment, id),
      slip: channel.costOf(text, starts[id], starts[id] + key.length),
      edits: this.editsTo(text, starts[id], key.length),
      soundsAlike: strategy === 'sound',
      letterCost: this.lexicon.letterCostAt(segment, id, key),
      ownPoints: NaN,
    };
  }
}
