import type { Expansion } from '../../expansion/expansion.js';
import {
  type Clause,
  type Operator,
  clausesOf,
  exclusionsOf,
  operatorOf,
  type Expanded,
  type QueryOptions,
} from '../query/clauses.js';

/** An empty phrase: it matches no row, where an empty expression would be a syntax error. */
const NOTHING = '""';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;

/** The words that FTS5's default tokenizer finds in a term. */
export function wordsOf(term: string): string[] {
  return term.match(WORD) ?? [];
}

/** A term as a phrase. A NUL would end the expression. */
export function quoted(term: string): string {
  return `"${term.replaceAll('"', '""').replaceAll('\0', ' ')}"`;
}

/** A phrase without a token matches nothing, and would empty the AND around it. */
function searchable(clauses: Clause[]): Clause[] {
  return clauses
    .map(({ alternatives, words, ...marks }) => ({
      ...marks,
      alternatives: alternatives.filter(({ term }) => wordsOf(term).length > 0),
      words: searchable(words),
    }))
    .filter(({ alternatives, words }) => alternatives.length + words.length > 0);
}

function bracketed(parts: string[], operator: Operator): string {
  return parts.length > 1 ? `(${parts.join(` ${operator.toUpperCase()} `)})` : parts.join('');
}

/** Writes a clause with every operation in brackets, so that no rule of precedence matters. */
function writeClause(
  { alternatives, words }: Clause,
  operator: Operator,
  writeTerm: (alternative: Expansion) => string,
): string {
  const parts = words.map((word) => writeClause(word, operator, writeTerm));
  const byWords = parts.length > 0 ? [bracketed(parts, operator)] : [];
  return bracketed([...alternatives.map(writeTerm), ...byWords], 'or');
}

interface MatchOptions {
  excluded?: Clause[];
  /** A column filter for the terms of several words. */
  phraseFilter?: string;
}

export function matchExpression(
  clauses: Clause[],
  operator: Operator,
  { excluded = [], phraseFilter = '' }: MatchOptions,
): string {
  const joined = (some: Clause[], by: Operator): string =>
    some
      .map((clause) => {
        const term = ({ term }: Expansion): string =>
          (term.includes(' ') ? phraseFilter : '') + quoted(term) + (clause.prefix ? '*' : '');
        return writeClause(clause, operator, term);
      })
      .join(` ${by.toUpperCase()} `);
  const sought = searchable(clauses);
  if (sought.length === 0) return NOTHING;
  let expression = joined(sought, operator);
  const required =
    operator === 'or'
      ? joined(
          sought.filter((clause) => clause.quoted),
          'and',
        )
      : '';
  if (required) expression = `${required} AND (${expression})`;
  const unwanted = joined(searchable(excluded), 'or');
  return unwanted ? `(${expression}) NOT (${unwanted})` : expression;
}

/**
 * Writes a MATCH expression for any FTS5 table. FTS5 ranks each alternative as a term of its own,
 * so prefer `Fts5Search`, which ranks them as one.
 *
 * @example
 * console.log(toFts5(await ds.expandQuery('red sofa', { limit: 2 })));
 * // → ("red" OR "redder") AND ("sofa" OR "sofas")
 */
export function toFts5(query: Expanded, options?: QueryOptions): string {
  return matchExpression(clausesOf(query), operatorOf(options), { excluded: exclusionsOf(query) });
}
