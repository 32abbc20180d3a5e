import { checkLimit, checkOptions, checkString } from '../../common/arguments.js';
import { MAX_QUERY_LENGTH } from '../../common/limits.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { checkDictoSaurus } from '../check-dictosaurus.js';
import type { Fts5Database } from './database.js';
import { feedbackFrom } from './feedback.js';
import { Highlighter } from './highlighter.js';
import { settingsFrom, type Fts5SearchOptions } from './options.js';
import { prepareQuery } from './prepare-query.js';
import { QueryTermBuilder } from './query-terms.js';
import { RANKING } from './ranking-weights.js';
import { Retrieval } from './retrieval.js';
import { Fts5Table } from './table.js';

/** Options of `Fts5Search.over`. Its search options become the defaults of every search. */
export interface Fts5TableOptions extends Fts5SearchOptions {
  /**
   * The most rows to learn words from. They are taken evenly from the table. The default is
   * 200,000.
   */
  sample?: number;
}

/** A row that a search found. */
export interface Fts5Hit {
  /** The row's `rowid` in your table. */
  rowid: number;
  /** How well the row matches. Higher is better. */
  score: number;
  /** With the option `highlight`, the marked text of each searched column, by the column's name. */
  highlights?: Record<string, string>;
  /** With the option `snippet`, a short passage with its matches marked. */
  snippet?: string;
}

/** The result of `Fts5Search.search`. */
export interface Fts5Results {
  /** The query as it was probably meant. */
  corrected: string;
  /** The rows that were found, best first. */
  hits: Fts5Hit[];
}

const SAMPLE = 200_000;

/**
 * Searches an FTS5 table that you already have, with typos corrected and with forms and synonyms
 * added.
 */
export class Fts5Search {
  readonly #base: DictoSaurus;
  readonly #table: Fts5Table;
  readonly #defaults: Fts5SearchOptions;
  readonly #sample: number;
  #ds: DictoSaurus;
  /**
   * Whether every row was read. If only a sample was, the table may have words that the corpus
   * lacks.
   */
  #knowsAll = false;

  /**
   * Prepares to search a table, which it reads once to learn its words. Nothing is ever written to
   * `db`.
   */
  static async over(
    ds: DictoSaurus,
    db: Fts5Database,
    table: string,
    options?: Fts5TableOptions,
  ): Promise<Fts5Search> {
    const search = new Fts5Search(checkDictoSaurus(ds), await Fts5Table.open(db, table), options);
    await search.refresh();
    return search;
  }

  private constructor(ds: DictoSaurus, table: Fts5Table, options?: Fts5TableOptions) {
    const { sample, ...defaults } = checkOptions(options);
    settingsFrom(defaults, table);
    this.#sample = checkLimit(sample, SAMPLE, 'sample');
    this.#base = this.#ds = ds;
    this.#table = table;
    this.#defaults = defaults;
  }

  /**
   * Learns the table's words again. A new row is found by its own words at once, but typos and
   * synonyms lead to a word that is new to the table only after this. Searches go on meanwhile.
   */
  async refresh(): Promise<void> {
    this.#table.catchUp();
    if (!this.#table.schema.hasText) return;
    this.#ds = await this.#base.withCorpus(this.#table.texts(this.#sample));
    this.#knowsAll = this.#table.size <= this.#sample;
  }

  /**
   * Finds the best rows for what a user typed.
   *
   * @example
   * import Database from 'better-sqlite3';
   *
   * const db = new Database(':memory:');
   * db.exec(`create virtual table products using fts5(name);
   *   insert into products values ('oak table'), ('red sofa')`);
   * const products = await Fts5Search.over(ds, db, 'products');
   * const { hits } = await products.search('couch', { highlight: true });
   * console.log(hits[0].rowid, hits[0].highlights); // → 2 { name: 'red <mark>sofa</mark>' }
   */
  async search(text: string, options?: Fts5SearchOptions): Promise<Fts5Results> {
    checkString('text', text, MAX_QUERY_LENGTH);
    const [ds, table] = [this.#ds, this.#table];
    const given = Object.entries(checkOptions(options)).filter(([, value]) => value !== undefined);
    const settings = settingsFrom({ ...this.#defaults, ...Object.fromEntries(given) }, table);
    const { corrected, groups, unfinished, words } = await prepareQuery(
      ds,
      table,
      text,
      settings,
      this.#knowsAll,
    );
    table.catchUp();
    const terms = new QueryTermBuilder(table, ds.configuration.stopWords, RANKING).termsOf(
      groups,
      unfinished,
    );
    const retrieval = new Retrieval(table, terms, words, settings, RANKING);
    if (settings.feedback)
      retrieval.raiseBy(await feedbackFrom(ds, table, text, retrieval, settings));
    const hits: Fts5Hit[] = retrieval.best(settings.offset + settings.limit).slice(settings.offset);
    if (settings.highlight || settings.snippet > 0) {
      const highlighter = new Highlighter(
        table,
        [retrieval.expression, retrieval.widestExpression],
        settings.format,
      );
      for (const hit of hits) {
        if (settings.highlight) hit.highlights = highlighter.highlights(hit.rowid);
        if (settings.snippet > 0) hit.snippet = highlighter.snippet(hit.rowid, settings.snippet);
      }
    }
    return { corrected, hits };
  }
}
