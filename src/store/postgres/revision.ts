import type { Steps } from '../../common/steps.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import { CONTENT_TABLES } from '../schema.js';

const TABLES = [
  ...CONTENT_TABLES,
  'settings',
  'sources',
  'segments',
  'kgrams',
  'models',
  'alternatives',
  'edited_alternatives',
];

/**
 * Two schemas may have the same count of writes, so the last write's token is taken too. Format 1
 * has none, and is told apart by its table and by the transaction that wrote the row.
 * A dump is loaded table by table, and the keys come last: until then, rows may be missing.
 */
export const REVISION = `select
  string_agg(concat_ws(' ', tableoid, xmin, left(value, 12)), ' ' order by name) as revision,
  exists (
    select from unnest('{${TABLES.join()}}'::text[]) as name
    where to_regclass(name) is not null
      and not exists (select from pg_index where indrelid = to_regclass(name))
  ) as loading
  from settings where name in ('revision', 'history')`;

/**
 * An id that changes when the tables are made again, even with the same rows. Cached rows must then
 * be dropped.
 */
export function* tablesIdOf(sql: Sql): Steps<unknown> {
  if (!sql.isPostgres) return undefined;
  return (yield* rowsOf<{ id: unknown }>(sql, "select pg_relation_filenode('settings') as id"))[0]
    .id;
}
