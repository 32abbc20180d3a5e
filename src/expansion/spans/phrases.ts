import { hashed, joinedHash, type HashedKey } from '../../autocorrect/lexicon/key-filter.js';
import { distinct, groupBy } from '../../common/collections.js';
import type { Expander } from '../expander.js';
import type { Term } from '../term.js';
import type { TextSpan, WordRange } from './words.js';

/** A known phrase, and the key under which it is known. */
export interface Phrase extends WordRange {
  key: string;
  /** The text has the plural of that key. */
  isPlural: boolean;
}

interface Sentence {
  text: string;
  words: TextSpan[];
  /** The words as they were meant. */
  terms: Term[];
}

/** An index that cannot list its phrases is asked about runs of this many words at most. */
const MOST_WORDS_UNLISTED = 4;

const SPACES = /^[ \t\u00a0_]*$/;

/** The first words of a key. */
interface Stem {
  key: string;
  hash: number;
}

const [SPACE, HYPHEN] = [' ', '-'].map(hashed);
const FOR_SPACES = [SPACE, HYPHEN];
const FOR_HYPHEN = [HYPHEN, SPACE];
const NOTHING: never[] = [];

/** How the gap between two words may be written inside a phrase's key. */
function separatorsFor(text: string, before: TextSpan, after: TextSpan): HashedKey[] {
  const gap = text.slice(before.end, after.start);
  if (gap === ' ' || SPACES.test(gap)) return FOR_SPACES;
  if (gap === '-') return FOR_HYPHEN;
  return /^[.&/] ?$/.test(gap) ? [hashed(gap)] : NOTHING;
}

/** Adds the runs of words from `first` that could be phrases, shortest first. */
function addCandidates(
  candidates: Phrase[],
  expander: Expander,
  { text, words, terms }: Sentence,
  first: number,
): void {
  const end = expander.lexicons
    ? words.length
    : Math.min(words.length, first + MOST_WORDS_UNLISTED);
  let stems: Stem[] = [terms[first]];
  for (let last = first + 1; last < end && stems.length > 0; last++) {
    const separators = separatorsFor(text, words[last - 1], words[last]);
    const longer = stemsEndingIn(terms[last], stems, separators, expander);
    for (const { key } of longer) candidates.push({ key, first, last, isPlural: false });
    for (const singular of terms[last].singulars) {
      for (const { key } of stemsEndingIn(singular, stems, separators, expander))
        candidates.push({ key, first, last, isPlural: true });
    }
    stems = longer;
  }
}

function stemsEndingIn(
  word: HashedKey,
  stems: Stem[],
  separators: HashedKey[],
  expander: Expander,
): Stem[] {
  let longer: Stem[] = NOTHING;
  for (const separator of separators) {
    for (const stem of stems) {
      const hash = joinedHash(joinedHash(stem.hash, separator), word);
      if (expander.mayHave(hash))
        longer = [...longer, { key: stem.key + separator.key + word.key, hash }];
    }
  }
  return longer;
}

/** Every phrase that the dictionary or the thesaurus has, by its first word, shortest first. */
function knownPhrases(expander: Expander, sentence: Sentence): Phrase[] {
  const { dictionary, thesaurus, lexicons } = expander;
  const candidates: Phrase[] = [];
  const { words } = sentence;
  for (let first = 0; first + 1 < words.length; first++) {
    if (words[first].mayJoinNext || words[first].correction || words[first + 1].correction)
      addCandidates(candidates, expander, sentence, first);
  }
  // A Hunspell dictionary accepts any words with hyphens between, which makes them no phrase.
  if (lexicons) return candidates.filter(({ key }) => lexicons.some((words) => words.find(key)));
  const keys = candidates.map(({ key }) => key);
  const known = distinct([dictionary, thesaurus]).map((index) => index.words(keys));
  return candidates.filter(({ key }) => known.some((words) => words.has(key)));
}

/**
 * The longest known phrases, from left to right. Only phrases of the user's own sources may
 * overlap.
 *
 * `ice cream cones` gives `ice cream`. `hot dogs in time` gives `hot dogs` and not `in time`, which
 * the dictionary has but which starts with a stop word.
 */
export function findPhrases(expander: Expander, text: string, words: TextSpan[]): Phrase[] {
  const terms = words.map(({ term, correction }) =>
    correction?.replacement ? expander.termOf(correction.replacement) : term,
  );
  const known = knownPhrases(expander, { text, words, terms });

  // `in time` and `the city` are in WordNet, but are seldom what a text means. A user's `the who` is.
  const isDoubtful = ({ first, isPlural }: Phrase): boolean =>
    isPlural ||
    (terms[first].isStopWord &&
      !(expander.profile.nounStopWords.has(terms[first].key) && !terms[first + 1].isStopWord));
  let reach = -1;
  const needOwnSense = known.filter((phrase) => {
    const overlaps = phrase.first <= reach && phrase.last > reach;
    reach = Math.max(reach, phrase.last);
    return overlaps || isDoubtful(phrase);
  });
  const own = expander.withOwnSenses(needOwnSense.map(({ key }) => key));

  const phrases: Phrase[] = [];
  let taken = -1;
  for (const [first, starting] of groupBy(known, (phrase) => phrase.first)) {
    const fitting = starting.filter(
      (phrase) =>
        phrase.last > taken && (own.has(phrase.key) || (first > taken && !isDoubtful(phrase))),
    );
    if (fitting.length === 0) continue;
    const longest = fitting.reduce((best, phrase) => (phrase.last > best.last ? phrase : best));
    phrases.push(longest);
    taken = longest.last;
  }
  return phrases;
}
