import { sql } from 'kysely';
import { PRIMARY_KEYS, type ContentTables, type Db } from '../schema.js';

const ROWS_PER_PAGE = 10_000;

/** The rows of some sources, in the order of the table's primary key. */
export async function* pagesOf<Table extends keyof ContentTables>(
  db: Db,
  table: Table,
  sourceIds: readonly number[],
): AsyncGenerator<ContentTables[Table][]> {
  if (sourceIds.length === 0) return;
  const columns = PRIMARY_KEYS[table] as (keyof ContentTables[Table] & string)[];
  const order = sql.join(columns.map((column) => sql.ref(column)));
  for (let after = sql`1 = 1`; ;) {
    // The sum keeps the planner on the primary key, which makes each page a seek.
    const { rows } = await sql<ContentTables[Table]>`select * from ${sql.table(table)}
      where ${after} and source_id + 0 in (${sql.join(sourceIds)})
      order by ${order} limit ${sql.lit(ROWS_PER_PAGE)}`.execute(db);
    if (rows.length === 0) return;
    // Taken first, because the caller may change the rows.
    const last = columns.map((column) => rows[rows.length - 1][column]);
    after = sql`(${order}) > (${sql.join(last)})`;
    yield rows;
  }
}

/** The rows of some sources in runs that agree on the first column of the primary key. */
export async function* runsOf<Table extends keyof ContentTables>(
  db: Db,
  table: Table,
  sourceIds: readonly number[],
): AsyncGenerator<ContentTables[Table][][]> {
  const column = PRIMARY_KEYS[table][0];
  let open: ContentTables[Table][] = [];
  for await (const rows of pagesOf(db, table, sourceIds)) {
    const runs = [];
    for (const row of rows) {
      if (open.length > 0 && open[0][column] !== row[column]) {
        runs.push(open);
        open = [];
      }
      open.push(row);
    }
    if (runs.length > 0) yield runs;
  }
  if (open.length > 0) yield [open];
}
