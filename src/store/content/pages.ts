import { sql } from 'kysely';
import { finish, type Steps } from '../../common/steps.js';
import { rowsOf } from '../connecting/driver.js';
import { PRIMARY_KEYS, type ContentTables, type Db } from '../schema.js';

const ROWS_PER_PAGE = 10_000;

/** Each call gives the next page of some sources' rows, in the order of the table's primary key. */
export function pagerOf<Table extends keyof ContentTables>(
  db: Db,
  table: Table,
  sourceIds: readonly number[],
): () => Steps<ContentTables[Table][]> {
  const columns = PRIMARY_KEYS[table] as (keyof ContentTables[Table] & string)[];
  const order = sql.join(columns.map((column) => sql.ref(column)));
  let after = sql`1 = 1`;
  return function* () {
    if (sourceIds.length === 0) return [];
    // The sum keeps the planner on the primary key, which makes each page a seek.
    const query = sql<ContentTables[Table]>`select * from ${sql.table(table)}
      where ${after} and source_id + 0 in (${sql.join(sourceIds)})
      order by ${order} limit ${sql.lit(ROWS_PER_PAGE)}`;
    const rows = yield* rowsOf(db, query.compile(db));
    const last = rows.at(-1);
    if (last) after = sql`(${order}) > (${sql.join(columns.map((column) => last[column]))})`;
    return rows;
  };
}

export async function* pagesOf<Table extends keyof ContentTables>(
  db: Db,
  table: Table,
  sourceIds: readonly number[],
): AsyncGenerator<ContentTables[Table][]> {
  const nextPage = pagerOf(db, table, sourceIds);
  for (let rows; (rows = await finish(nextPage())).length > 0;) yield rows;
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
