import { distinct, groupBy, sum } from '../../common/collections.js';
import type { Scored } from '../../repository/types.js';
import { quoted } from '../fts5/match-expression.js';
import { hasSpelling, spellingOf, withoutSigns } from './exact-spelling.js';
import type { SearchSettings } from './options.js';
import { bestFirst, valueAt } from './postings.js';
import type { QueryTerm } from './term-forms.js';
import type { RankingWeights } from './ranking-weights.js';
import {
  bestHits,
  favouringTyped,
  isSought,
  scored,
  type ScoredRow,
  type ScoredTerm,
} from './scoring.js';
import type { Fts5Table } from './table.js';

/** A row that only the plain query finds scores at most this share of the row before. */
const LEFTOVER = 0.001;

/** One query's terms, and the rows that they find. */
export class Retrieval {
  readonly #table: Fts5Table;
  readonly #settings: SearchSettings;
  readonly #ranking: RankingWeights;
  readonly #terms: ScoredTerm[];
  readonly #words: string[];
  #passing?: Set<number>;

  /** `words` are those of the plain query. */
  constructor(
    table: Fts5Table,
    terms: QueryTerm[],
    words: string[],
    settings: SearchSettings,
    ranking: RankingWeights,
  ) {
    this.#table = table;
    this.#settings = settings;
    this.#ranking = ranking;
    this.#words = distinct(words).map(quoted);
    this.#terms = favouringTyped(
      terms.map((term) => scored(term, table, settings.weights)),
      table,
      settings.weights,
    );
  }

  /** A MATCH expression for the query's words and their alternatives. */
  get expression(): string {
    const forms = this.#terms.filter(isSought).flatMap((term) => term.forms);
    return distinct(forms.map(({ expression }) => expression)).join(' OR ') || '""';
  }

  /** `expression`, and the stop words and related terms too. */
  get widestExpression(): string {
    const related = this.#terms.filter(({ role }) => role === 'related');
    return [
      this.expression,
      ...this.#words,
      ...related.map(({ forms }) => forms[0].expression),
    ].join(' OR ');
  }

  /** Lets terms from feedback raise the rows that have them, and find more. Words of one stem are one term. */
  raiseBy(related: Scored[]): void {
    const table = this.#table;
    if (related.length > 0) this.#passing = undefined;
    const tokens = table.terms.cut(related.map(({ term }) => term));
    for (const words of groupBy(related, ({ term }) => tokens.get(term)!.join(' ')).values()) {
      const forms = [
        { expression: table.expressionFor(words[0].term), weight: 1, overlaps: false },
      ];
      const weight = this.#ranking.feedback * sum(words, ({ score }) => score);
      const term: QueryTerm = { forms, weight, spellings: [], role: 'related' };
      this.#terms.push(scored(term, table, this.#settings.weights));
    }
  }

  best(count: number): ScoredRow[] {
    const { operator, fallback } = this.#settings;
    const hits = this.#best(count, operator === 'and');
    return hits.length === 0 && operator === 'and' && fallback ? this.#best(count, false) : hits;
  }

  #best(count: number, needsAll: boolean): ScoredRow[] {
    const table = this.#table;
    const allows = this.#condition();
    const hits = bestHits(this.#terms, table, { count, needsAll, allows }, this.#ranking);
    if (hits.length >= count || this.#words.length === 0) return hits;
    // Whatever the plain query finds is found, if only by a stop word.
    const plain = this.#words.join(needsAll ? ' AND ' : ' OR ');
    const found = new Set(hits.map(({ rowid }) => rowid));
    if (table.matching(plain).every((rowid) => found.has(rowid))) return hits;
    const most = LEFTOVER * (hits.at(-1)?.score ?? 1);
    for (const [rowid, times] of bestFirst(table.postingsOf(plain, this.#settings.weights))) {
      if (found.has(rowid) || !allows(rowid)) continue;
      if (hits.push({ rowid, score: (most * times) / (times + 1) }) >= count) break;
    }
    return hits;
  }

  #condition(): (rowid: number) => boolean {
    const { filter } = this.#settings;
    if (filter) this.#passing ??= new Set(this.#table.matching(this.widestExpression, filter));
    const rules = this.#terms.filter(({ role }) => role === 'required' || role === 'excluded');
    return (rowid) =>
      (this.#passing?.has(rowid) ?? true) &&
      rules.every((term) =>
        term.role === 'excluded'
          ? !this.#rulesOut(term, rowid)
          : valueAt(term.scores, rowid) !== undefined,
      );
  }

  /** To the index, `-c++` is `-c`, so the row's text decides. */
  #rulesOut({ scores, spellings: [typed = ''] }: ScoredTerm, rowid: number): boolean {
    if (valueAt(scores, rowid) === undefined) return false;
    if (!withoutSigns(typed) || !this.#table.schema.hasText) return true;
    return hasSpelling(spellingOf(this.#table.textOf(rowid)), typed);
  }
}
