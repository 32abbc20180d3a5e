import { checkString, invalidArgument } from '../../common/arguments.js';
import { BoundedCache } from '../../common/collections.js';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import { quoted } from '../fts5/match-expression.js';
import { identifier, Statements, type Fts5Database, type Fts5Filter } from './database.js';
import type { Postings } from './postings.js';
import { parseSchema, type TableSchema } from './table-schema.js';
import { readTermCounts } from './term-counts.js';
import { Tokenizer } from './tokenizer.js';

/** 16 bytes each. */
const CACHED_POSTINGS = 2_000_000;

/** A user's FTS5 table. Every statement only reads. */
export class Fts5Table {
  readonly name: string;
  readonly columns: string[];
  /** The places of the columns that are searched. */
  readonly indexed: number[];
  readonly schema: TableSchema;
  readonly terms: Tokenizer;
  readonly words: Tokenizer;
  readonly #db: Fts5Database;
  readonly #sqlName: string;
  readonly #statements: Statements;
  #postings = Fts5Table.#emptyCache();
  #version?: string;
  #size = 0;

  static async open(db: Fts5Database, name: string): Promise<Fts5Table> {
    if (typeof db?.prepare !== 'function')
      throw invalidArgument('db', 'a better-sqlite3 Database', db);
    const [found] = db
      .prepare(
        `select name, sql from (select * from sqlite_temp_master union all select * from sqlite_master)
         where type in ('table', 'view') and name = ? collate nocase`,
      )
      .raw()
      .all(checkString('table', name)) as [string, string][];
    const schema = found && parseSchema(found[1]);
    if (!schema) throw invalidArgument('table', 'the name of an FTS5 table of db', name);
    return new Fts5Table(db, found[0], schema, await Tokenizer.pairFor(schema.tokenizer));
  }

  static #emptyCache(): BoundedCache<string, Postings> {
    return new BoundedCache(CACHED_POSTINGS, (key, { rowids }) => rowids.length + key.length + 16);
  }

  private constructor(
    db: Fts5Database,
    name: string,
    schema: TableSchema,
    { terms, words }: Record<'terms' | 'words', Tokenizer>,
  ) {
    this.#db = db;
    this.#statements = new Statements(db, name);
    this.name = name;
    this.#sqlName = identifier(name);
    this.schema = schema;
    this.terms = terms;
    this.words = words;
    this.columns = this.#statements
      .rows<[string]>('select name from pragma_table_info(?)', name)
      .flat();
    this.indexed = [...this.columns.keys()].filter((place) => !schema.unindexed.has(place));
    this.catchUp();
  }

  /** The number of rows, as of `catchUp`. */
  get size(): number {
    return this.#size;
  }

  /** Forgets the postings if the database has changed, or may yet be rolled back. */
  catchUp(): void {
    const version = this.#statements
      .rows('pragma data_version')
      .concat(
        this.#statements.rows('pragma schema_version'),
        this.#statements.rows('select total_changes()'),
      )
      .join();
    if (version === this.#version) return;
    this.#version = this.#db.inTransaction ? undefined : version;
    this.#postings = Fts5Table.#emptyCache();
    // FTS5's "averages" record opens with the number of rows, as a varint. count(*) would scan.
    const [[record] = []] = this.#statements.rows<[Uint8Array]>(
      `select block from ${identifier(`${this.name}_data`)} where id = 1`,
    );
    this.#size = 0;
    for (const byte of record ?? []) {
      this.#size = this.#size * 128 + (byte & 127);
      if (byte < 128) break;
    }
  }

  /** The MATCH expression for a term. Without positions, a phrase is all of its words. */
  expressionFor(term: string, isPrefix = false): string {
    const star = isPrefix ? '*' : '';
    if (this.schema.hasPositions) return quoted(term) + star;
    return `(${this.words.tokensOf(term).map(quoted).join(' AND ') || '""'}${star})`;
  }

  /** How often each row has a phrase, weighted by column and normalised by the row's length. */
  postingsOf(expression: string, weights: number[]): Postings {
    const key = `${weights.join()} ${expression}`;
    let postings = this.#postings.get(key);
    if (postings) return postings;
    postings = readTermCounts(this.#statements, this.#sqlName, expression, weights);
    this.#postings.set(key, postings);
    return postings;
  }

  /** The rowids that match, in order. */
  matching(expression: string, filter?: Fts5Filter): number[] {
    const table = this.#sqlName;
    // As a plain condition, `rowid in (…)` would have the planner run the match once for each.
    const condition = filter ? `and case when (${filter.where}\n) then 1 end` : '';
    const parameters = filter?.parameters ?? [];
    try {
      const [[rowids]] = this.#statements.rows<[string]>(
        `select json_group_array(rowid) from ${table} where ${table} match ? ${condition}`,
        expression,
        parameters,
      );
      return this.#statements.parseRowids(rowids);
    } catch (cause) {
      if (!filter || cause instanceof DictoSaurusError) throw cause;
      const message = `The filter cannot be run: ${messageOf(cause)}`;
      throw new DictoSaurusError('INVALID_ARGUMENT', message, { cause });
    }
  }

  /** The searched columns of a row, a line each. */
  textOf(rowid: number): string {
    const columns = this.indexed.map((place) => identifier(this.columns[place]));
    const [row = []] = this.#statements.rows(
      `select ${columns.join() || "''"} from ${this.#sqlName} where rowid = ?`,
      BigInt(rowid),
    );
    return row.join('\n');
  }

  /** The texts of at most so many rows, evenly spaced. No cursor stays open to block a writer. */
  *texts(most: number): Generator<string> {
    const [[rowids]] = this.#statements.rows<[string]>(
      `select json_group_array(id)
       from (select rowid as id, row_number() over () - 1 as place from ${this.#sqlName})
       where place % ? = 0`,
      Math.max(1, Math.ceil(this.#size / most)),
    );
    for (const rowid of this.#statements.parseRowids(rowids)) yield this.textOf(rowid);
  }

  /** Calls `highlight` or `snippet` on one row, if it matches. */
  marked(
    name: string,
    parameters: unknown[],
    expression: string,
    rowid: number,
  ): string | undefined {
    const table = this.#sqlName;
    const [row] = this.#statements.rows<[string | null]>(
      `select ${name}(${table}, ${parameters.map(() => '?').join()})
       from ${table} where ${table} match ? and rowid = ?`,
      ...parameters,
      expression,
      BigInt(rowid),
    );
    return row && (row[0] ?? '');
  }
}
