import { checkLimit, checkOptions } from '../../common/arguments.js';
import { groupBy, sum } from '../../common/collections.js';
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
import { withinClauseLimit, MAX_CLAUSES, STANDARD_TOKEN } from './clause-limit.js';

/** Options of `toLucene`. */
export interface LuceneOptions extends QueryOptions {
  /** The most words that the query may hold. The default is 1,024, as in Lucene. */
  maxClauses?: number;
}

/** An empty string is a syntax error to Lucene. */
const NOTHING = '(*:* NOT *:*)';

const ANALYZER = { token: STANDARD_TOKEN, tokenizations: [STANDARD_TOKEN] };

/**
 * What a word's forms may add up to, and what its other alternatives may. Each was the better of two
 * values on four collections (docs/benchmarks.md). Together they are less than the word itself.
 */
const SHARE = 0.4;

const lettersOf = ({ term }: BoostedTerm): string => term.replaceAll('-', ' ');

/**
 * A query string can only add scores up. A stemmer makes all of a word's forms match at once, and a
 * document may list many synonyms. So the forms share one part of the word's boost, and the other
 * alternatives share another. Other spellings keep their boosts, since a document seldom has two.
 *
 * For `sofa`, the one form `sofas` falls from 0.9 to 0.4. `couch` and `settee` fall from 0.6 to
 * 0.096, so that all the synonyms add up to 0.4.
 */
function withSharedBoosts(terms: BoostedTerm[]): BoostedTerm[] {
  const [typed] = terms;
  const meant = terms.find(({ kind }) => kind === 'correction') ?? typed;
  const stem = meant.term.slice(0, Math.max(3, meant.term.length - 3));
  const sortOf = (each: BoostedTerm): string => {
    if (each.kind === 'exact' || each === meant) return 'spelling';
    if (
      each.kind === 'variant' &&
      !terms.some((other) => other.boost > each.boost && lettersOf(other) === lettersOf(each))
    )
      return 'spelling';
    return each.term.startsWith(stem) ? 'form' : 'other';
  };
  const scaled = new Map<BoostedTerm, BoostedTerm>();
  for (const [sort, some] of groupBy(terms, sortOf)) {
    const scale = (SHARE * typed.boost) / sum(some, ({ boost }) => boost);
    if (sort === 'spelling' || scale >= 1) continue;
    for (const each of some) scaled.set(each, { ...each, boost: each.boost * scale });
  }
  return terms.map((each) => scaled.get(each) ?? each);
}

/** Only `"` and `\` are special inside quotes, but Solr expands `${…}` before it parses. */
function writeTerm({ term, boost, prefix }: BoostedTerm): string {
  // Elasticsearch has no escape for `<` and `>` outside quotes.
  const text = prefix
    ? `${term.replace(/[<>]/g, '').replace(/[^\p{L}\p{M}\p{N}]/gu, '\\$&')}*`
    : `"${term.replace(/["\\{]/g, '\\$&')}"`;
  // The syntax has no exponents, which JavaScript would write for tiny boosts.
  return boost === 1 ? text : `${text}^${Number(boost.toFixed(6))}`;
}

/** Every operation is in brackets, since Lucene's operators have no usual precedence. */
function write(condition: Condition): string {
  if (isTerm(condition)) return writeTerm(condition);
  const parts = condition.join === 'best' ? withSharedBoosts(termsOf(condition)) : condition.parts;
  return `(${parts.map(write).join(condition.join === 'and' ? ' AND ' : ' OR ')})`;
}

/**
 * Writes a query string with boosts, for Lucene, Solr, Elasticsearch and OpenSearch.
 *
 * @example
 * console.log(toLucene(await ds.expandQuery('sofa', { limit: 3 })));
 * // → (("sofa" OR "sofas"^0.4 OR "couch"^0.4) OR "sofa")
 */
export function toLucene(query: Expanded, options?: LuceneOptions): string {
  const maxClauses = checkLimit(checkOptions(options).maxClauses, MAX_CLAUSES, 'maxClauses');
  const booleanQuery = booleanQueryOf(query, operatorOf(options), ANALYZER);
  const room = maxClauses - Number(!isEmpty(booleanQuery.optional));
  const { match, plain, optional, excluded } = withinClauseLimit(room, booleanQuery);
  const found = joined('or', [match, plain]);
  if (isEmpty(found)) return NOTHING;
  const parts = [write(found)];
  // `+a b` would require `b` too where the parser's default operator is AND.
  if (!isEmpty(optional)) parts.push(`(*:*^0 OR ${write(optional)})`);
  if (!isEmpty(excluded)) parts.push(`NOT ${write(excluded)}`);
  return parts.length > 1 ? `(${parts.join(' AND ')})` : parts[0];
}
