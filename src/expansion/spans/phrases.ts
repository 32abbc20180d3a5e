import { groupBy } from '../../common/collections.js';
import type { Words } from '../../repository/indexes.js';
import { singularsOf } from '../../text/plurals.js';
import { tokenize } from '../../text/tokens.js';
import type { Expander, Term } from '../expander.js';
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

const NO_PHRASES = new Map<string | undefined, string[]>();

function phrasesOpenedBy(first: string, lists: Words[]): Map<string | undefined, string[]> {
  const phrases = lists.flatMap((words) => words.phrasesOpenedBy!(first));
  if (phrases.length === 0) return NO_PHRASES;
  return groupBy(phrases, (phrase) => tokenize(phrase.slice(first.length))[0]?.term);
}

function singularsOfTerm(term: Term, { profile }: Expander): string[] {
  return (term.singulars ??= singularsOf(term.key, profile));
}

/** How the gap between two tokens may be written inside a phrase's key. */
function separatorsFor(gap: string): string[] {
  if (SPACES.test(gap)) return [' ', '-'];
  if (gap === '-') return ['-', ' '];
  return /^[.&/] ?$/.test(gap) ? [gap] : [];
}

/** Adds the runs of words from `first` that could be phrases, shortest first. */
function addCandidates(
  candidates: Phrase[],
  expander: Expander,
  { text, words, terms }: Sentence,
  first: number,
  listed?: readonly string[],
): void {
  const end = listed ? words.length : Math.min(words.length, first + MOST_WORDS_UNLISTED);
  let stems = [terms[first].key];
  for (let last = first + 1; last < end && stems.length > 0; last++) {
    const heads: string[] = [];
    for (const separator of separatorsFor(text.slice(words[last - 1].end, words[last].start)))
      for (const stem of stems) heads.push(stem + separator);
    const endingIn = (word: string): string[] =>
      heads
        .map((head) => head + word)
        .filter((key) => !listed || listed.some((phrase) => phrase.startsWith(key)));
    stems = endingIn(terms[last].key);
    for (const key of stems) candidates.push({ key, first, last, isPlural: false });
    for (const singular of singularsOfTerm(terms[last], expander))
      for (const key of endingIn(singular)) candidates.push({ key, first, last, isPlural: true });
  }
}

/** Every phrase that the dictionary or the thesaurus has, by its first word, shortest first. */
function knownPhrases(expander: Expander, sentence: Sentence): Phrase[] {
  const { terms } = sentence;
  const lists = expander.wordsOfEach([]);
  const canList = lists.every((words) => words.phrasesOpenedBy !== undefined);
  const candidates: Phrase[] = [];
  for (let first = 0; first + 1 < terms.length; first++) {
    let listed: string[] | undefined;
    if (canList) {
      const bySecond = (terms[first].phrases ??= phrasesOpenedBy(terms[first].key, lists));
      if (bySecond === NO_PHRASES) continue;
      listed = bySecond.get(terms[first + 1].key);
      for (const singular of singularsOfTerm(terms[first + 1], expander)) {
        const more = bySecond.get(singular);
        if (more) listed = more.concat(listed ?? []);
      }
      if (!listed) continue;
    }
    addCandidates(candidates, expander, sentence, first, listed);
  }
  const known = expander.wordsOfEach(candidates.map(({ key }) => key));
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
