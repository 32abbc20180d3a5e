// The words that go with a word: in the counted word pairs, and in definitions and their examples.
import { checkChoice, checkLimit, checkOptions, checkTerm } from '../common/arguments.js';
import { compareText, roundScore } from '../common/collections.js';
import { Pacer } from '../common/pacer.js';
import { whenFetched } from '../common/steps.js';
import { checkPartOfSpeech, DEFAULT_LIMIT } from '../repository/look-up.js';
import type { PartOfSpeech, Scored } from '../repository/types.js';
import type { Side } from './dictionary-index.js';
import type { Dictionary } from './dictionary.js';

export const SIDES = ['before', 'after'] as const;

/** Options of `collocatesOf`. */
export interface CollocateOptions {
  /**
   * Give only words that come just before the term, or just after it. By default, words on its
   * topic are given.
   */
  side?: 'before' | 'after';
  /** Only words whose commonest sense has this part of speech. */
  partOfSpeech?: PartOfSpeech;
  /** The most words to give. The default is 10. */
  limit?: number;
}

/** The part of speech is looked up for this many of the best words, and for so many at a time. */
const MOST_CANDIDATES = 1000;
const CANDIDATES_AT_ONCE = 16;

type Counts = Map<string, number>;

/** The known, inoffensive words, each scored as its share of the best. */
function ranked(
  dictionary: Dictionary,
  counts: Counts,
  valueOf: (count: number, frequency: number) => number = (count) => count,
): Promise<Scored[]> {
  return dictionary.access.readAsync(async (index) => {
    const words = await whenFetched(() => index.words([...counts.keys()]));
    const found = [...counts].flatMap(([key, count]) => {
      const word = words.get(key);
      return word && !word.offensive ? { term: key, score: valueOf(count, word.frequency) } : [];
    });
    found.sort((a, b) => b.score - a.score || compareText(a.term, b.term));
    return found.map(({ term, score }) => ({ term, score: score / found[0].score }));
  });
}

/** Counts the words that `pick` takes from each gloss that holds the term. Marks are tokens too. */
async function countInGlosses(
  dictionary: Dictionary,
  term: string,
  pick: (tokens: string[], at: number) => (string | undefined)[],
): Promise<Counts> {
  const { fold, stopWords } = dictionary.access.analyzer;
  const texts = await dictionary.access.readAsync(
    async (index) => (await index.glossTextsWith?.(fold(term))) ?? [],
  );
  const forms = new Set([term, ...(await dictionary.inflectionsOf(term))].map(fold));
  const counts: Counts = new Map();
  const pacer = new Pacer();
  for (const text of texts) {
    if (pacer.isDue) await pacer.pause();
    const tokens = fold(text).match(/[\p{L}\p{M}'-]+|\S/gu) ?? [];
    const at = tokens.findIndex((token) => forms.has(token));
    for (const key of new Set(at < 0 ? [] : pick(tokens, at)))
      if (key && /\p{L}/u.test(key) && !forms.has(key) && !stopWords.has(key))
        counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** The words that often come just before or after a word, commonest first. */
async function neighboursOf(dictionary: Dictionary, term: string, side: Side): Promise<Scored[]> {
  const key = dictionary.access.analyzer.fold(term);
  const counts = await dictionary.access.readAsync(
    async (index) => (await index.neighboursOf?.(key, side)) ?? new Map<string, number>(),
  );
  return ranked(dictionary, counts);
}

async function inGlosses(dictionary: Dictionary, term: string, side: Side): Promise<Scored[]> {
  const step = side === 'after' ? 1 : -1;
  return ranked(
    dictionary,
    await countInGlosses(dictionary, term, (tokens, at) => [tokens[at + step]]),
  );
}

/** Neighbours from both sources, without stop words. The pairs alone have few for most words. */
async function contentNeighboursOf(
  dictionary: Dictionary,
  term: string,
  side: Side,
): Promise<Scored[]> {
  const neighbours = [
    ...(await inGlosses(dictionary, term, side)),
    ...(await neighboursOf(dictionary, term, side)),
  ];
  const both: Counts = new Map();
  for (const { term: key, score } of neighbours)
    if (!dictionary.access.analyzer.stopWords.has(key)) both.set(key, (both.get(key) ?? 0) + score);
  return ranked(dictionary, both);
}

async function withPartOfSpeech(
  dictionary: Dictionary,
  words: Scored[],
  partOfSpeech: PartOfSpeech,
  limit: number,
): Promise<Scored[]> {
  const candidates = words.slice(0, MOST_CANDIDATES);
  const kept: Scored[] = [];
  const pacer = new Pacer();
  while (candidates.length > 0 && kept.length < limit) {
    const group = candidates.splice(0, CANDIDATES_AT_ONCE);
    const senses = await Promise.all(
      group.map(({ term }) => dictionary.definitionsOf(term, { limit: 1 })),
    );
    kept.push(...group.filter((_, at) => senses[at][0]?.partOfSpeech === partOfSpeech));
    await pacer.pause();
  }
  return kept.slice(0, limit);
}

/** The words that share glosses with a word more than once, and more than their frequency explains. */
async function associatesOf(dictionary: Dictionary, term: string): Promise<Scored[]> {
  const counts = await countInGlosses(dictionary, term, (tokens) => tokens);
  const repeated = new Map([...counts].filter(([, count]) => count > 1));
  return ranked(
    dictionary,
    repeated,
    (count, frequency) => (count - 1) * Math.log1p(1e-4 / (frequency + 1e-6)),
  );
}

export async function collocatesOf(
  dictionary: Dictionary,
  term: string,
  options?: CollocateOptions,
): Promise<Scored[]> {
  const given = checkOptions(options);
  const side = given.side === undefined ? undefined : checkChoice('side', given.side, SIDES);
  const partOfSpeech = checkPartOfSpeech(given.partOfSpeech);
  const limit = checkLimit(given.limit, DEFAULT_LIMIT);
  checkTerm(term);
  const words = await (side === undefined
    ? associatesOf(dictionary, term)
    : (partOfSpeech ? contentNeighboursOf : neighboursOf)(dictionary, term, side));
  const best = partOfSpeech
    ? await withPartOfSpeech(dictionary, words, partOfSpeech, limit)
    : words.slice(0, limit);
  return best.map((word) => ({ ...word, score: roundScore(word.score) }));
}
