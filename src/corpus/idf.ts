/**
 * BM25's inverse document frequency, for a term that is in `documents` of `total` documents. It is
 * Lucene's form, which stays above 0 even for a term that most documents have.
 */
export function bm25Idf(documents: number, total: number): number {
  return Math.log(1 + (Math.max(0, total - documents) + 0.5) / (documents + 0.5));
}
