import { finish, type Steps } from '../../common/steps.js';
import { placeholdersFor, rowsOf, sqlOf, type Sql } from '../connecting/sql.js';
import { PRIMARY_KEYS, type ContentTables, type Db } from '../schema.js';

const ROWS_PER_PAGE = 10_000;

/** Each call gives the next page of some sources' rows, in the order of the table's primary key. */
export function pagerOf<Table extends keyof ContentTables>(
  sql: Sql,
  table: Table,
  sourceIds: readonly number[],
): () => Steps<ContentTables[Table][]> {
  const columns = PRIMARY_KEYS[table] as (keyof ContentTables[Table] & string)[];
  const order = columns.map((column) => `"${column}"`).join(', ');
  let after: unknown[] = [];
  return function* () {
    if (sourceIds.length === 0) return [];
    const isAfter = after.length > 0 ? `(${order}) > (${placeholdersFor(after)}) and` : '';
    // The sum keeps the planner on the primary key, which makes each page a seek.
    const query = `select * from ${table} where ${isAfter} source_id + 0 in (${sourceIds.join()})
      order by ${order} limit ${ROWS_PER_PAGE}`;
    const rows = yield* rowsOf<ContentTables[Table]>(sql, query, after);
    const last = rows.at(-1);
    if (last) after = columns.map((column) => last[column]);
    return rows;
  };
}

export async function* pagesOf<Table extends keyof ContentTables>(
  db: Db,
  table: Table,
  sourceIds: readonly number[],
): AsyncGenerator<ContentTables[Table][]> {
  const nextPage = pagerOf(sqlOf(db), table, sourceIds);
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
