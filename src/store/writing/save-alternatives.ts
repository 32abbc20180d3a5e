import { sql } from 'kysely';
import { finish } from '../../common/steps.js';
import { packBlocks } from '../../expansion/prepared/blocks.js';
import {
  carriedEntries,
  computedEntries,
  type EntrySource,
} from '../../expansion/prepared/prepare.js';
import { PreparedTable } from '../../expansion/prepared/table.js';
import { caseFold } from '../../text/fold.js';
import type { NamedDb } from '../connecting/connection.js';
import { Snapshot } from '../reading/snapshot.js';
import { readSegments } from '../reading/stored-segments.js';
import type { Db } from '../schema.js';
import { insertRows } from './row-buffer.js';

export async function hasAlternatives(db: Db): Promise<boolean> {
  const block = await db.selectFrom('alternatives').select('block').limit(1).executeTakeFirst();
  return block !== undefined;
}

/** A database's whole table, in memory. Undefined if it has none. */
export async function readAlternatives(database: NamedDb): Promise<PreparedTable | undefined> {
  const rows = await database.db.selectFrom('alternatives').selectAll().execute();
  if (rows.length === 0) return undefined;
  const blocks = new Map(rows.map(({ block, data }) => [block, data]));
  const segments = await finish(readSegments(database, 'main'));
  return new PreparedTable(segments, (block) => blocks.get(block));
}

async function save(
  database: NamedDb,
  entriesFor: (table: PreparedTable) => EntrySource,
): Promise<void> {
  const table = new PreparedTable(await finish(readSegments(database, 'main')), () => undefined);
  const blocks = [...packBlocks(table.size, entriesFor(table))];
  await database.db.deleteFrom('alternatives').execute();
  await insertRows(
    database.db,
    'alternatives',
    blocks.map((data, block) => ({ block, data })),
  );
}

/** Computes the alternatives of all words, in a SQLite file that has only built-in sources. */
export async function prepareAlternatives(database: NamedDb): Promise<void> {
  const snapshot = await finish(Snapshot.take(database));
  const index = await finish(snapshot.index());
  await save(database, (table) =>
    computedEntries(table, index, caseFold(snapshot.settings.language)),
  );
}

/**
 * Stores a table under the ids of segments that have just been built. The entries that rest on a
 * word which the user has changed are left out, for readers to compute.
 */
export async function carryOverAlternatives(
  database: NamedDb,
  earlier: PreparedTable,
): Promise<void> {
  const isOwn = sql`source_id in (select id from sources where built_in = 0)`;
  const { rows } = await sql<{ key: string }>`select key from synonyms where ${isOwn}
    union select key from forms where ${isOwn} union select lemma_key from forms where ${isOwn}
    union select key from blocks`.execute(database.db);
  const changed = rows.map(({ key }) => key);
  await save(database, (table) => carriedEntries(table, earlier, changed));
}
