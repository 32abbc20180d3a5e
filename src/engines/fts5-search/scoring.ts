import { sum } from '../../common/collections.js';
import { bm25Idf } from '../../corpus/idf.js';
import { hasExactly, hasSpelling, spellingOf, withoutSigns } from './exact-spelling.js';
import {
  bestFirst,
  filled,
  mapped,
  sharedRowids,
  union,
  valueAt,
  within,
  type Postings,
} from './postings.js';
import type { QueryTerm } from './term-forms.js';
import type { RankingWeights } from './ranking-weights.js';
import type { Fts5Table } from './table.js';
import { K1 } from './term-counts.js';

export interface ScoredRow {
  rowid: number;
  score: number;
}

export interface ScoredTerm extends QueryTerm {
  idf: number;
  scores: Postings;
}

/**
 * What `c++` loses in a row that has only `c`. BM25 gives one word at most 2.2 times its IDF, so
 * such a row falls below any with the signs that is less than about four times the mean length.
 */
const WITHOUT_SIGNS = 0.8;
/** The share of its score that a row loses for lacking every stop word: enough to break a tie. */
const WITHOUT_STOP_WORDS = 1e-4;

function bm25(counts: Postings, idf: number): Postings {
  return mapped(counts, (count) => (idf * (K1 + 1) * count) / (count + K1));
}

/**
 * BM25 over the pooled counts of a term's forms. They share one IDF, so a rare synonym can never
 * count for more than the common word that was typed.
 *
 * Say `sofa` has the synonym `couch` at 0.6, and three of six rows are `sofa sofa`, `sofa couch`
 * and `couch bed`. Their pooled counts are 2, 1.6 and 0.6. The last is only 0.6 of a row with the
 * term, so the document frequency is 2.6 and the IDF 0.815. They score 1.12, 1.02 and 0.60.
 */
export function scored(term: QueryTerm, table: Fts5Table, columns: number[]): ScoredTerm {
  const forms = term.forms
    .map(({ expression, weight, overlaps }) => ({
      weight,
      overlaps,
      counts: table.postingsOf(expression, columns),
    }))
    .filter(({ counts }) => counts.rowids.length > 0);
  const weighted = (overlapping: boolean): Postings[] =>
    forms
      .filter(({ overlaps }) => overlaps === overlapping)
      .map(({ weight, counts }) =>
        weight === 1 ? counts : mapped(counts, (count) => weight * count),
      );
  const pooled = union([union(weighted(false), 'sum'), ...weighted(true)], 'max');
  // In the document frequency, a row counts as much as the best form that it has.
  const shares = union(
    forms.map(({ weight, counts }) => filled(counts, weight)),
    'max',
  );
  let rows = 0;
  for (const share of shares.values) rows += share;
  const idf = bm25Idf(Math.max(1, rows), table.size);
  return { ...term, idf, scores: bm25(pooled, term.weight * idf) };
}

/**
 * The shared IDF would bury a rare `SDKs` under the common `SDK`. So a row that has every word as
 * typed, which the plain query would find, scores each by that word's own IDF.
 */
export function favouringTyped(
  terms: ScoredTerm[],
  table: Fts5Table,
  columns: number[],
): ScoredTerm[] {
  const typed = new Map(
    terms
      .filter(isSought)
      .map((term) => [term, table.postingsOf(term.forms[0].expression, columns)]),
  );
  const rowids = sharedRowids([...typed.values()]);
  if (rowids.length === 0) return terms;
  return terms.map((term) => {
    const counts = typed.get(term);
    const surplus = counts ? bm25Idf(counts.rowids.length, table.size) - term.idf : 0;
    if (!counts || surplus <= 0) return term;
    const gains = bm25(within(counts, rowids), term.weight * surplus);
    return { ...term, scores: union([term.scores, gains], 'sum') };
  });
}

export function isSought({ role }: QueryTerm): boolean {
  return role === 'word' || role === 'required';
}

/** The most that each row can score, which it does if it has every word spelt as typed. */
function upperBoundsOf(terms: ScoredTerm[], needsAll: boolean): Postings {
  const totals = union(
    terms.flatMap(({ role, scores }) => (role === 'excluded' ? [] : [scores])),
    'sum',
  );
  if (!needsAll) return totals;
  return within(totals, sharedRowids(terms.filter(isSought).map(({ scores }) => scores)));
}

/**
 * How far below its upper bound a row scores, for lacking the typed spellings or the stop words.
 */
function penaltiesOf(
  terms: ScoredTerm[],
  table: Fts5Table,
  { otherForm }: RankingWeights,
): (rowid: number, upperBound: number) => number {
  const spelt = terms.filter((term) => isSought(term) && term.spellings.length > 0);
  const stops = terms.flatMap(({ role, spellings }) => (role === 'stop' ? spellings : []));
  if (!table.schema.hasText || spelt.length === 0) return () => 0;
  return (rowid, upperBound) => {
    const text = spellingOf(table.textOf(rowid));
    const lacking = stops.filter((stop) => !hasSpelling(text, stop)).length;
    const penalty = sum(spelt, ({ scores, spellings }) => {
      const score = valueAt(scores, rowid) ?? 0;
      if (score === 0 || spellings.some((word) => hasExactly(text, word))) return 0;
      const isBare = hasSpelling(text, withoutSigns(spellings[0]) ?? '');
      return score * (isBare ? WITHOUT_SIGNS : otherForm);
    });
    return (
      penalty + ((upperBound - penalty) * WITHOUT_STOP_WORDS * lacking) / Math.max(1, stops.length)
    );
  };
}

export interface Selection {
  count: number;
  needsAll: boolean;
  allows: (rowid: number) => boolean;
}

/**
 * The best rows. An index cannot tell `glasses` from `glass` or `C++` from `C`, so each row's text
 * is read to settle its score. That can only lower it. So rows are read in the order of their upper
 * bounds, until the next bound is too low to reach the page. Every page is cut from the same order.
 */
export function bestHits(
  terms: ScoredTerm[],
  table: Fts5Table,
  { count, needsAll, allows }: Selection,
  ranking: RankingWeights,
): ScoredRow[] {
  const penaltyOf = penaltiesOf(terms, table, ranking);
  const hits: ScoredRow[] = [];
  const trim = (): ScoredRow[] => {
    hits.sort((a, b) => b.score - a.score || a.rowid - b.rowid).splice(count);
    return hits;
  };
  let last: ScoredRow | undefined;
  for (const [rowid, upperBound] of bestFirst(upperBoundsOf(terms, needsAll))) {
    if (last && (upperBound < last.score || (upperBound === last.score && rowid > last.rowid)))
      break;
    if (!allows(rowid)) continue;
    hits.push({ rowid, score: upperBound - penaltyOf(rowid, upperBound) });
    if (hits.length >= (last ? count * 1.2 : count)) last = trim().at(-1);
  }
  return trim();
}
