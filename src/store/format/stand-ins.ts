import {
  isPostgres,
  literal,
  sqlType,
  type Additions,
  type ColumnType,
} from '../../../migrations/additions.js';
import { MIGRATIONS, type Migrations } from '../../../migrations/index.js';
import type { Steps } from '../../common/steps.js';
import type { NamedDb } from '../connecting/connection.js';
import { dbOver } from '../connecting/driver.js';
import { rowsOf, sqlOf, type Sql } from '../connecting/sql.js';
import { pendingMigrations } from './migrate.js';
import type { Db } from '../schema.js';

/*
 * A database that lacks migrations is read through common table expressions that have the names of
 * its tables and their current shape. Unlike views, they need no right to write anything.
 */

function* schemaOf(db: Db): Steps<string> {
  if (!isPostgres(db)) return 'main';
  return (yield* rowsOf<{ name: string }>(sqlOf(db), 'select current_schema() as name'))[0].name;
}

export function* columnsOf(db: Db, table: string): Steps<string[]> {
  const query = isPostgres(db)
    ? `select attname as name from pg_attribute
        where attrelid = to_regclass(?) and attnum > 0 and not attisdropped order by attnum`
    : 'select name from pragma_table_info(?)';
  return (yield* rowsOf<{ name: string }>(sqlOf(db), query, [table])).map(({ name }) => name);
}

/** Gives a query for each name. Each migration's stand-ins are built on those of the one before. */
function* standInsFor(db: Db, pending: Additions[]): Steps<Map<string, string>> {
  const schema = yield* schemaOf(db);
  const typed = (value: string, type: ColumnType, column: string): string => {
    const { name, collation } = sqlType(type, isPostgres(db));
    return `cast((${value}) as ${name})${collation} as "${column}"`;
  };
  const queries = new Map<string, string>();
  const latest = new Map<string, { name: string; columns: string[] }>();

  for (const [step, { columns = {}, tables = {} }] of pending.entries()) {
    const earlier = new Map(latest);
    const stored = (table: string): string => earlier.get(table)?.name ?? `"${schema}"."${table}"`;
    const define = (table: string, names: string[], query: string): void => {
      queries.set(`${table}_${step}`, query);
      latest.set(table, { name: `${table}_${step}`, columns: names });
    };
    for (const [table, added] of Object.entries(columns)) {
      // Named one by one, so that the query still holds if someone migrates meanwhile.
      const held = earlier.get(table)?.columns ?? (yield* columnsOf(db, table));
      const kept = held.filter(
        (name) => !pending.slice(step).some((later) => later.columns?.[table]?.[name]),
      );
      const values = Object.entries(added).map(([name, column]) =>
        typed(column.fill?.(stored) ?? literal(column.default), column.type, name),
      );
      const list = [...kept.map((name) => `"${name}"`), ...values].join(', ');
      const query = `select ${list} from ${stored(table)} as "${table}"`;
      define(table, [...kept, ...Object.keys(added)], query);
    }
    for (const [table, shape] of Object.entries(tables)) {
      const values = Object.entries(shape.columns).map(([name, type]) => typed('null', type, name));
      define(table, Object.keys(shape.columns), `select ${values.join(', ')} where 1 = 0`);
    }
  }
  for (const [table, { name }] of latest) queries.set(table, `select * from ${name}`);
  return queries;
}

/** Works on the text of statements, so that raw and precompiled SQL is covered too. */
function withStandIns(db: Db, standIns: Map<string, string>): Db {
  const mention = new RegExp(`\\b(${[...standIns.keys()].join('|')})\\b`);
  // Not materialized, so that a lookup by key still uses the table's index.
  const clauses = Array.from(
    standIns,
    ([name, query]) => `"${name}" as not materialized (${query})`,
  ).join(', ');
  const rewrite = (text: string): string => {
    if (!mention.test(text)) return text;
    const [ownWith] = /^\s*with\s+(recursive\s+)?/i.exec(text) ?? [];
    return ownWith
      ? `${ownWith}${clauses}, ${text.slice(ownWith.length)}`
      : `with ${clauses} ${text}`;
  };
  const sql = sqlOf(db);
  return dbOver({ ...sql, execute: (text, ...rest) => sql.execute(rewrite(text), ...rest) });
}

/** Shows a database, for reading, as its pending migrations would leave it. */
export function* inCurrentFormat(
  { db, name }: NamedDb,
  migrations: Migrations = MIGRATIONS,
): Steps<NamedDb> {
  const pending = (yield* pendingMigrations(db, name, migrations)).flatMap(
    (migration) => migrations[migration].additions ?? [],
  );
  if (pending.length === 0) return { db, name };
  return { db: withStandIns(db, yield* standInsFor(db, pending)), name };
}

/** The same for a lookup. */
export function* sqlInCurrentFormat(sql: Sql): Steps<Sql> {
  return sqlOf((yield* inCurrentFormat({ db: dbOver(sql), name: sql.name })).db);
}
