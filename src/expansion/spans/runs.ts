import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { isQuantity } from '../../text/units.js';
import type { Expander } from '../expander.js';
import type { TextSpan, WordRange } from './words.js';

/** What engines may keep inside one token. Nothing at all stands between words of Japanese. */
const CONNECTOR = /^(?:[-\u2010\u2011./\\@&:]|_+|::|:\/\/|)$/;
const HYPHENATED = /^[\p{L}\p{M}']+(?:[-\u2010][\p{L}\p{M}']+)+$/u;
const WORD_AND_NUMBER = /^\p{L}+[-\u2010]\p{N}+$/u;
const TWO_WORDS = /^[\p{L}\p{M}]+ [\p{L}\p{M}]+$/u;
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
    const previous = words[place - 1] as TextSpan | undefined;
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

/**
 * Finds words that may be written as one: `wi-fi` as `wifi`, `head phones` as `headphones`, and
 * `128 gb` as `128gb`. Unless it is a known phrase or holds a number, the joined form must be a
 * known word.
 */
export async function findCompounds(
  expander: Expander,
  text: string,
  words: TextSpan[],
  runs: WordRange[],
  phrases: WordRange[],
): Promise<Compound[]> {
  const { fold, stopWords } = expander.analyzer;
  const keyOf = ({ first, last }: WordRange): string =>
    first === last ? words[first].key : fold(text.slice(words[first].start, words[last].end));
  const certain: Compound[] = [];
  const possible: Compound[] = [];
  const propose = (list: Compound[], { first, last }: WordRange, key: string): void => {
    const joined = key.replace(/[- ]/g, '');
    if (joined.length <= MAX_TERM_LENGTH) list.push({ first, last, joined });
  };
  const phraseEnds = new Map(phrases.map(({ first, last }) => [first, last]));
  const keys = runs.map(keyOf);
  runs.forEach((run, place) => {
    const key = keys[place];
    if (run.first < run.last) {
      const isKnownPair = run.last === run.first + 1 && phraseEnds.get(run.first) === run.last;
      if (HYPHENATED.test(key)) propose(isKnownPair ? certain : possible, run, key);
      else if (WORD_AND_NUMBER.test(key) || isQuantity(key.replace('-', '')))
        propose(certain, run, key);
    }
    const next = runs[place + 1] as WordRange | undefined;
    if (!next || !SPACES.test(text.slice(words[run.last].end, words[next.first].start))) return;
    const pair = { first: run.first, last: next.last };
    const parts = [key, keys[place + 1]];
    const spaced = parts.join(' ');
    if (parts.some((part) => stopWords.has(part))) {
      if (phraseEnds.get(pair.first) === pair.last) propose(possible, pair, spaced);
    } else if (DIGIT.test(key[0]) && !DIGIT.test(parts[1][0]) && isQuantity(parts.join(''))) {
      propose(certain, pair, spaced);
    } else if (TWO_WORDS.test(spaced) && parts.every((part) => part.length >= SHORTEST_NEIGHBOUR)) {
      propose(possible, pair, spaced);
    } else if (!parts.every((part) => DIGIT.test(part))) {
      const isBacked =
        phraseEnds.get(pair.first) === pair.last || expander.corpus?.has(parts.join(''));
      if (isBacked || parts.every((part) => part.length > 1 && part.length < SHORTEST_NEIGHBOUR))
        propose(possible, pair, spaced);
    }
  });
  const known = await expander.known.inDictionary(possible.map(({ joined }) => joined));
  const isAWord = ({ joined }: Compound): boolean =>
    !stopWords.has(joined) &&
    (expander.corpus?.has(joined) === true || known.get(joined)?.offensive === false);
  return [...certain, ...possible.filter(isAWord)];
}
