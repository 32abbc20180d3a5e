import { toElasticsearch, toLucene } from '../../../src/engines/index.js';
import { plainQuery, searchLucene, type LuceneQuery } from '../../lucene/lucene.js';
import type { Runs, Trial } from './engine.js';

/** BM25 over `EnglishAnalyzer`, which stems and drops stop words. */
export function inLucene({ documents, texts, expansions, operator, limit }: Trial): Runs {
  const sets: Record<string, LuceneQuery[]> = {
    plain: texts.map((text) => plainQuery(text, operator)),
  };
  for (const [name, queries] of Object.entries(expansions)) {
    sets[`\`toLucene\`${name}`] = queries.map((query) => toLucene(query, { operator }));
    sets[`\`toElasticsearch\`${name}`] = queries.map((query) =>
      toElasticsearch(query, { operator }),
    );
  }
  const untitled = documents.map((text) => text.replaceAll('\t', ' '));
  const found = searchLucene(untitled, Object.values(sets).flat(), {
    index: 'english',
    hits: limit,
  });
  return Object.fromEntries(
    Object.keys(sets).map((name) => [name, found.splice(0, texts.length).map(({ hits }) => hits)]),
  );
}
