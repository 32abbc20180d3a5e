import { distinct } from '../../collections.js';
import { replacedOnce } from '../../hunspell/replacements.js';
import type { WordRules } from '../../hunspell/word-rules.js';
import { LetterTriples } from '../lexicon/letter-triples.js';
import type { Candidate } from './candidate.js';
import type { Search } from './search.js';

/** Each guess costs a check that is quadratic in its length. German's longest words have about 40 letters. */
const LONGEST_KEY = 48;

/** Guesses with letters that no indexed word has side by side are tried only up to this many. */
const MOST_ODD_GUESSES = 300;

/** Spellings that differ from the key only in related letters. */
const MOST_RELATED = 200;

/** What a slip costs that the dictionary itself expects. Any other edit costs 7 until some are learnt. */
const LISTED_SLIP = 4;

/** A hyphen at either end marks a fragment. */
const WHOLE_WORD = /^[^- ](?:.*[^- ])?$/;

function withRelatedLetters(key: string, rules: WordRules): string[] {
  const { relatedLetters } = rules;
  const spellings = new Set([key]);
  // A set visits what is added to it, so those with fewest changes come first.
  for (const spelling of spellings) {
    if (spellings.size > MOST_RELATED) break;
    for (const other of replacedOnce(spelling, relatedLetters)) spellings.add(other);
  }
  return [...spellings].slice(1, 1 + MOST_RELATED);
}

/** The spellings that are one edit away, by how many unseen triples the edit brings. */
function editsOf({ key, lexicon }: Search): string[][] {
  const lists = lexicon.segments.map((segment) => LetterTriples.of(segment));
  const letters = distinct(lists.flatMap((list) => list.letters));
  const byOddness: string[][] = [[], [], [], []];
  for (let at = 0; at <= key.length; at++) {
    const [head, tail] = [key.slice(0, at), key.slice(at)];
    if (tail.length > 0) byOddness[0].push(head + tail.slice(1));
    if (tail.length > 1) byOddness[0].push(head + tail[1] + tail[0] + tail.slice(2));
    for (const letter of letters) {
      for (const rest of tail ? [tail, tail.slice(1)] : [tail]) {
        const guess = head + letter + rest;
        byOddness[LetterTriples.unseenAround(lists, guess, at)].push(guess);
      }
    }
  }
  return byOddness;
}

/**
 * What a Hunspell dictionary accepts near a key, whether or not the index has it: by its `REP` and
 * `MAP` tables, and by one edit anywhere, as in the second half of `Flugzeog`.
 */
export function byRules(search: Search, rules: WordRules): Candidate[] {
  const { key } = search;
  if (key.length > LONGEST_KEY) return [];
  const tried = new Set([key]);
  const check = (guess: string): Candidate[] => {
    if (tried.size === tried.add(guess).size || !WHOLE_WORD.test(guess)) return [];
    return search.candidatesByRule(guess, rules);
  };
  const listed = [...replacedOnce(key, rules.slips), ...withRelatedLetters(key, rules)]
    .flatMap(check)
    .map((candidate): Candidate => {
      const slip = Math.min(candidate.slip, LISTED_SLIP);
      return { ...candidate, strategy: 'listedSlip', slip, edits: 1 };
    });
  const [plausible, ...odd] = editsOf(search);
  const found = listed.concat(plausible.flatMap(check));
  return found.length > 0 ? found : odd.flat().slice(0, MOST_ODD_GUESSES).flatMap(check);
}
