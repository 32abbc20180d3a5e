import type { Statements } from './database.js';
import { mapped, NO_POSTINGS, type Postings } from './postings.js';

/** The constant in FTS5's `bm25()`. */
export const K1 = 1.2;
/** The share for one occurrence. A contentless table without positions keeps no counts. */
const ONCE = 1 / (1 + K1);
/** Shares are read as integers, which leave SQLite several times faster than fractions do. */
const PRECISION = 1e9;

/**
 * Recovers from `bm25()` how often each row matches, which FTS5 does not tell SQL directly. The
 * count is weighted by column and divided by BM25's length norm.
 *
 * `bm25()` is -idf × (k1 + 1) × count / (count + k1). With huge column weights it is
 * -idf × (k1 + 1), so the ratio of the two is count / (count + k1), here called the share.
 *
 * In a table of six two-word rows, two of which have `sofa`, the row `sofa sofa` scores -0.808, and
 * -1.293 with huge weights. The share is 0.625, so the count is 1.2 × 0.625 / (1 - 0.625) = 2.
 */
export function readTermCounts(
  statements: Statements,
  table: string,
  expression: string,
  weights: number[],
): Postings {
  const [[rowids, shares]] = statements.rows<[string, string]>(
    `select json_group_array(id), json_group_array(cast(ifnull(share, ${ONCE}) * ${PRECISION} as integer))
       from (select rowid as id,
               bm25(${table}, ${weights.map(() => '?').join()}) /
               bm25(${table}, ${weights.map(() => '1e30').join()}) as share
             from ${table} where ${table} match ? order by rowid limit -1)`,
    ...weights,
    expression,
  );
  const found = statements.parseRowids(rowids);
  if (found.length === 0) return NO_POSTINGS;
  return mapped(
    { rowids: new Float64Array(found), values: new Float64Array(JSON.parse(shares) as number[]) },
    (share) => (K1 * share) / Math.max(1, PRECISION - share),
  );
}
