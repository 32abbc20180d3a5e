import type { Expansion } from '../expansion/expansion.js';
import type { Clause, Operator } from './clauses.js';
import { infix } from './infix.js';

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
        return infix([clause], operator, { and: 'AND', or: 'OR', term });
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
