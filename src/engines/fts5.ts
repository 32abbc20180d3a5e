import {
  clausesOf,
  exclusionsOf,
  operatorOf,
  type Expanded,
  type QueryOptions,
} from './clauses.js';
import { matchExpression } from './fts5-syntax.js';

/**
 * A MATCH expression for any FTS5 table: `"red" AND ("sofa" OR "couch")`. It finds more rows, but
 * FTS5 ranks each alternative as a term of its own; `Fts5Search` ranks them as one.
 */
export function toFts5(query: Expanded, options?: QueryOptions): string {
  return matchExpression(clausesOf(query), operatorOf(options), { excluded: exclusionsOf(query) });
}
