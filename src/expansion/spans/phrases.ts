import { BoundedCache, distinct, groupBy } from '../../common/collections.js';
import type { Words } from '../../repository/indexes.js';
import { profileOf } from '../../text/languages/index.js';
import { singularsOf } from '../../text/plurals.js';
import { tokenize, type Token } from '../../text/tokens.js';
import type { Expander } from '../expander.js';
import type { WordRange } from './words.js';

/** A known phrase, and the key under which it is known. */
export interface Phrase extends WordRange {
  key: string;
  /** The text has the plural of that key. */
  isPlural: boolean;
}

interface Sentence {
  text: string;
  tokens: Token[];
  keys: string[];
}

/** An index that cannot list its phrases is asked about runs of this many words at most. */
const MOST_WORDS_UNLISTED = 4;
const CACHED_FIRST_WORDS = 150_000;

const SPACES = /^[ \t\u00a0_]*$/;

type BySecondWord = Map<string | undefined, string[]>;
const NO_PHRASES: BySecondWord = new Map();
const phrasesByFirstWord = new WeakMap<Words, BoundedCache<string, BySecondWord>>();

function phrasesOpenedBy(words: Words, first: string): BySecondWord {
  let cache = phrasesByFirstWord.get(words);
  if (!cache) phrasesByFirstWord.set(words, (cache = new BoundedCache(CACHED_FIRST_WORDS)));
  let bySecond = cache.get(first);
  if (!bySecond) {
    const phrases = words.phrasesOpenedBy!(first);
    const secondOf = (phrase: string): string | undefined =>
      tokenize(phrase.slice(first.length))[0]?.term;
    cache.set(first, (bySecond = phrases.length > 0 ? groupBy(phrases, secondOf) : NO_PHRASES));
  }
  return bySecond;
}

/** How the gap between two tokens may be written inside a phrase's key. */
function separatorsFor(gap: string): string[] {
  if (SPACES.test(gap)) return [' ', '-'];
  if (gap === '-') return ['-', ' '];
  return /^[.&/] ?$/.test(gap) ? [gap] : [];
}

/** The runs of tokens from `first` that could be phrases, shortest first. */
function candidatesFrom(
  first: number,
  { text, tokens, keys }: Sentence,
  singulars: string[][],
  listed?: readonly string[],
): Phrase[] {
  const candidates: Phrase[] = [];
  const end = listed ? tokens.length : Math.min(tokens.length, first + MOST_WORDS_UNLISTED);
  let stems = [keys[first]];
  for (let last = first + 1; last < end && stems.length > 0; last++) {
    const separators = separatorsFor(text.slice(tokens[last - 1].end, tokens[last].start));
    const heads = separators.flatMap((separator) => stems.map((stem) => stem + separator));
    const endingIn = (word: string): string[] =>
      heads
        .map((head) => head + word)
        .filter((key) => !listed || listed.some((phrase) => phrase.startsWith(key)));
    stems = endingIn(keys[last]);
    for (const key of stems) candidates.push({ key, first, last, isPlural: false });
    for (const singular of singulars[last])
      for (const key of endingIn(singular)) candidates.push({ key, first, last, isPlural: true });
  }
  return candidates;
}

/** Every phrase that the dictionary or the thesaurus has, by its first word, shortest first. */
async function knownPhrases(expander: Expander, sentence: Sentence): Promise<Phrase[]> {
  const { keys } = sentence;
  const profile = profileOf(expander.analyzer.language);
  const singulars = keys.map((key) => singularsOf(key, profile));
  const lists = distinct(await expander.known.inEachIndex([]));
  const canList = lists.every((words) => words.phrasesOpenedBy !== undefined);
  const candidates: Phrase[] = [];
  for (let first = 0; first + 1 < keys.length; first++) {
    const listed: string[] = [];
    for (const words of canList ? lists : []) {
      const bySecond = phrasesOpenedBy(words, keys[first]);
      if (bySecond.size === 0) continue;
      for (const second of [keys[first + 1], ...singulars[first + 1]])
        for (const phrase of bySecond.get(second) ?? []) listed.push(phrase);
    }
    if (canList && listed.length === 0) continue;
    candidates.push(...candidatesFrom(first, sentence, singulars, canList ? listed : undefined));
  }
  const known = await expander.known.inEachIndex(candidates.map(({ key }) => key));
  return candidates.filter(({ key }) => known.some((words) => words.has(key)));
}

/**
 * The longest known phrases, from left to right. Only phrases of the user's own sources may
 * overlap.
 *
 * `ice cream cones` gives `ice cream`. `hot dogs in time` gives `hot dogs` and not `in time`, which
 * the dictionary has but which starts with a stop word.
 */
export async function findPhrases(expander: Expander, sentence: Sentence): Promise<Phrase[]> {
  const { keys } = sentence;
  const { stopWords, language } = expander.analyzer;
  const { nounStopWords } = profileOf(language);
  const known = await knownPhrases(expander, sentence);

  // `in time` and `the city` are in WordNet, but are seldom what a text means. A user's `the who` is.
  const isDoubtful = ({ first, isPlural }: Phrase): boolean =>
    isPlural ||
    (stopWords.has(keys[first]) &&
      !(nounStopWords.has(keys[first]) && !stopWords.has(keys[first + 1])));
  let reach = -1;
  const needOwnSense = known.filter((phrase) => {
    const overlaps = phrase.first <= reach && phrase.last > reach;
    reach = Math.max(reach, phrase.last);
    return overlaps || isDoubtful(phrase);
  });
  const own = await expander.known.withOwnSenses(needOwnSense.map(({ key }) => key));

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
