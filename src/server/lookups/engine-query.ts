import { DictoSaurusError } from '../../common/errors.js';
import { toFts5 } from '../../engines/fts5/match-expression.js';
import { toElasticsearch, type ElasticsearchOptions } from '../../engines/lucene/elasticsearch.js';
import { toLucene } from '../../engines/lucene/query-string.js';
import { toMiniSearch } from '../../engines/minisearch/query.js';
import { toTsquery } from '../../engines/postgres/tsquery.js';
import type { Expanded, QueryOptions } from '../../engines/query/clauses.js';

/** JSON holds no functions, so each `boostTerm` is shown as the number that it returns. */
function miniSearchJson(query: Expanded, options: QueryOptions): unknown {
  const called = (_: string, value: unknown): unknown =>
    typeof value === 'function' ? (value as () => number)() : value;
  return JSON.parse(JSON.stringify(toMiniSearch(query, options), called));
}

const ENGINES = {
  fts5: toFts5,
  lucene: toLucene,
  solr: toLucene,
  elasticsearch: toLucene,
  opensearch: toLucene,
  'query-dsl': toElasticsearch,
  postgres: toTsquery,
  tsquery: toTsquery,
  minisearch: miniSearchJson,
};

export type EngineName = keyof typeof ENGINES;
export type EngineOptions = ElasticsearchOptions;

export const ENGINE_NAMES = Object.keys(ENGINES);

/** A query as the command line and the service give it: a string, or an object that is plain JSON. */
export function engineQuery(name: EngineName, query: Expanded, options: EngineOptions): unknown {
  const write = ENGINES[name];
  const refuse = (option: string): never => {
    throw new DictoSaurusError('INVALID_ARGUMENT', `The engine "${name}" takes no ${option}.`);
  };
  if (write !== toElasticsearch) {
    if (options.fields !== undefined) refuse('fields, but "query-dsl" does');
    if (options.maxClauses !== undefined && write !== toLucene) refuse('limit on clauses');
  }
  return write(query, options);
}
