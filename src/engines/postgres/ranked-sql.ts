import { checkLimit, checkOptions, checkString } from '../../common/arguments.js';
import {
  isEmpty,
  isTerm,
  joined,
  booleanQueryOf,
  termsOf,
  type Condition,
  type BoostedTerm,
} from '../query/boolean-query.js';
import { operatorOf, type Expanded, type QueryOptions } from '../query/clauses.js';
import { POSTGRES_TOKEN, tsqueryOf } from './tsquery.js';

/** Options of `toPostgres`. */
export interface PostgresOptions extends QueryOptions {
  /** Your SQL for a row's `tsvector`: a column or an expression. It is not escaped. */
  vector: string;
  /** Your SQL for the table. With it, a rare word counts for more than a common one. */
  table?: string;
  /** The text search configuration that made the vectors. The default is `english`. */
  configuration?: string;
  /**
   * The number of the first placeholder, if your statement has some of its own. The default is 1.
   */
  firstParameter?: number;
}

/**
 * Two SQL expressions and the values of their placeholders. A statement must use both expressions.
 */
export interface PostgresQuery {
  /** The condition that a row must meet. */
  where: string;
  /** The row's score. Higher is better. */
  rank: string;
  /** The values to bind, in order. */
  values: string[];
}

/** The flag of `ts_rank` that divides by the logarithm of the document's length. */
const BY_LENGTH = 1;

/** The alternatives of each word or phrase. */
function groupsIn(condition: Condition): BoostedTerm[][] {
  if (isTerm(condition) || condition.join === 'best') return [termsOf(condition)];
  return condition.parts.flatMap(groupsIn);
}

/**
 * Writes a condition and a rank for a `SELECT` in PostgreSQL. Unlike a bare `tsquery`, the rank
 * takes each alternative's score into account.
 *
 * @example
 * const query = await ds.expandQuery('sofa', { limit: 2 });
 * const { where, rank, values } = toPostgres(query, { vector: 'body_vector' });
 * const text = `select id from products where ${where} order by ${rank} desc`;
 * const statement = { text, values }; // for `client.query` of pg
 * console.log(statement.values);
 * // → [ 'english', "('sofa' | 'sofas')", "'sofa'", "'sofas'", 'sofa' ]
 */
export function toPostgres(query: Expanded, options: PostgresOptions): PostgresQuery {
  const { table, configuration = 'english', ...given } = checkOptions(options);
  const vector = `(${checkString('vector', given.vector)})`;
  if (table !== undefined) checkString('table', table);
  const first = checkLimit(given.firstParameter, 1, 'firstParameter');
  const booleanQuery = booleanQueryOf(query, operatorOf(options), { token: POSTGRES_TOKEN });
  if (isEmpty(joined('or', [booleanQuery.match, booleanQuery.plain])))
    return { where: 'false', rank: '0::real', values: [] };

  const places = new Map<string, number>();
  const parsed = (parser: string, text: string): string => {
    if (!places.has(text)) places.set(text, first + 1 + places.size);
    return `${parser}($${first}::regconfig, $${places.get(text)})`;
  };
  const tsquery = (condition: Condition): string => parsed('to_tsquery', tsqueryOf(condition));
  const plainQuery = (condition: Condition): string => {
    if (!isTerm(condition)) return `(${condition.parts.map(plainQuery).join(' && ')})`;
    if (!condition.operator) return tsquery(condition);
    const all = parsed('plainto_tsquery', condition.term);
    return condition.operator === 'and' ? all : `replace(${all}::text, ' & ', ' | ')::tsquery`;
  };
  const rarity = (any: string): string =>
    `(SELECT ln(1 + (SELECT count(*) FROM ${table}) / (count(*) + 0.5))::real ` +
    `FROM ${table} WHERE ${vector} @@ ${any})`;
  const scoreOf = (term: BoostedTerm): string => {
    const one = tsquery(term);
    // ts_rank scores a phrase by nearness, on another scale, and even where it does not match.
    const words = /[ -]/.test(term.term)
      ? parsed('to_tsquery', tsqueryOf(joined('or', wordsOf(term))))
      : one;
    const score = `${term.boost.toFixed(6)}::real * ts_rank(${vector}, ${words}, ${BY_LENGTH})`;
    return `WHEN ${vector} @@ ${one} THEN ${score}`;
  };
  const scores = [booleanQuery.match, booleanQuery.optional].flatMap(groupsIn).map((terms) => {
    const any = tsquery(joined('or', terms));
    const best = `CASE WHEN NOT ${vector} @@ ${any} THEN 0 ${terms.map(scoreOf).join(' ')} END`;
    return table === undefined ? best : `${best} * ${rarity(any)}`;
  });

  const found = [
    ...(isEmpty(booleanQuery.match) ? [] : [tsquery(booleanQuery.match)]),
    ...(isEmpty(booleanQuery.plain) ? [] : [plainQuery(booleanQuery.plain)]),
  ];
  const conditions = [`${vector} @@ (SELECT ${found.join(' || ')})`];
  if (!isEmpty(booleanQuery.excluded))
    conditions.push(`NOT ${vector} @@ ${tsquery(booleanQuery.excluded)}`);
  const values = [checkString('configuration', configuration), ...places.keys()];
  return { where: `(${conditions.join(' AND ')})`, rank: total(scores), values };
}

function wordsOf(phrase: BoostedTerm): BoostedTerm[] {
  return (phrase.term.match(/[^ -]+/g) ?? [phrase.term]).map((term) => ({ ...phrase, term }));
}

/** Adds by halves, since a long chain would overflow PostgreSQL's stack. */
function total(scores: string[]): string {
  if (scores.length <= 1) return `(${scores[0] ?? '0::real'})`;
  const half = scores.length >> 1;
  return `(${total(scores.slice(0, half))} + ${total(scores.slice(half))})`;
}
