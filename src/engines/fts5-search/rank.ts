import { sum } from '../../collections.js';
import type { Ranking } from './constants.js';
import type { Term } from './plan.js';
import { bestFirst, filled, mapped, union, valueAt, type Postings } from './postings.js';
import { K1, type Table } from './table.js';

export interface Hit {
  rowid: number;
  score: number;
}

export interface ScoredTerm extends Term {
  scores: Postings;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export function spellingOf(text: string): string {
  return text.toLowerCase().replaceAll('’', "'");
}

/** Whether a text from `spellingOf` has a word just as it is spelt. */
export function hasSpelling(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0 && word !== ''; at = text.indexOf(word, at + 1))
    if (!WORD_CHARACTER.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  return false;
}

/**
 * BM25 over the pooled counts of a term's forms. They share one IDF, so a rare synonym can never
 * count for more than the common word that was typed.
 */
export function scored(term: Term, table: Table, columns: number[]): ScoredTerm {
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
  // A row that has only a doubtful form is only partly a row with the term.
  const shares = union(
    forms.map(({ weight, counts }) => filled(counts, weight)),
    'max',
  );
  let rows = 0;
  for (const share of shares.values) rows += share;
  rows = Math.max(1, rows);
  const idf = Math.log(1 + (Math.max(0, table.size - rows) + 0.5) / (rows + 0.5));
  const most = term.weight * idf * (K1 + 1);
  return { ...term, scores: mapped(pooled, (count) => (most * count) / (count + K1)) };
}

export function isSought({ role }: Term): boolean {
  return role === 'word' || role === 'required';
}

/** The score of each row that is found, were its words all spelt as typed. */
function ceilingsOf(terms: ScoredTerm[], needsAll: boolean): Postings {
  const totals = union(
    terms.flatMap(({ role, scores }) => (role === 'excluded' ? [] : [scores])),
    'sum',
  );
  if (!needsAll) return totals;
  const words = terms.filter(isSought).map(({ scores }) => filled(scores, 1));
  const found = union(words, 'sum');
  const rowids = found.rowids.filter((_, place) => found.values[place] === words.length);
  return { rowids, values: rowids.map((rowid) => valueAt(totals, rowid)!) };
}

export interface Selection {
  count: number;
  needsAll: boolean;
  allows: (rowid: number) => boolean;
}

/**
 * The best rows. An index cannot tell `glasses` from `glass` or `C++` from `C`, so the text of a
 * row has the last word. That only lowers a score, so reading stops at the first row whose ceiling
 * is too low, and every page is cut from the same order.
 */
export function bestHits(
  terms: ScoredTerm[],
  table: Table,
  { count, needsAll, allows }: Selection,
  ranking: Ranking,
): Hit[] {
  const spelt = table.definition.hasText
    ? terms.filter(({ spellings }) => spellings.length > 0)
    : [];
  const lossOf = (rowid: number): number => {
    const text = spelt.length > 0 ? spellingOf(table.textOf(rowid)) : '';
    return sum(spelt, ({ scores, spellings }) => {
      const score = valueAt(scores, rowid) ?? 0;
      return score > 0 && !spellings.some((word) => hasSpelling(text, word)) ? score : 0;
    });
  };
  const hits: Hit[] = [];
  const trim = (): Hit[] => {
    hits.sort((a, b) => b.score - a.score || a.rowid - b.rowid).splice(count);
    return hits;
  };
  let last: Hit | undefined;
  for (const [rowid, ceiling] of bestFirst(ceilingsOf(terms, needsAll))) {
    if (last && (ceiling < last.score || (ceiling === last.score && rowid > last.rowid))) break;
    if (!allows(rowid)) continue;
    hits.push({ rowid, score: ceiling - ranking.otherForm * lossOf(rowid) });
    if (hits.length >= (last ? count * 1.2 : count)) last = trim().at(-1);
  }
  return trim();
}
