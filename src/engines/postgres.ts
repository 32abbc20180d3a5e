import { operatorOf, type Expanded, type QueryOptions } from './clauses.js';
import { isEmpty, isTerm, joined, planOf, type Condition, type Plan } from './plan.js';

const WORD = String.raw`[\p{L}\p{M}\p{N}]+`;
const runsOf = (joints: string, sign = ''): RegExp =>
  new RegExp(`${sign}${WORD}(?:[${joints}]${WORD})*`, 'gu');

/** PostgreSQL's parser keeps hosts, paths and versions whole, and reads `-19` as a number. */
export const POSTGRES_TOKEN = runsOf('./@');

const ANALYSIS = {
  token: POSTGRES_TOKEN,
  cuttings: [runsOf('./@_-'), runsOf('./@', '(?:[-+](?=\\d)|/)?'), POSTGRES_TOKEN, runsOf('.')],
};

/** `to_tsquery` reads several words in one pair of quotes as a phrase. */
export function tsqueryOf(condition: Condition): string {
  if (isTerm(condition))
    return `'${condition.term.replace(/['\\]/g, '$&$&')}'${condition.prefix ? ':*' : ''}`;
  return `(${condition.parts.map(tsqueryOf).join(condition.join === 'and' ? ' & ' : ' | ')})`;
}

export function postgresPlanOf(query: Expanded, options?: QueryOptions): Plan {
  return planOf(query, operatorOf(options), ANALYSIS);
}

/** The text for PostgreSQL's `to_tsquery`. It is not SQL: bind it as a parameter. */
export function toTsquery(query: Expanded, options?: QueryOptions): string {
  const { match, plain, excluded } = postgresPlanOf(query, options);
  const found = joined('or', [match, plain]);
  if (isEmpty(found)) return '';
  return isEmpty(excluded) ? tsqueryOf(found) : `(${tsqueryOf(found)} & !${tsqueryOf(excluded)})`;
}
