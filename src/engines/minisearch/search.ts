import { checkOptions, invalidArgument } from '../../common/arguments.js';
import { bm25Idf } from '../../corpus/idf.js';
import { isTerm, termsOf, type Condition, type BoostedTerm } from '../query/boolean-query.js';
import type { Expanded, QueryOptions } from '../query/clauses.js';
import { miniSearchQueryOf, writeTerm, type MiniSearchQuery } from './query.js';

/** The part of MiniSearch's `SearchResult` that `searchMiniSearch` uses. */
export interface Result {
  /** The document's id. */
  id: unknown;
  /** How well the document matches. Higher is better. */
  score: number;
  /** The document's terms that matched. */
  terms: string[];
  /** The query's terms that matched. */
  queryTerms: string[];
  /** The fields in which each term was found. */
  match: Record<string, string[]>;
}

/** The part of a `MiniSearch` index that `searchMiniSearch` uses. */
export interface Index<Found, Options> {
  /** How many documents the index holds. */
  readonly documentCount: number;
  /** Runs one query. */
  search(query: MiniSearchQuery, options?: Options): Found[];
}

type Results<Found> = Map<unknown, Found>;

function merge(kept: Result, other: Result, score: number): void {
  kept.score = score;
  Object.assign(kept.match, other.match);
  kept.queryTerms.push(...other.queryTerms);
}

function union<Found extends Result>(all: Results<Found>[]): Results<Found> {
  const [results = new Map<unknown, Found>(), ...others] = all;
  for (const other of others) {
    for (const [id, result] of other) {
      const kept = results.get(id);
      if (kept) merge(kept, result, kept.score + result.score);
      else results.set(id, result);
    }
  }
  return results;
}

function intersection<Found extends Result>(all: Results<Found>[]): Results<Found> {
  const inAll = ([id]: [unknown, Found]): boolean => all.every((results) => results.has(id));
  return union(all.map((results) => new Map([...results].filter(inAll))));
}

/**
 * Scores a document by its best alternative, whose IDF is capped at that of the first one found.
 */
function best<Found extends Result>(all: Results<Found>[], documents: number): Results<Found> {
  const idf = ({ size }: Results<Found>): number => bm25Idf(size, documents);
  const held = all.filter(({ size }) => size > 0);
  const highest = new Map<unknown, number>();
  for (const results of held) {
    const cap = Math.min(1, idf(held[0]) / idf(results));
    for (const [id, result] of results)
      highest.set(id, Math.max((result.score *= cap), highest.get(id) ?? 0));
  }
  const results = union(held);
  for (const [id, result] of results) result.score = highest.get(id)!;
  return results;
}

/**
 * Searches a MiniSearch index with an expanded query, and adds up the scores of its terms as BM25
 * does. `MiniSearch.search` would multiply that sum by the number of terms matched.
 *
 * @example
 * import MiniSearch from 'minisearch';
 *
 * const index = new MiniSearch({ fields: ['name'], ...miniSearchHooks(ds) });
 * index.addAll([
 *   { id: 1, name: 'oak table' },
 *   { id: 2, name: 'red sofa' },
 * ]);
 * console.log(searchMiniSearch(index, await ds.expandQuery('couch')).map(({ id }) => id));
 * // → [ 2 ]
 */
export function searchMiniSearch<Found extends Result, Options>(
  index: Index<Found, Options>,
  query: Expanded,
  options?: QueryOptions & { searchOptions?: Options },
): Found[] {
  if (typeof index?.search !== 'function') throw invalidArgument('index', 'a MiniSearch', index);
  const { searchOptions } = checkOptions(options);
  const { match, plain, optional, excluded } = miniSearchQueryOf(query, options);
  const resultsOf = (term: BoostedTerm): Results<Found> => {
    const results: Results<Found> = new Map();
    for (const result of index.search(writeTerm(term), searchOptions)) {
      result.score /= result.queryTerms.length || 1;
      results.set(result.id, result);
    }
    return results;
  };
  const run = (condition: Condition): Results<Found> => {
    if (isTerm(condition)) return resultsOf(condition);
    if (condition.join === 'best')
      return best(termsOf(condition).map(resultsOf), index.documentCount);
    return (condition.join === 'and' ? intersection : union)(condition.parts.map(run));
  };
  const found = union([run(match), run(plain)]);
  for (const id of run(excluded).keys()) found.delete(id);
  const bonus = new Map([...run(optional)].filter(([id]) => found.has(id)));
  const results = [...union([found, bonus]).values()];
  for (const result of results) {
    result.terms = Object.keys(result.match);
    result.queryTerms = [...new Set(result.queryTerms)];
  }
  return results.sort((a, b) => b.score - a.score);
}
