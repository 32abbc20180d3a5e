export { toElasticsearch } from './lucene/elasticsearch.js';
export { Fts5Index } from './fts5/fts5-index.js';
export { Fts5Search } from './fts5-search/fts5-search.js';
export { toFts5 } from './fts5/match-expression.js';
export { toLucene } from './lucene/query-string.js';
export { miniSearchHooks, toMiniSearch } from './minisearch/query.js';
export { searchMiniSearch } from './minisearch/search.js';
export { toPostgres } from './postgres/ranked-sql.js';
export { toTsquery } from './postgres/tsquery.js';
export { solrSynonyms } from './synonym-export/solr-file.js';
export {
  algoliaSynonyms,
  elasticsearchSynonyms,
  meilisearchSynonyms,
  typesenseSynonyms,
} from './synonym-export/request-bodies.js';

export type { DictoSaurus } from '../dictosaurus.js';
export type { ExpansionGroup } from '../expansion/expansion.js';
export type { ExpansionOptions } from '../expansion/options.js';
export type { Scored } from '../repository/types.js';
export type { Index as MiniSearchIndex, Result as MiniSearchResult } from './minisearch/search.js';
export type { RuleOptions } from './synonym-export/rules.js';
export type { Expanded, Operator, QueryOptions } from './query/clauses.js';
export type { ElasticsearchOptions, ElasticsearchQuery } from './lucene/elasticsearch.js';
export type { Fts5Row } from './fts5/fts5-index.js';
export type { Fts5Hit, Fts5Results, Fts5TableOptions } from './fts5-search/fts5-search.js';
export type { Fts5Format } from './fts5-search/highlighter.js';
export type { Fts5SearchOptions } from './fts5-search/options.js';
export type { Fts5Database, Fts5Filter, Fts5Statement } from './fts5-search/database.js';
export type { LuceneOptions } from './lucene/query-string.js';
export type { MiniSearchHooks, MiniSearchQuery } from './minisearch/query.js';
export type { PostgresOptions, PostgresQuery } from './postgres/ranked-sql.js';
export type { SolrSynonymsOptions } from './synonym-export/solr-file.js';
export type { SkipReason } from './synonym-export/solr-terms.js';
export type { SynonymSetOptions, SynonymSkipReason } from './synonym-export/sets.js';
