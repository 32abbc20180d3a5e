import { DictoSaurusError } from '../../common/errors.js';
import {
  isEmpty,
  isTerm,
  joined,
  NONE,
  sizeOf,
  termsOf,
  type Condition,
  type BooleanQuery,
} from '../query/boolean-query.js';

export const MAX_CLAUSES = 1024;

const ALONE = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{Extended_Pictographic}]`;
const WORD = String.raw`(?:(?!${ALONE})[\p{L}\p{M}\p{Nd}\p{Pc}])+`;
const JOINT = String.raw`(?<=\p{L})[.:'’‘·](?=\p{L})|(?<=\p{Nd})[.,;'’‘](?=\p{Nd})`;

/** What Lucene's standard tokenizer keeps whole, after the word boundaries of UAX #29. */
export const STANDARD_TOKEN = new RegExp(`${ALONE}|${WORD}(?:(?:${JOINT})${WORD})*`, 'gu');

/**
 * Drops the weakest alternatives until the query fits. What was typed always stays, though without
 * the plain query if there is no room for both. `cost` is the number of clauses that a word takes.
 */
export function withinClauseLimit(
  maxClauses: number,
  booleanQuery: BooleanQuery,
  cost = 1,
): BooleanQuery {
  const all = [
    booleanQuery.match,
    booleanQuery.plain,
    booleanQuery.optional,
    booleanQuery.excluded,
  ].flatMap(termsOf);
  const typed = all.filter(({ kind }) => kind === 'exact');
  let size = cost * sizeOf(typed);
  if (size > maxClauses) {
    if (!isEmpty(booleanQuery.plain))
      return withinClauseLimit(maxClauses, { ...booleanQuery, plain: NONE }, cost);
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `The query needs ${size} clauses before it is expanded, and the limit is ${maxClauses}. ` +
        "Shorten it, or raise both maxClauses and the engine's own limit.",
    );
  }
  const added = all.filter(({ kind }) => kind !== 'exact').sort((a, b) => b.boost - a.boost);
  const kept = new Set([
    ...typed,
    ...added.filter((term) => (size += cost * sizeOf([term])) <= maxClauses),
  ]);
  const cut = (condition: Condition): Condition => {
    if (isTerm(condition)) return kept.has(condition) ? condition : NONE;
    return joined(condition.join, condition.parts.map(cut));
  };
  return { ...booleanQuery, match: cut(booleanQuery.match), optional: cut(booleanQuery.optional) };
}
