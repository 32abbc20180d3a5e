// The company that a word keeps: in the counted word pairs, and in definitions and their examples.
import { compareText, sum } from '../../common/collections.js';
import { Pacer } from '../../common/pacer.js';
import type { Side } from '../../dictionary/dictionary-index.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { lookUp } from '../../repository/look-up.js';
import type { PartOfSpeech, Scored } from '../../repository/types.js';
import { MAX_RESULTS } from '../limits.js';
import { mapPaced } from '../turns.js';

type Counts = Map<string, number>;

/** The known, inoffensive words, each scored as its share of the best. */
function ranked(
  ds: DictoSaurus,
  counts: Counts,
  valueOf: (count: number, frequency: number) => number = (count) => count,
): Promise<Scored[]> {
  return ds.dictionary.access.read(async (index) => {
    const words = await index.words([...counts.keys()]);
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
  ds: DictoSaurus,
  term: string,
  pick: (tokens: string[], at: number) => (string | undefined)[],
): Promise<Counts> {
  const { fold, stopWords } = ds.configuration;
  const texts = await lookUp(
    ds.dictionary.access,
    term,
    async (index, key) => (await index.glossTextsWith?.(key)) ?? [],
  );
  const forms = new Set([term, ...(await ds.inflectionsOf(term))].map(fold));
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

/** Model-labelled. English's pairs were counted on the web, where these mark pornographic spam. */
const SPAM = new Set(
  `porn porno sex sexy xxx nude nudes naked topless teen teens preteen lolita lesbian lesbians gay
  ass butt pussy cum cock cocks dick tits boobs busty anal hardcore erotic incest rape bondage horny
  babe babes milf milfs thong thongs panties upskirt voyeur fetish hentai shemale slut sluts
  bestiality masturbation masturbating orgy orgasm penis interracial spanking`.split(/\s+/),
);

/** Past this share of spam, a word's other pairs are spam too. Chosen by reading the lists. */
const MOST_SPAM = 0.05;

/** Undefined where spam has spoilt them. */
async function inPairs(ds: DictoSaurus, term: string, side: Side): Promise<Scored[] | undefined> {
  const counts = await lookUp(
    ds.dictionary.access,
    term,
    async (index, key) => (await index.neighboursOf?.(key, side)) ?? new Map<string, number>(),
  );
  const spam = sum(counts, ([key, count]) => (SPAM.has(key) ? count : 0));
  if (
    spam > MOST_SPAM * sum(counts.values(), (count) => count) ||
    SPAM.has(ds.configuration.fold(term))
  )
    return undefined;
  return ranked(ds, new Map([...counts].filter(([key]) => !SPAM.has(key))));
}

async function inGlosses(ds: DictoSaurus, term: string, side: Side): Promise<Scored[]> {
  const step = side === 'after' ? 1 : -1;
  return ranked(ds, await countInGlosses(ds, term, (tokens, at) => [tokens[at + step]]));
}

/** The words that often come just before or after a word, commonest first. */
export async function neighboursOf(ds: DictoSaurus, term: string, side: Side): Promise<Scored[]> {
  return (await inPairs(ds, term, side)) ?? inGlosses(ds, term, side);
}

/** The neighbours whose first sense has a part of speech. The pairs alone have few for most words. */
export async function neighboursAs(
  ds: DictoSaurus,
  term: string,
  side: Side,
  partOfSpeech: PartOfSpeech,
): Promise<Scored[]> {
  const neighbours = [
    ...(await inGlosses(ds, term, side)),
    ...((await inPairs(ds, term, side)) ?? []),
  ];
  const both: Counts = new Map();
  for (const { term: key, score } of neighbours)
    if (!ds.configuration.stopWords.has(key)) both.set(key, (both.get(key) ?? 0) + score);
  const candidates = (await ranked(ds, both)).slice(0, MAX_RESULTS);
  const senses = await mapPaced(candidates, (each) => ds.definitionsOf(each.term, { limit: 1 }));
  return candidates.filter((_, at) => senses[at][0]?.partOfSpeech === partOfSpeech);
}

/** The words that share glosses with a word more than once, and more than their frequency explains. */
export async function associatesOf(ds: DictoSaurus, term: string): Promise<Scored[]> {
  const counts = await countInGlosses(ds, term, (tokens) => tokens);
  const repeated = new Map([...counts].filter(([, count]) => count > 1));
  return ranked(
    ds,
    repeated,
    (count, frequency) => (count - 1) * Math.log1p(1e-4 / (frequency + 1e-6)),
  );
}
