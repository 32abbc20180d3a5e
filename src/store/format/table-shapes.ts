import { sql } from 'kysely';
import { MIGRATIONS, type Migrations } from '../../../migrations/index.js';
import { finish } from '../../common/steps.js';
import type { NamedDb } from '../connecting/connection.js';
import { createTables, pendingMigrations } from './migrate.js';
import type { Db, Schema } from '../schema.js';
import { SqliteConnection } from '../sqlite/connection.js';
import { columnsOf } from './stand-ins.js';

export interface TableShape {
  name: keyof Schema;
  columns: string[];
  primaryKey: string[];
}

/** The migrations that a database has had. */
export async function formatOf({ db, name }: NamedDb): Promise<Migrations> {
  const pending = await finish(pendingMigrations(db, name));
  return Object.fromEntries(Object.entries(MIGRATIONS).filter(([each]) => !pending.includes(each)));
}

/** Every table of a format, learnt by making an empty database, so that no list can fall behind. */
async function listTables(format: Migrations): Promise<TableShape[]> {
  const empty = new SqliteConnection(':memory:', 'draft');
  try {
    await createTables(empty.db, empty.name, format);
    const { rows } = await sql<{ name: keyof Schema; columns: string; keys: string }>`
      select tables.name, json_group_array(info.name) as columns,
        json_group_array(info.name order by pk) filter (where pk > 0) as keys
      from sqlite_master as tables, pragma_table_info(tables.name) as info
      where tables.type = 'table' group by tables.name`.execute(empty.db);
    return rows.map(({ name, columns, keys }) => ({
      name,
      columns: JSON.parse(columns) as string[],
      primaryKey: JSON.parse(keys) as string[],
    }));
  } finally {
    await empty.close();
  }
}

const tablesByFormat = new Map<string, Promise<TableShape[]>>();

export function tablesOf(format: Migrations): Promise<TableShape[]> {
  const names = Object.keys(format).join();
  if (!tablesByFormat.has(names)) tablesByFormat.set(names, listTables(format));
  return tablesByFormat.get(names)!;
}

/** What a database lacks of these tables, each as `table x` or `column x.y`. */
export async function missingFrom(db: Db, tables: TableShape[]): Promise<string[]> {
  const missing: string[] = [];
  for (const { name, columns } of tables) {
    const held = await finish(columnsOf(db, name));
    const lacking = columns.filter((column) => !held.includes(column));
    if (held.length === 0) missing.push(`table ${name}`);
    else missing.push(...lacking.map((column) => `column ${name}.${column}`));
  }
  return missing;
}
