import { DEADLINES } from './deadlines.js';

/** The class of our advisory locks: "DiSa". */
const LOCK_CLASS = 0x44695361;

/** The server ends the transaction if it stops hearing from us, which frees the lock. */
export function beginWrite(schema: string): string {
  return `begin isolation level read committed;
    set local idle_in_transaction_session_timeout = ${DEADLINES.abandoned};
    set local tcp_user_timeout = ${DEADLINES.abandoned};
    select pg_advisory_xact_lock(${LOCK_CLASS}, hashtext('${schema}'))`;
}

/** Selects the lock's holder if it has kept the server waiting so long. Other roles' are hidden. */
export function silentHolder(schema: string, milliseconds: number): string {
  return `select pid from pg_locks join pg_stat_activity using (pid)
    where locktype = 'advisory' and granted and datname = current_database()
      and classid = ${LOCK_CLASS} and objid = hashtext('${schema}')::oid and objsubid = 2
      and wait_event_type = 'Client' and state_change < now() - interval '${milliseconds} ms'`;
}
