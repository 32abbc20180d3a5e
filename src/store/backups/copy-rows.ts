import { sql } from 'kysely';
import type { Db, Schema } from '../schema.js';
import type { TableShape } from '../format/table-shapes.js';
import { insertRows } from '../writing/row-buffer.js';

const ROWS_PER_PAGE = 5000;

/** Puts the rows of one database in the place of another's, whichever engines hold them. */
export async function copyRows(from: Db, to: Db, tables: TableShape[]): Promise<void> {
  const listOf = (names: string[]): unknown => sql.join(names.map((name) => sql.ref(name)));
  for (const { name, columns, primaryKey } of tables) {
    await to.deleteFrom(name).execute();
    for (let after = sql`1 = 1`; ;) {
      const { rows } = await sql<Schema[typeof name] & Record<string, unknown>>`
        select ${listOf(columns)} from ${sql.table(name)} where ${after}
        order by ${listOf(primaryKey)} limit ${sql.lit(ROWS_PER_PAGE)}`.execute(from);
      await insertRows(to, name, rows);
      if (rows.length < ROWS_PER_PAGE) break;
      const last = primaryKey.map((column) => rows[rows.length - 1][column]);
      after = sql`(${listOf(primaryKey)}) > (${sql.join(last)})`;
    }
  }
}
