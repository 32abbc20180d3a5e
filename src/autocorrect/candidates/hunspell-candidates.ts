import { distinct } from '../../common/collections.js';
import { replacedOnce } from '../../hunspell/replacements.js';
import type { WordRules } from '../../hunspell/word-rules.js';
import { LetterRuns } from '../lexicon/letter-runs.js';
import type { Candidate } from './candidate.js';
import type { CandidateSearch } from './candidate-search.js';

/** Each guess costs a check that is quadratic in its length. German's longest words have about 40 letters. */
const LONGEST_KEY = 48;

/**
 * Of the spellings one edit away, only so many are checked: those that look most like words. If none
 * is a word, the first few are edited again. Both trade time for reach, and were set by hand.
 */
const MOST_GUESSES = 100;
const EDITED_AGAIN = 6;

/** Spellings that differ from the key only in related letters. */
const MOST_RELATED = 60;

/**
 * The cost of a slip that the dictionary lists in `REP` or `MAP`. An untrained error model gives
 * others 7.
 */
const LISTED_SLIP = 1.5;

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

function withLostMark(key: string, mark: string): string[] {
  return Array.from(
    { length: key.length - 1 },
    (_, at) => key.slice(0, at + 1) + mark + key.slice(at + 1),
  );
}

/** The French dictionary has `c'` and `est`, but not `c'est`. */
function elided(key: string, search: CandidateSearch, rules: WordRules): Candidate[] {
  const clitic = key.slice(0, key.indexOf("'") + 1);
  if (!search.lexicon.find(clitic)) return [];
  return search
    .candidatesByRule(key.slice(clitic.length), rules)
    .map((word) => ({ ...word, key, term: clitic + word.term, edits: 1, slip: LISTED_SLIP }));
}

function likeliestEditsOf(keys: string[], { lexicon }: CandidateSearch): string[] {
  const lists = lexicon.segments.map((segment) => LetterRuns.of(segment));
  const letters = distinct(lists.flatMap((list) => list.letters));
  const edits = new Set<string>();
  for (const key of keys) {
    for (let at = 0; at < key.length; at++) {
      edits.add(key.slice(0, at) + key.slice(at + 1));
      edits.add(key.slice(0, at) + key.charAt(at + 1) + key[at] + key.slice(at + 2));
    }
  }
  for (const letter of letters) {
    for (const key of keys) {
      for (let at = 0; at <= key.length; at++) {
        edits.add(key.slice(0, at) + letter + key.slice(at));
        edits.add(key.slice(0, at) + letter + key.slice(at + 1));
      }
    }
  }
  return Array.from(edits, (guess) => ({ guess, unseen: LetterRuns.unseenIn(guess, lists) }))
    .sort((a, b) => a.unseen - b.unseen)
    .slice(0, MOST_GUESSES)
    .map(({ guess }) => guess);
}

/**
 * What a Hunspell dictionary accepts near a key, whether or not the index has it: by its `REP` and
 * `MAP` tables, and by an edit or two anywhere, as in the second half of `Flugzeog`.
 */
export function hunspellCandidates(search: CandidateSearch, rules: WordRules): Candidate[] {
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
      // A trained error model gives a better cost than this fixed one.
      if (!search.lexicon.goesByRules) return candidate;
      const slip = Math.min(candidate.slip, LISTED_SLIP);
      return { ...candidate, strategy: 'listedSlip', slip, edits: 1 };
    });
  const guesses = likeliestEditsOf([key], search);
  const withMarks = withLostMark(key, "'")
    .flatMap((guess) => check(guess).at(0) ?? elided(guess, search, rules))
    .map((candidate): Candidate => ({ ...candidate, strategy: 'sameLetters' }));
  const found = [...listed, ...withMarks, ...guesses.flatMap(check)];
  if (found.length === 0)
    found.push(...likeliestEditsOf(guesses.slice(0, EDITED_AGAIN), search).flatMap(check));
  // Without counts, `splits` cannot tell a short word from a rare one.
  return search.lexicon.goesByRules
    ? found.concat(withLostMark(key, ' ').slice(1, -1).flatMap(check))
    : found;
}
