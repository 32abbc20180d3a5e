import { checkLimit, checkOptions, checkStrings, invalidArgument } from '../../common/arguments.js';
import {
  isEmpty,
  isTerm,
  joined,
  booleanQueryOf,
  type Condition,
  type BoostedTerm,
} from '../query/boolean-query.js';
import { operatorOf, type Expanded, type Operator } from '../query/clauses.js';
import { withinClauseLimit, MAX_CLAUSES, STANDARD_TOKEN } from './clause-limit.js';
import type { LuceneOptions } from './query-string.js';

/** Options of `toElasticsearch`. */
export interface ElasticsearchOptions extends LuceneOptions {
  /**
   * The fields to search, with any boosts, as in `['title^3', 'body']`. By default, the index's
   * default fields are searched.
   */
  fields?: readonly string[];
}

/** The part of Elasticsearch's Query DSL that `toElasticsearch` writes. */
export type ElasticsearchQuery =
  | { match_none: Record<string, never> }
  | {
      multi_match: {
        query: string;
        type: 'phrase' | 'best_fields' | 'bool_prefix';
        fields?: string[];
        operator?: Operator;
        boost?: number;
      };
    }
  | { dis_max: { queries: ElasticsearchQuery[] } }
  | { bool: Partial<Record<'must' | 'should' | 'must_not', ElasticsearchQuery[]>> };

function fieldsOf({ fields }: ElasticsearchOptions): string[] | undefined {
  if (fields === undefined) return undefined;
  const names = checkStrings('fields', fields);
  const isField = (name: string): boolean => /^[^^]+(\^\d*\.?\d+)?$/.test(name);
  if (names.length > 0 && names.every(isField)) return names;
  throw invalidArgument('fields', "names with optional boosts, as in ['title^3', 'body']", fields);
}

function writeTerm(
  { term, boost, prefix, operator }: BoostedTerm,
  fields?: string[],
): ElasticsearchQuery {
  const reading = prefix
    ? ({ type: 'bool_prefix', operator: 'and' } as const)
    : operator
      ? ({ type: 'best_fields', operator } as const)
      : ({ type: 'phrase' } as const);
  return {
    multi_match: {
      query: term,
      ...reading,
      ...(fields && { fields }),
      ...(boost !== 1 && { boost: Number(boost.toFixed(6)) }),
    },
  };
}

/**
 * Writes the `query` of a search request to Elasticsearch or OpenSearch.
 *
 * @example
 * const query = await ds.expandQuery('sofa', { limit: 1 });
 * console.log(toElasticsearch(query, { fields: ['title'] }).bool.should[0]);
 * // → { multi_match: { query: 'sofa', type: 'phrase', fields: [ 'title' ] } }
 */
export function toElasticsearch(
  query: Expanded,
  options?: ElasticsearchOptions,
): ElasticsearchQuery {
  const fields = fieldsOf(checkOptions(options));
  const maxClauses = checkLimit(options?.maxClauses, MAX_CLAUSES, 'maxClauses');
  const booleanQuery = booleanQueryOf(query, operatorOf(options), { token: STANDARD_TOKEN });
  const { match, plain, optional, excluded } = withinClauseLimit(
    maxClauses,
    booleanQuery,
    fields?.length,
  );
  const write = (condition: Condition): ElasticsearchQuery => {
    if (isTerm(condition)) return writeTerm(condition, fields);
    const queries = condition.parts.map(write);
    // A tie breaker of 0.1 or 0.3 ranked worse: on a stemmed field it counts each form again.
    if (condition.join === 'best') return { dis_max: { queries } };
    return { bool: condition.join === 'and' ? { must: queries } : { should: queries } };
  };
  const found = joined('or', [match, plain]);
  if (isEmpty(found)) return { match_none: {} };
  if (isEmpty(optional) && isEmpty(excluded)) return write(found);
  return {
    bool: {
      must: [write(found)],
      ...(!isEmpty(optional) && { should: [write(optional)] }),
      ...(!isEmpty(excluded) && { must_not: [write(excluded)] }),
    },
  };
}
