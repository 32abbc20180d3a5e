import { checkChoice, checkOptions, invalidArgument } from '../../common/arguments.js';
import type { Expansion, ExpansionGroup } from '../../expansion/expansion.js';
import type { Scored } from '../../repository/types.js';
import { tidy } from '../../text/fold.js';

export const OPERATORS = ['and', 'or'] as const;

/** Whether a document needs every word of a query (`and`) or any of them (`or`). */
export type Operator = (typeof OPERATORS)[number];

/** Options of every function that writes a query for a search engine. */
export interface QueryOptions {
  /** Whether a document needs every word of the query (`and`, the default) or any (`or`). */
  operator?: Operator;
}

/** An expanded query, as `expandQuery` gives it. */
export interface Expanded {
  /** The words and phrases of the query, each with its alternatives. */
  groups: readonly ExpansionGroup[];
  /** The query as it was typed. */
  text?: string;
  /** Further terms that may raise a document's score. */
  related?: readonly Scored[];
}

/** Matches on any of its alternatives, or else on its words, joined by the query's operator. */
export interface Clause {
  /** Best first, never empty, and free of control characters. */
  alternatives: Expansion[];
  /** The parts of a phrase. One such as `node.js` has parts of its own. */
  words: Clause[];
  /** What its own alternatives count for, 1 unless given. Its words have their own weights. */
  weight?: number;
  /** Required, whatever the operator. */
  quoted?: true;
  /** Its alternative is the start of a word. */
  prefix?: true;
}

export function operatorOf(options: QueryOptions | undefined): Operator {
  return checkChoice('operator', checkOptions(options).operator ?? 'and', OPERATORS);
}

function isInside(word: ExpansionGroup, phrase: ExpansionGroup): boolean {
  return (
    word.start >= phrase.start &&
    word.start < phrase.end &&
    word.end <= phrase.end &&
    word.end - word.start < phrase.end - phrase.start
  );
}

function tidied<Term extends { term: string }>(terms: readonly Term[]): Term[] {
  return terms.map((each) => ({ ...each, term: tidy(each.term) })).filter(({ term }) => term);
}

/** Copies of the groups that have something to search for. */
export function groupsOf(expanded: Expanded): ExpansionGroup[] {
  if (!Array.isArray(expanded?.groups))
    throw invalidArgument('query', 'the awaited result of expandQuery', expanded);
  return expanded.groups
    .map((group: ExpansionGroup) => ({ ...group, alternatives: tidied(group.alternatives) }))
    .filter(({ alternatives }) => alternatives.length > 0);
}

function clauseOf({ alternatives, weight, quoted, prefix }: ExpansionGroup): Clause {
  return {
    alternatives,
    words: [],
    ...(weight !== undefined && { weight }),
    ...(quoted && { quoted }),
    ...(prefix && { prefix }),
  };
}

/**
 * A phrase that begins inside another and ends outside it has no place in a tree. So each of its
 * words may match on the phrase's alternatives, for an equal share of their scores.
 */
function distributeOverWords(phrase: ExpansionGroup, words: Map<ExpansionGroup, Clause>): void {
  const covered = [...words].filter(
    ([group, clause]) => clause.words.length === 0 && isInside(group, phrase),
  );
  const share = (phrase.weight ?? 1) / covered.length;
  const distributed = phrase.alternatives
    .slice(1)
    .map((each) => ({ ...each, score: each.score * share }));
  for (const [, clause] of covered) {
    const [typed, ...others] = clause.alternatives;
    clause.alternatives = [typed, ...[...others, ...distributed].sort((a, b) => b.score - a.score)];
  }
}

/**
 * What a query asks for, as a tree. Stop words are left out, unless the query has nothing else.
 * `exclusionsOf` and `relatedOf` give the rest of the query.
 *
 * The groups `ice cream`, `ice` and `cream` become one clause with two words, which `toFts5` writes
 * as `("ice cream" OR ("ice" AND "cream"))`.
 */
export function clausesOf(expanded: Expanded): Clause[] {
  const wanted = groupsOf(expanded).filter(({ excluded }) => !excluded);
  const meaningful = wanted.filter(({ stopWord, quoted, prefix }) => !stopWord || quoted || prefix);
  const clauses: Clause[] = [];
  const placed = new Map<ExpansionGroup, Clause>();
  const open: ExpansionGroup[] = [];
  const overlapping: ExpansionGroup[] = [];
  for (const group of meaningful.length > 0 ? meaningful : wanted) {
    if (
      open.some(({ start, end }) => start < group.start && group.start < end && end < group.end)
    ) {
      overlapping.push(group);
      continue;
    }
    while (open.length > 0 && !isInside(group, open[open.length - 1])) open.pop();
    const clause = clauseOf(group);
    (placed.get(open[open.length - 1])?.words ?? clauses).push(clause);
    placed.set(group, clause);
    open.push(group);
  }
  for (const phrase of overlapping) distributeOverWords(phrase, placed);
  return clauses;
}

/** What a document must not match. */
export function exclusionsOf(expanded: Expanded): Clause[] {
  return groupsOf(expanded)
    .filter(({ excluded }) => excluded)
    .map(clauseOf);
}

/** Terms that may raise a document's score, but find no document by themselves. */
export function relatedOf({ related = [] }: Expanded): Scored[] {
  return tidied(related);
}
