import { PostgresAdapter, sql, type CreateTableBuilder, type Kysely } from 'kysely';

/* Released migrations run through this file, so what it does for them must never change. */

type BaseType = 'key' | 'text' | 'integer' | 'real' | 'bytes';

/** A type that ends in `?` allows null. */
export type ColumnType = BaseType | `${BaseType}?`;

export interface AddedColumn {
  type: ColumnType;
  /** For rows written without the column. A type that does not allow null needs one. */
  default?: number | string;
  /**
   * SQL, for both engines, that gives an existing row its value in place of the default. It sees
   * only earlier formats' columns. The row goes by its table's name, and a subquery names a table
   * through `stored`.
   */
  fill?: (stored: (table: string) => string) => string;
}

export interface AddedTable {
  columns: Record<string, ColumnType>;
  primaryKey: string[];
  /** Rows too wide to be stored well inside their primary key. */
  wide?: boolean;
}

/** What a format adds. Writers migrate by it, and readers stand in for it until then. */
export interface Additions {
  /** By table, then by column. */
  columns?: Record<string, Record<string, AddedColumn>>;
  /** They start empty. */
  tables?: Record<string, AddedTable>;
}

export function isPostgres<Schema>(db: Kysely<Schema>): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter;
}

/** PostgreSQL compares keys by their bytes, as SQLite does, whatever the server's collation. */
export function sqlType(type: ColumnType, postgres: boolean): { name: string; collation: string } {
  const base = type.replace('?', '') as BaseType;
  const names = postgres
    ? { real: 'double precision', bytes: 'bytea' }
    : { real: 'real', bytes: 'blob' };
  return {
    name: { key: 'text', text: 'text', integer: 'integer', ...names }[base],
    collation: postgres && base === 'key' ? ' collate "C"' : '',
  };
}

export function literal(value: number | string | undefined): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value ?? null);
}

function definitionOf(type: ColumnType, postgres: boolean): string {
  const { name, collation } = sqlType(type, postgres);
  return `${name}${collation}${type.endsWith('?') ? '' : ' not null'}`;
}

/** Otherwise a role that could read the whole vocabulary would be refused the new table. */
async function grantLikeTerms(db: Kysely<unknown>, table: string): Promise<void> {
  const { rows } = await sql<{ privilege: string; role: string }>`
    select privilege_type as privilege,
      case grantee when 0 then 'public' else grantee::regrole::text end as role
    from pg_class, aclexplode(relacl) where pg_class.oid = 'terms'::regclass`.execute(db);
  for (const { privilege, role } of rows)
    await sql`grant ${sql.raw(privilege)} on ${sql.table(table)} to ${sql.raw(role)}`.execute(db);
}

async function addTable(db: Kysely<unknown>, name: string, shape: AddedTable): Promise<void> {
  const postgres = isPostgres(db);
  let table: CreateTableBuilder<string, string> = db.schema.createTable(name);
  for (const [column, type] of Object.entries(shape.columns))
    table = table.addColumn(column, sql.raw(definitionOf(type, postgres)));
  table = table.addPrimaryKeyConstraint(`${name}_pk`, shape.primaryKey);
  if (!postgres && !shape.wide) table = table.modifyEnd(sql`without rowid`);
  await table.execute();
  if (postgres) await grantLikeTerms(db, name);
}

async function addColumn(
  db: Kysely<unknown>,
  table: string,
  name: string,
  column: AddedColumn,
): Promise<void> {
  const definition = `${definitionOf(column.type, isPostgres(db))} default ${literal(column.default)}`;
  await sql.raw(`alter table "${table}" add column "${name}" ${definition}`).execute(db);
  const value = column.fill?.((other) => `"${other}"`);
  if (value) await sql.raw(`update "${table}" set "${name}" = (${value})`).execute(db);
}

export async function applyAdditions(
  db: Kysely<unknown>,
  { columns = {}, tables = {} }: Additions,
): Promise<void> {
  for (const [table, added] of Object.entries(columns)) {
    for (const [name, column] of Object.entries(added)) await addColumn(db, table, name, column);
  }
  for (const [name, shape] of Object.entries(tables)) await addTable(db, name, shape);
}
