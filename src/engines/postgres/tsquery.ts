import {
  isEmpty,
  isTerm,
  joined,
  booleanQueryOf,
  type Condition,
  type BooleanQuery,
} from '../query/boolean-query.js';
import { operatorOf, type Expanded, type QueryOptions } from '../query/clauses.js';

const WORD = String.raw`[\p{L}\p{M}\p{N}]+`;
const runsOf = (joints: string, sign = ''): RegExp =>
  new RegExp(`${sign}${WORD}(?:[${joints}]${WORD})*`, 'gu');

/** PostgreSQL's parser keeps hosts, paths and versions whole, and reads `-19` as a number. */
export const POSTGRES_TOKEN = runsOf('./@');

/** Its parser takes these for markup, and no word. */
const MARKUP = /&#?\w+;|<\/?[a-z][^<>]*>/gi;

const SIGN = String.raw`(?:[-+](?=\d)|/)?`;

const ANALYZER = {
  token: POSTGRES_TOKEN,
  ignored: MARKUP,
  tokenizations: [
    runsOf('./@_-'),
    runsOf('./@', SIGN),
    POSTGRES_TOKEN,
    runsOf('.'),
    runsOf('.', SIGN),
    // A number ends where its digits do: `-1/2in` is `-1` and `/2in`, and `2.0Ah` is `2.0` and `Ah`.
    new RegExp(String.raw`[-+]?\d+(?:\.\d+)+|[-+]\d+|/${WORD}(?:[./-]${WORD})*|${WORD}`, 'gu'),
    new RegExp(String.raw`[-+]?\d+(?:\.\d+)+|[-+]\d+|${runsOf('./@_-', '/?').source}`, 'gu'),
    /[\p{L}\p{M}\p{N}]+/gu,
  ],
};

/** `to_tsquery` reads several words in one pair of quotes as a phrase. */
export function tsqueryOf(condition: Condition): string {
  if (isTerm(condition))
    return `'${condition.term.replace(/['\\]/g, '$&$&')}'${condition.prefix ? ':*' : ''}`;
  return `(${condition.parts.map(tsqueryOf).join(condition.join === 'and' ? ' & ' : ' | ')})`;
}

export function postgresQueryOf(query: Expanded, options?: QueryOptions): BooleanQuery {
  return booleanQueryOf(query, operatorOf(options), ANALYZER);
}

/**
 * Writes the text for PostgreSQL's `to_tsquery`. It is not SQL, so bind it as a parameter.
 *
 * @example
 * console.log(toTsquery(await ds.expandQuery('red sofa', { limit: 2 })));
 * // → ((('red' | 'redder') & ('sofa' | 'sofas')) | ('red' & 'sofa'))
 */
export function toTsquery(query: Expanded, options?: QueryOptions): string {
  const { match, plain, excluded } = postgresQueryOf(query, options);
  const found = joined('or', [match, plain]);
  if (isEmpty(found)) return '';
  return isEmpty(excluded) ? tsqueryOf(found) : `(${tsqueryOf(found)} & !${tsqueryOf(excluded)})`;
}
