import { CompiledQuery, sql } from 'kysely';
import { chunksOf } from '../../common/collections.js';
import { PRIMARY_KEYS, type Db, type Schema } from '../schema.js';

const ROWS_PER_STATEMENT = 500;

type Row<Table extends keyof Schema> = Schema[Table];

/** The tables in which a repeated row adds to the count of the first, and their primary keys. */
const COUNTED_TABLES: Partial<Record<keyof Schema, string[]>> = {
  terms: PRIMARY_KEYS.terms,
  word_pairs: PRIMARY_KEYS.word_pairs,
  corpus_words: PRIMARY_KEYS.corpus_words,
};

interface Counted {
  count: number;
  documents?: number;
  known?: number;
  offensive?: number;
}

function mergeInto(first: Counted, repeat: Counted): void {
  first.count = Math.min(first.count + repeat.count, Number.MAX_SAFE_INTEGER);
  if (repeat.documents) first.documents = first.documents! + repeat.documents;
  if (repeat.known) first.known = 1;
  if (repeat.offensive) first.offensive = 1;
}

/** `mergeInto`, for a repeat of a row that is already stored. */
function mergeClause(table: keyof Schema, columns: string[]): ReturnType<typeof sql> {
  const stored = (column: string): ReturnType<typeof sql.ref> => sql.ref(`${table}.${column}`);
  const most = sql.lit(Number.MAX_SAFE_INTEGER);
  const total = sql`${stored('count')} + excluded.count`;
  const documents = columns.includes('documents')
    ? sql`, documents = ${stored('documents')} + excluded.documents`
    : sql``;
  const flags = columns
    .filter((column) => column === 'known' || column === 'offensive')
    .map((flag) => sql`, ${sql.ref(flag)} = ${stored(flag)} | ${sql.ref(`excluded.${flag}`)}`);
  return sql`(${sql.join(COUNTED_TABLES[table]!.map((column) => sql.ref(column)))}) do update
    set count = case when ${total} > ${most} then ${most} else ${total} end ${documents} ${sql.join(flags, sql``)}`;
}

/** Gathers the rows of one table and inserts them many to a statement. Repeats are merged. */
export class RowBuffer<Table extends keyof Schema> {
  readonly #db: Db;
  readonly #table: Table;
  readonly #primaryKey?: string[];
  /** PostgreSQL refuses to update one row twice in a statement, so counted rows are merged here. */
  readonly #counted = new Map<string, Row<Table>>();
  readonly #statements = new Map<number, string>();
  #rows: Row<Table>[] = [];

  constructor(db: Db, table: Table) {
    this.#db = db;
    this.#table = table;
    this.#primaryKey = COUNTED_TABLES[table];
  }

  add(row: Row<Table>): void {
    if (this.#primaryKey) {
      const identity = this.#primaryKey.map((column) => row[column as keyof Row<Table>]).join('\n');
      const first = this.#counted.get(identity);
      if (first) return mergeInto(first as Counted, row as Counted);
      this.#counted.set(identity, row);
    }
    this.#rows.push(row);
  }

  async flush(): Promise<void> {
    const rows = this.#rows;
    if (rows.length === 0) return;
    this.#rows = [];
    this.#counted.clear();
    const columns = Object.keys(rows[0]) as (keyof Row<Table> & string)[];
    for (const chunk of chunksOf(rows, ROWS_PER_STATEMENT)) {
      const values: unknown[] = [];
      for (const row of chunk) for (const column of columns) values.push(row[column]);
      await this.#db.executeQuery(
        CompiledQuery.raw(this.#statementFor(columns, chunk.length), values),
      );
    }
  }

  /** Compiling costs more than inserting, so each size of statement is compiled once. */
  #statementFor(columns: string[], rows: number): string {
    let statement = this.#statements.get(rows);
    if (statement === undefined) {
      const placeholders = sql`(${sql.join(columns.map(() => null))})`;
      statement =
        sql`insert into ${sql.table(this.#table)} (${sql.join(columns.map((column) => sql.ref(column)))})
        values ${sql.join(Array.from({ length: rows }, () => placeholders))}
        on conflict ${this.#primaryKey ? mergeClause(this.#table, columns) : sql`do nothing`}`.compile(
          this.#db,
        ).sql;
      this.#statements.set(rows, statement);
    }
    return statement;
  }
}

export async function insertRows<Table extends keyof Schema>(
  db: Db,
  table: Table,
  rows: Iterable<Row<Table>>,
): Promise<void> {
  const buffer = new RowBuffer(db, table);
  for (const row of rows) buffer.add(row);
  await buffer.flush();
}
