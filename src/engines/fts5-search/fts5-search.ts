import { checkLimit, checkOptions, checkString } from '../../common/arguments.js';
import { MAX_QUERY_LENGTH } from '../../common/limits.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { checkDictoSaurus } from '../check-dictosaurus.js';
import { feedbackFrom } from './feedback.js';
import { Highlighter } from './highlighter.js';
import { settingsFrom, type Fts5SearchOptions } from './options.js';
import { prepareQuery } from './prepare-query.js';
import { QueryTermBuilder } from './query-terms.js';
import { RANKING } from './ranking-weights.js';
import { Retrieval } from './retrieval.js';
import { Fts5Table, type Fts5Database } from './table.js';

/** The options of every search, unless it gives its own, and how the table is read. */
export interface Fts5TableOptions extends Fts5SearchOptions {
  /** The most rows whose words are learnt, evenly spaced: 200,000 unless given. */
  sample?: number;
}

export interface Fts5Hit {
  rowid: number;
  /** Higher is better. */
  score: number;
  /** With `highlight`, each searched column by its name. */
  highlights?: Record<string, string>;
  snippet?: string;
}

export interface Fts5Results {
  /** The query as it was probably meant. */
  corrected: string;
  hits: Fts5Hit[];
}

const SAMPLE = 200_000;

/** Searches an ordinary FTS5 table, as it is, by what was typed and all that may stand for it. */
export class Fts5Search {
  readonly #base: DictoSaurus;
  readonly #table: Fts5Table;
  readonly #defaults: Fts5SearchOptions;
  readonly #sample: number;
  #ds: DictoSaurus;
  /** What a sample of the rows lacks, the table may still have. */
  #knowsAll = false;

  /** Reads the table once, to learn its words. Nothing is ever written to `db`. */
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

  /** The best rows for what a user typed. */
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
