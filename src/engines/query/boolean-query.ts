import { distinct, sum } from '../../common/collections.js';
import type { ExpansionKind } from '../../expansion/expansion.js';
import {
  clausesOf,
  exclusionsOf,
  relatedOf,
  type Clause,
  type Expanded,
  type Operator,
} from './clauses.js';
import { tokenizationsOf, plainTextOf, withTypedRuns } from './typed-text.js';

/** Text for the engine's analyzer. Several words are a phrase, unless `operator` joins them. */
export interface BoostedTerm {
  term: string;
  boost: number;
  kind: ExpansionKind | 'related';
  prefix?: true;
  operator?: Operator;
}

/** `best` matches as `or` does, but its parts stand for one word, and should count as one. */
export interface Junction {
  join: Operator | 'best';
  parts: Condition[];
}

export type Condition = BoostedTerm | Junction;

/** A query in no engine's syntax. An empty junction is an absent part. */
export interface BooleanQuery {
  /** What a document needs, and most of its score. */
  match: Condition;
  /** The unexpanded query. It is included so that expansion never loses a document. */
  plain: Condition;
  /** Adds to the score of a document that was found. */
  optional: Condition;
  excluded: Condition;
}

/** How an engine reads text. */
export interface EngineAnalyzer {
  /** The runs that its usual tokenizer keeps whole. */
  token: RegExp;
  /**
   * The ways in which it may split a run into tokens. Only needed if its query syntax cannot hand a
   * whole text to its analyzer.
   */
  tokenizations?: RegExp[];
  /** What it passes over, though it holds letters. */
  ignored?: RegExp;
}

/** Enough to find a document, but too little to rank it above one that has a content word. */
const TINY_BOOST = 0.001;

export const isTerm = (condition: Condition): condition is BoostedTerm => 'term' in condition;

export const isEmpty = (condition: Condition): boolean =>
  !isTerm(condition) && condition.parts.length === 0;

export const termsOf = (condition: Condition): BoostedTerm[] =>
  isTerm(condition) ? [condition] : condition.parts.flatMap(termsOf);

export const wordCount = (term: string): number =>
  term.match(/[\p{L}\p{M}\p{N}'’]+/gu)?.length ?? 1;

export function joined(join: Junction['join'], conditions: Condition[]): Condition {
  const parts = conditions.filter((part) => !isEmpty(part));
  return parts.length === 1 ? parts[0] : { join, parts };
}

export const NONE = joined('or', []);

function conditionOf(clause: Clause, operator: Operator): Condition {
  const { alternatives, words, weight = 1, prefix } = clause;
  const typedWords = wordCount(alternatives[0].term);
  // Engines score each word of a phrase, so `day bed` would count twice beside `couch`.
  const terms = alternatives.map(({ term, score, kind }) => ({
    term,
    kind,
    prefix,
    boost: weight * score * Math.min(1, typedWords / wordCount(term)),
  }));
  const byWords = words.map((word) => conditionOf(word, operator));
  return joined('or', [joined('best', terms), joined(operator, byWords)]);
}

function plainOf(
  text: string,
  operator: Operator,
  analyzer: EngineAnalyzer,
  match: Condition,
): Condition {
  const read = analyzer.ignored ? text.replace(analyzer.ignored, ' ').trim() : text;
  if (read === '') return NONE;
  // Under `and`, a match has every word as typed and earns a bonus. Under `or` it may have only a
  // stop word.
  const boost = operator === 'and' ? 1 : TINY_BOOST;
  const typed = (term: string): BoostedTerm => ({ term, boost, kind: 'exact' });
  if (!analyzer.tokenizations) return { ...typed(text), operator };
  const runs = tokenizationsOf(read, analyzer.tokenizations);
  if (operator === 'or') {
    const sought = new Set(termsOf(match).map(({ term }) => term));
    const others = distinct(runs.flat(2)).filter((term) => !sought.has(term.toLowerCase()));
    return joined('or', others.map(typed));
  }
  const allOf = (tokenization: string[]): Condition => joined('and', tokenization.map(typed));
  const anyOf = (tokenizations: string[][]): Condition => joined('or', tokenizations.map(allOf));
  return joined('and', runs.map(anyOf));
}

export function booleanQueryOf(
  query: Expanded,
  operator: Operator,
  analyzer: EngineAnalyzer,
): BooleanQuery {
  const clauses = clausesOf(withTypedRuns(query, analyzer.token));
  const all = (some: Clause[], join: Operator): Condition =>
    joined(
      join,
      some.map((clause) => conditionOf(clause, operator)),
    );
  const related = relatedOf(query).map(({ term, score }): BoostedTerm => ({
    term,
    boost: score,
    kind: 'related',
  }));
  const excluded = all(exclusionsOf(query), 'or');
  const quoted = clauses.filter((clause) => clause.quoted);
  if (operator === 'or' && quoted.length > 0) {
    const unquoted = clauses.filter((clause) => !clause.quoted);
    const optional = joined('or', [all(unquoted, 'or'), ...related]);
    return { match: all(quoted, 'and'), plain: NONE, optional, excluded };
  }
  const match = all(clauses, operator);
  // Not tidied: an analyzer may tell apart what we do not. No engine takes NUL or half a character.
  const text = plainTextOf(query)
    .replace(/\0/g, ' ')
    .replace(/\p{Cs}/gu, '\ufffd')
    .trim();
  let plain = plainOf(text, operator, analyzer, match);
  if (isEmpty(match) && !/[\p{L}\p{N}\p{S}]/u.test(text)) plain = NONE;
  if (operator === 'and' && !isEmpty(plain)) {
    const marked = clauses.filter((clause) => clause.quoted || clause.prefix);
    plain = joined('and', [plain, all(marked, 'and')]);
  }
  return { match, plain, optional: joined('or', related), excluded };
}

/** How many words the engine will look up. */
export const sizeOf = (terms: BoostedTerm[]): number => sum(terms, ({ term }) => wordCount(term));
