import { distinct } from '../../common/collections.js';
import type { Candidate } from '../candidates/candidate.js';
import { NearWords, type Breadth } from '../candidates/near-words.js';
import { withSameLetters } from '../candidates/same-letters.js';
import { CandidateSearch } from '../candidates/candidate-search.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { hiddenFlags } from '../lexicon/segment.js';

const BREADTH: Breadth = { byEdits: 10, bySound: 5, byGrams: 0, margin: 9 };

/**
 * The most by which a rival's slip cost may exceed its advantage in frequency. Beyond this, no
 * neighbours were seen to make it win.
 */
const REACH = 7;
const MOST_RIVALS = 5;

/** One use in 100,000 words. Commoner words, such as `ill` and `well`, are seldom lost contractions. */
const RARE_WORD = 11.5;

/** The words that a known word may be a slip for. */
export function rivalsOf(lexicon: Lexicon, key: string, rarity: number): Candidate[] {
  const { confusables, confusions } = lexicon.profile;
  const search = new CandidateSearch(lexicon, key, hiddenFlags(false));
  const listed = distinct([
    ...confusables.filter((set) => set.includes(key)).flat(),
    ...confusions.filter(({ typed }) => typed === key).map(({ meant }) => meant.toLowerCase()),
  ]).flatMap((other) => (other === key ? [] : search.candidatesFor(other, 'confusable')));

  // No pair with an apostrophe has been counted, so only a rule can speak against such a word.
  if (key.includes("'")) return listed;

  const near = new NearWords(search, BREADTH);
  const withApostrophe =
    rarity > RARE_WORD ? withSameLetters(search).filter((other) => other.key.includes("'")) : [];
  const costOf = (other: Candidate): number => other.slip + other.rarity - rarity;
  const found = [...withApostrophe, ...near.byEdits(), ...near.bySoundAndLetters()]
    .filter((other) => other.edits <= (other.soundsAlike ? 2 : 1) && costOf(other) < REACH)
    // A name is never suggested in place of an ordinary word.
    .filter(
      (other) =>
        other.strategy === 'sameLetters' || (other.term === other.key && !other.key.includes("'")),
    )
    .sort((a, b) => costOf(a) - costOf(b))
    .slice(0, MOST_RIVALS);
  const all = [...found.filter(({ strategy }) => strategy === 'sameLetters'), ...listed, ...found];
  return all.filter((other, at) => all.findIndex(({ key }) => key === other.key) === at);
}
