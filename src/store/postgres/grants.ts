import { codeOf, DictoSaurusError } from '../../common/errors.js';
import { notFound } from '../connecting/database-errors.js';
import type { Address } from './address.js';
import { DENIED } from './errors.js';

export type Purpose = 'read' | 'write' | 'create';

export interface Grants {
  role: string;
  database: string;
  /** Null, like the rest, if there is no such schema. */
  usage: boolean | null;
  create: boolean | null;
  /** Null, like the rest, if it has no tables. */
  select: boolean | null;
  write: boolean | null;
  owns: boolean | null;
  owner: string | null;
}

/** Takes the schema's name. The server's own errors do not tell: a schema without USAGE is "empty". */
export const GRANTS = `select quote_ident(current_user) as role,
    quote_ident(current_database()) as database,
    bool_and(has_schema_privilege(n.oid, 'usage')) as usage,
    bool_and(has_schema_privilege(n.oid, 'create')) as create,
    bool_and(has_table_privilege(c.oid, 'select')) as select,
    bool_and(has_table_privilege(c.oid, 'insert') and has_table_privilege(c.oid, 'update')
      and has_table_privilege(c.oid, 'delete')) as write,
    bool_and(pg_has_role(relowner, 'usage')) as owns,
    min(relowner::regrole::text) as owner
  from pg_namespace n left join pg_class c on relnamespace = n.oid and relkind = 'r'
  where nspname = $1`;

/** Names all that the role lacks for its purpose, or gives nothing if the cause is another. */
export function missingGrant(
  { name, schema }: Address,
  purpose: Purpose,
  grants: Grants,
  cause: unknown,
): DictoSaurusError | undefined {
  const { role } = grants;
  const wasDenied = codeOf(cause) === DENIED;
  const tables = `ALL TABLES IN SCHEMA "${schema}"`;
  if (grants.select === null && purpose !== 'create') return notFound(name);
  const lacking = [
    grants.usage === null && `CREATE ON DATABASE ${grants.database}`,
    grants.usage === false && `USAGE ON SCHEMA "${schema}"`,
    purpose === 'create' && grants.create === false && `CREATE ON SCHEMA "${schema}"`,
    grants.select === false && `SELECT ON ${tables}`,
    purpose === 'write' && grants.write === false && `INSERT, UPDATE, DELETE ON ${tables}`,
  ].filter((grant) => grant !== false);
  const code = purpose === 'read' ? 'DATABASE_UNAVAILABLE' : 'DATABASE_READ_ONLY';
  const refusal = (message: string): DictoSaurusError =>
    new DictoSaurusError(code, `The role ${role} may not ${message}`, { cause });
  if (lacking.length > 0 && (wasDenied || grants.usage === false)) {
    const statements = lacking.map((grant) => `GRANT ${grant} TO ${role};`).join(' ');
    return refusal(`${purpose} ${name}. Use another role, or have the owner run: ${statements}`);
  }
  if (purpose !== 'write' || !wasDenied || (grants.owns && grants.create)) return undefined;
  return refusal(
    `alter the tables of ${name}, as the first write after an upgrade must. Make that write as their owner, ${grants.owner}, with CREATE on the schema.`,
  );
}
