import type { CommonWord } from '../lexicon/lexicon.js';
import type { Candidate } from './candidate.js';
import type { CandidateSearch } from './candidate-search.js';

/** By length, the rarest that a part may be: nearly any one or two letters are some rare word. */
const RAREST_PART = [0, 6.5, 8.5, 12];
const RAREST_LONG_PART = 15;

/** The likeliest sequence of words for the start of a key, as a list linked from its last word. */
interface Chain {
  rarity: number;
  last: CommonWord;
  before?: Chain;
}

/**
 * Splits a key into the likeliest sequence of common words, by dynamic programming. In
 * `wheredoyoulive`, the best chain that ends after 5 letters is `where`. It is extended by each
 * word that starts there, such as `do`, and so on until `where do you live` reaches the end.
 */
export function splits({ lexicon, key, hidden }: CandidateSearch): Candidate[] {
  const chains = new Array<Chain | undefined>(key.length + 1);
  for (let start = 0; start < key.length; start++) {
    const before = chains[start];
    if (start > 0 && !before) continue;
    for (const last of lexicon.commonWordsAt(key, start)) {
      const { segment, id, length } = last;
      if (length === key.length || (segment.flags[id] & hidden) !== 0) continue;
      if (last.rarity > (RAREST_PART[length] ?? RAREST_LONG_PART)) continue;
      const rarity = (before?.rarity ?? 0) + last.rarity;
      if (rarity < (chains[start + length]?.rarity ?? Infinity))
        chains[start + length] = { rarity, last, before };
    }
  }

  const whole = chains[key.length];
  if (!whole) return [];
  const keys: string[] = [];
  const terms: string[] = [];
  for (let chain: Chain | undefined = whole; chain; chain = chain.before) {
    const { segment, id } = chain.last;
    keys.unshift(segment.keys.at(id));
    terms.unshift(segment.plainSpellingOf(id, keys[0]));
  }
  return [
    {
      key: keys.join(' '),
      term: terms.join(' '),
      strategy: 'split',
      rarity: whole.rarity,
      slip: 0,
      edits: keys.length - 1,
      soundsAlike: false,
      letterCost: 0,
      ownPoints: NaN,
    },
  ];
}
