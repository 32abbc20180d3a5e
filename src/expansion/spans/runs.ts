import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { isQuantity } from '../../text/units.js';
import type { Expander } from '../expander.js';
import type { Term } from '../term.js';
import type { TextSpan, WordRange } from './words.js';

/** What engines may keep inside one token. Nothing at all stands between words of Japanese. */
const CONNECTOR = /^(?:[-\u2010\u2011./\\@&:]|_+|::|:\/\/|)$/;
const HYPHENATED = /^[\p{L}\p{M}']+(?:[-\u2010][\p{L}\p{M}']+)+$/u;
const WORD_AND_NUMBER = /^\p{L}+[-\u2010]\p{N}+$/u;
const SPACES = /^[ \t\u00a0\u202f]+$/;
const DIGIT = /\d/;

/** Shorter neighbours make a word by chance: `be at`, `us age`. */
const SHORTEST_NEIGHBOUR = 3;

/** Words that may also be written as one. */
export interface Compound extends WordRange {
  joined: string;
}

/**
 * Groups the words that are joined without a space, so `covid-19` and `node.js` are one run each.
 */
export function runsOf(text: string, words: TextSpan[]): WordRange[] {
  const runs: WordRange[] = [];
  words.forEach(({ start, end }, place) => {
    const previous = place > 0 ? words[place - 1] : undefined;
    // A term that is not in the text as written has an empty span, and adjoins nothing.
    const gap =
      previous && previous.start < previous.end && previous.end <= start && start < end
        ? text.slice(previous.end, start)
        : ' ';
    const isInNumber = gap === ',' && DIGIT.test(text[start - 2]) && DIGIT.test(text[start]);
    if (gap !== ' ' && (isInNumber || CONNECTOR.test(gap))) runs[runs.length - 1].last = place;
    else runs.push({ first: place, last: place });
  });
  return runs;
}

function isLongWord({ key, isLetters }: Term): boolean {
  return isLetters && key.length >= SHORTEST_NEIGHBOUR;
}

/**
 * Finds words that may be written as one: `wi-fi` as `wifi`, `head phones` as `headphones`, and
 * `128 gb` as `128gb`. Unless it is a known phrase or holds a number, the joined form must be a
 * known word.
 */
export function findCompounds(
  expander: Expander,
  text: string,
  words: TextSpan[],
  runs: WordRange[],
  phrases: WordRange[],
): Compound[] {
  const { corpus, lexicon } = expander;
  const hasUnlistedWords = !!corpus || !!lexicon?.models.rules;
  const termOf = ({ first, last }: WordRange): Term =>
    first === last
      ? words[first].term
      : expander.termOf(text.slice(words[first].start, words[last].end));
  const certain: Compound[] = [];
  const possible: Compound[] = [];
  const propose = (list: Compound[], first: number, last: number, joined: string): void => {
    if (joined.length <= MAX_TERM_LENGTH) list.push({ first, last, joined });
  };
  const closedUp = (key: string): string => key.replace(/[- ]/g, '');
  const phraseEnds = new Int32Array(words.length);
  for (const { first, last } of phrases) phraseEnds[first] = last;
  const terms = runs.map(termOf);
  runs.forEach(({ first, last }, place) => {
    const term = terms[place];
    const { key } = term;
    if (first < last) {
      const isKnownPair = last === first + 1 && phraseEnds[first] === last;
      if (HYPHENATED.test(key))
        propose(isKnownPair ? certain : possible, first, last, closedUp(key));
      else if (WORD_AND_NUMBER.test(key) || isQuantity(key.replace('-', '')))
        propose(certain, first, last, closedUp(key));
    }
    const next = runs.at(place + 1);
    if (!next) return;
    const gap = text.slice(words[last].end, words[next.first].start);
    if (gap !== ' ' && !SPACES.test(gap)) return;
    const other = terms[place + 1];
    if (term.isStopWord || other.isStopWord) {
      if (phraseEnds[first] === next.last)
        propose(possible, first, next.last, closedUp(key + other.key));
    } else if (isLongWord(term) && isLongWord(other)) {
      if (hasUnlistedWords || words[last].mayJoinNext || first < last || next.first < next.last)
        propose(possible, first, next.last, key + other.key);
    } else if (DIGIT.test(key[0]) && !DIGIT.test(other.key[0]) && isQuantity(key + other.key)) {
      propose(certain, first, next.last, closedUp(key + other.key));
    } else if (!(DIGIT.test(key) && DIGIT.test(other.key))) {
      const isBacked = phraseEnds[first] === next.last || corpus?.has(key + other.key);
      if (
        isBacked ||
        [key, other.key].every(({ length }) => length > 1 && length < SHORTEST_NEIGHBOUR)
      )
        propose(possible, first, next.last, closedUp(key + other.key));
    }
  });
  const known = expander.dictionary.words(possible.map(({ joined }) => joined));
  const isAWord = ({ joined }: Compound): boolean =>
    (known.get(joined)?.offensive === false || corpus?.has(joined) === true) &&
    !expander.analyzer.stopWords.has(joined);
  return [...certain, ...possible.filter(isAWord)];
}
