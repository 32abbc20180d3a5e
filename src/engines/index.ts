export { toElasticsearch } from './elasticsearch.js';
export { Fts5Index } from './fts5-index.js';
export { Fts5Search } from './fts5-search/fts5-search.js';
export { toFts5 } from './fts5.js';
export { toLucene } from './lucene.js';
export { miniSearchHooks, toMiniSearch } from './minisearch.js';
export { searchMiniSearch } from './minisearch-search.js';
export { toPostgres } from './postgres-sql.js';
export { toTsquery } from './postgres.js';
export { solrSynonyms } from './solr-synonyms.js';
export {
  algoliaSynonyms,
  elasticsearchSynonyms,
  meilisearchSynonyms,
  typesenseSynonyms,
} from './synonym-bodies.js';

export type { Operator, QueryOptions } from './clauses.js';
export type { ElasticsearchOptions, ElasticsearchQuery } from './elasticsearch.js';
export type { Fts5Row } from './fts5-index.js';
export type { Fts5Hit, Fts5Results, Fts5TableOptions } from './fts5-search/fts5-search.js';
export type { Fts5Format } from './fts5-search/marks.js';
export type { Fts5SearchOptions } from './fts5-search/options.js';
export type { Fts5Database, Fts5Filter } from './fts5-search/table.js';
export type { LuceneOptions } from './lucene.js';
export type { MiniSearchHooks, MiniSearchQuery } from './minisearch.js';
export type { PostgresOptions, PostgresQuery } from './postgres-sql.js';
export type { SolrSynonymsOptions } from './solr-synonyms.js';
export type { SkipReason } from './solr-terms.js';
export type { SynonymSetOptions, SynonymSkipReason } from './synonym-sets.js';
