import type { DictoSaurus } from '../../dictosaurus.js';
import { checkDictoSaurus } from '../check-dictosaurus.js';
import {
  isEmpty,
  isTerm,
  joined,
  NONE,
  booleanQueryOf,
  termsOf,
  wordCount,
  type Condition,
  type BooleanQuery,
  type BoostedTerm,
} from '../query/boolean-query.js';
import { operatorOf, type Expanded, type QueryOptions } from '../query/clauses.js';

/** The part of MiniSearch's `Query` that `toMiniSearch` writes. */
export interface MiniSearchQuery {
  /** How the results of the inner queries are combined. */
  combineWith: 'AND' | 'OR' | 'AND_NOT';
  /** The inner queries. */
  queries: (MiniSearchQuery | string)[];
  /** Gives the factor that a match is multiplied by. */
  boostTerm?: () => number;
  /** Whether a term also matches the longer words that begin with it. */
  prefix?: boolean;
}

/** Options to spread into those of `new MiniSearch`. */
export interface MiniSearchHooks {
  /** Cuts a text into words. */
  tokenize: (text: string) => string[];
  /** Gives the form in which a word is indexed and compared. */
  processTerm: (term: string) => string;
}

/** MiniSearch finds no word in these, and one wordless part leaves an AND with no results. */
const ONLY_PUNCTUATION = /^[\p{P}\p{Z}]*$/u;

/** Its default tokenizer cuts at spaces and punctuation, but not at signs: `c++` is one token. */
const ANALYZER = { token: /[^\s\p{Z}\p{P}]+/gu };

function searchable(condition: Condition): Condition {
  if (isTerm(condition)) return ONLY_PUNCTUATION.test(condition.term) ? NONE : condition;
  return joined(condition.join, condition.parts.map(searchable));
}

export function miniSearchQueryOf(query: Expanded, options?: QueryOptions): BooleanQuery {
  const booleanQuery = booleanQueryOf(query, operatorOf(options), ANALYZER);
  return {
    ...booleanQuery,
    match: searchable(booleanQuery.match),
    plain: searchable(booleanQuery.plain),
  };
}

/** MiniSearch keeps no positions, so a phrase asks for all of its words. */
export function writeTerm({ term, boost, prefix, operator }: BoostedTerm): MiniSearchQuery {
  const combineWith = operator === 'or' ? 'OR' : 'AND';
  return { combineWith, queries: [term], boostTerm: () => boost, ...(prefix && { prefix }) };
}

const either = (...queries: MiniSearchQuery[]): MiniSearchQuery => ({ combineWith: 'OR', queries });

const without = (...queries: MiniSearchQuery[]): MiniSearchQuery => ({
  combineWith: 'AND_NOT',
  queries,
});

/**
 * Scores a document by the first of the terms that it has. MiniSearch multiplies a score by the
 * number of terms matched, so a plain OR would put a list of synonyms above the word itself, and a
 * phrase above one word.
 */
function firstOf(terms: BoostedTerm[]): MiniSearchQuery {
  const words = wordCount(terms[0].term);
  const halves = (some: BoostedTerm[]): MiniSearchQuery => {
    const [first] = some;
    if (some.length === 1)
      return writeTerm({
        ...first,
        boost: first.boost * Math.min(1, words / wordCount(first.term)),
      });
    const better = some.slice(0, some === terms ? 1 : some.length >> 1);
    const worse = halves(some.slice(better.length));
    return either(halves(better), without(worse, ...better.map(writeTerm)));
  };
  return halves(terms);
}

function write(condition: Condition): MiniSearchQuery {
  if (isTerm(condition)) return writeTerm(condition);
  if (condition.join === 'best') return firstOf(termsOf(condition));
  const combineWith = condition.join === 'and' ? 'AND' : 'OR';
  return { combineWith, queries: condition.parts.map(write) };
}

/** Finds what `write` does, for less work, where the scores are not used. */
function filterOf(condition: Condition): MiniSearchQuery {
  if (isTerm(condition)) return writeTerm(condition);
  const combineWith = condition.join === 'and' ? 'AND' : 'OR';
  return { combineWith, queries: condition.parts.map(filterOf) };
}

/**
 * Writes a query for `MiniSearch.search`, with each alternative boosted by its score.
 *
 * @example
 * import MiniSearch from 'minisearch';
 *
 * const index = new MiniSearch({ fields: ['name'], ...miniSearchHooks(ds) });
 * index.add({ id: 1, name: 'red sofa' });
 * console.log(index.search(toMiniSearch(await ds.expandQuery('couch')))[0].terms); // → [ 'sofa' ]
 */
export function toMiniSearch(query: Expanded, options?: QueryOptions): MiniSearchQuery {
  const { match, plain, optional, excluded } = miniSearchQueryOf(query, options);
  const parts = isEmpty(match) ? [] : [write(match)];
  if (!isEmpty(plain)) parts.push(without(write(plain), filterOf(match)));
  if (!isEmpty(optional)) {
    const terms = termsOf(optional);
    const bonus = terms.every(({ kind }) => kind === 'related') ? firstOf(terms) : write(optional);
    parts.push(without(bonus, without(filterOf(optional), filterOf(match))));
  }
  return isEmpty(excluded) ? either(...parts) : without(either(...parts), filterOf(excluded));
}

/**
 * Gives options for `new MiniSearch` that make it cut and compare words as `ds` does.
 *
 * @example
 * const { tokenize, processTerm } = miniSearchHooks(ds);
 * console.log(tokenize('Red Sofa!').map(processTerm)); // → [ 'red', 'sofa' ]
 */
export function miniSearchHooks(ds: DictoSaurus): MiniSearchHooks {
  const { tokenize, fold } = checkDictoSaurus(ds).configuration;
  return {
    tokenize: (text) => tokenize(text).map(({ term }) => term),
    processTerm: (term) => fold(term),
  };
}
