import { checkString, invalidArgument, isIterable } from '../common/arguments.js';
import { compareText, distinct, roundScore, sum } from '../common/collections.js';
import type { Scored } from '../repository/types.js';
import type { Expander } from './expander.js';
import type { ExpansionGroup } from './expansion.js';
import type { Hit } from './options.js';

/* Pseudo-relevance feedback. The constants are those that ranked best on six test collections. */

export const FEEDBACK_HITS = 20;
const TERMS = 30;

/** A hit is weighted by its share of the best score to this power, so only the top few matter. */
const HIT_EXPONENT = 5;

/** The weights of the related terms add up to this share of the query's weight. */
const QUERY_SHARE = 0.8;

/** A term in more than this share of the documents tells nothing, unless they are very few. */
const COMMONEST_SHARE = 0.15;
const FEW_DOCUMENTS = 10;

/** What is read of each hit, in UTF-16 units. */
const LONGEST_HIT = 20_000;

const K1 = 1.2;
const B = 0.75;

/** Without a corpus, a word's document frequency is guessed from texts of this many words. */
const USUAL_LENGTH = 150;
const RAREST_FREQUENCY = 1e-6;

export function checkHits(feedback: unknown): Hit[] {
  if (!isIterable(feedback))
    throw invalidArgument('feedback', 'a list of { text, score }', feedback);
  return [...feedback].slice(0, FEEDBACK_HITS).map((hit, at) => {
    const { text, score } = Object(hit) as Partial<Hit>;
    if (typeof score !== 'number' || !Number.isFinite(score))
      throw invalidArgument(`feedback[${at}].score`, 'a number', score);
    return { text: checkString(`feedback[${at}].text`, text), score };
  });
}

/** Gives each key's inverse document frequency, or 0 for one that is no use as a term. */
function idfsOf(keys: string[], expander: Expander): (key: string) => number {
  const { corpus } = expander;
  if (corpus) {
    const most = Math.max(FEW_DOCUMENTS, COMMONEST_SHARE * corpus.documents);
    return (key) => {
      const documents = corpus.words.get(key)?.documents ?? 0;
      // A term of one document could only find that one again.
      return documents >= 2 && documents <= most ? corpus.idfOf(documents) : 0;
    };
  }
  const words = expander.dictionary.words(keys);
  return (key) => {
    const share = USUAL_LENGTH * Math.max(RAREST_FREQUENCY, words.get(key)?.frequency ?? 0);
    return share <= COMMONEST_SHARE ? -Math.log(share) : 0;
  };
}

/**
 * The terms that the best hits have in common and the query lacks, with weights on the query's
 * scale. A term earns its BM25 weight in each hit, scaled down in the weaker hits.
 *
 * Say `sofa` finds `velvet sofa with cushions` at 10 and `velvet sofa in teal` at 9. The second hit
 * counts 0.9 ** 5 = 0.59. The result is `velvet` 0.38, `cushions` 0.27 and `teal` 0.15, which add
 * up to 0.8 of the one-word query.
 */
export function relatedTerms(hits: Hit[], groups: ExpansionGroup[], expander: Expander): Scored[] {
  const { tokenize, fold, stopWords } = expander.analyzer;
  const { corpus } = expander;
  const documents = hits.map(({ text }) =>
    tokenize(text.slice(0, LONGEST_HIT)).map(({ term }) => fold(term)),
  );
  const asked = new Set(
    groups.flatMap(({ alternatives }) => alternatives.map(({ term }) => fold(term))),
  );
  const isTerm = (key: string): boolean =>
    key.length > 1 && /\p{L}/u.test(key) && !stopWords.has(key) && !asked.has(key);
  const idfOf = idfsOf(distinct(documents.flat()).filter(isTerm), expander);
  const meanLength = corpus
    ? corpus.length / corpus.documents
    : sum(documents, ({ length }) => length) / documents.length;

  const weights = new Map<string, number>();
  documents.forEach((keys, at) => {
    // FTS5's own `bm25()` is negative, and its ratios mean the same.
    const ratio = hits[0].score === 0 ? 1 : hits[at].score / hits[0].score;
    const trust = Math.min(1, Math.max(0, ratio)) ** HIT_EXPONENT;
    const saturation = K1 * (1 - B + (B * keys.length) / meanLength);
    const counts = new Map<string, number>();
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    for (const [key, count] of counts) {
      const weight = isTerm(key) ? (trust * idfOf(key) * count) / (count + saturation) : 0;
      if (weight > 0) weights.set(key, (weights.get(key) ?? 0) + weight);
    }
  });

  const best = [...weights].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0])).slice(0, TERMS);
  const query = sum(groups, ({ stopWord, excluded, weight = 1 }) =>
    stopWord || excluded ? 0 : weight,
  );
  const scale = (QUERY_SHARE * query) / sum(best, ([, weight]) => weight);
  return best.map(([term, weight]) => ({ term, score: roundScore(weight * scale) }));
}
