import { sql } from 'kysely';
import type { Segment } from '../../autocorrect/lexicon/segment.js';
import { chunksOf, distinct } from '../../common/collections.js';
import { finish, mapInSteps } from '../../common/steps.js';
import { Block, packBlocks } from '../../expansion/prepared/blocks.js';
import {
  carriedEntries,
  computedEntries,
  computerFor,
  type Computed,
  type EntrySource,
} from '../../expansion/prepared/prepare.js';
import { PreparedTable } from '../../expansion/prepared/table.js';
import type { VocabularyIndex } from '../../overlay/vocabulary-index.js';
import { createAnalyzer } from '../../text/analyzer.js';
import { KEYS_PER_QUERY, type NamedDb } from '../connecting/connection.js';
import { sqlOf } from '../connecting/sql.js';
import { queryOwnRuleKeys } from '../reading/sense-queries.js';
import { Snapshot } from '../reading/snapshot.js';
import { textOfAlternatives } from '../reading/stored-alternatives.js';
import { readSegments } from '../reading/stored-segments.js';
import type { Db, Schema } from '../schema.js';
import { insertRows } from './row-buffer.js';

/**
 * After an import, the alternatives of so many of the words that it touched are computed again. They
 * take about seven seconds, and readers compute the rest. With 1,000 rules for common words, 8,000
 * left indexing 1.6 times as slow.
 */
const MOST_RECOMPUTED = 30_000;

export async function hasAlternatives(db: Db): Promise<boolean> {
  const block = await db.selectFrom('alternatives').select('block').limit(1).executeTakeFirst();
  return block !== undefined;
}

/** A database's whole table, in memory. Undefined if it has none. */
export async function readAlternatives(
  database: NamedDb,
  segments?: Segment[],
): Promise<PreparedTable | undefined> {
  const rows = await database.db.selectFrom('alternatives').selectAll().execute();
  if (rows.length === 0) return undefined;
  const blocks = new Map(rows.map(({ block, data }) => [block, new Block(data)]));
  segments ??= await finish(readSegments(sqlOf(database.db), 'main'));
  return new PreparedTable(segments, (block) => blocks.get(block));
}

async function save(
  database: NamedDb,
  entriesFor: (table: PreparedTable) => EntrySource,
): Promise<void> {
  const table = new PreparedTable(
    await finish(readSegments(sqlOf(database.db), 'main')),
    () => undefined,
  );
  const blocks = [...packBlocks(table.size, entriesFor(table))];
  await database.db.deleteFrom('alternatives').execute();
  await insertRows(
    database.db,
    'alternatives',
    blocks.map((data, block) => ({ block, data })),
  );
}

/** The database as a reader would see it now, and the function that computes a key's alternatives there. */
export async function computingIn(
  db: Db,
): Promise<{ snapshot: Snapshot; index: VocabularyIndex; compute: (key: string) => Computed }> {
  const snapshot = await finish(Snapshot.take(sqlOf(db)));
  const index = await finish(snapshot.index());
  const analyzer = createAnalyzer({ language: snapshot.settings.language });
  return { snapshot, index, compute: computerFor(index, analyzer) };
}

/** Computes the alternatives of all words, in a SQLite file that has only built-in sources. */
export async function prepareAlternatives(database: NamedDb): Promise<void> {
  const { compute } = await computingIn(database.db);
  await save(database, (table) => computedEntries(table, compute));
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

/** Deletes the entries that were computed again and rest on any of these keys. */
export async function dropEditedAlternatives(db: Db, keys: readonly string[]): Promise<void> {
  const edited = new Set(keys);
  const rows = await db.selectFrom('edited_alternatives').select(['key', 'inputs']).execute();
  const stale = rows.filter(({ inputs }) => inputs.split('\n').some((key) => edited.has(key)));
  for (const batch of chunksOf(
    stale.map(({ key }) => key),
    KEYS_PER_QUERY,
  ))
    await db.deleteFrom('edited_alternatives').where('key', 'in', batch).execute();
}

/** Adds such entries, for the terms of rules and the commonest words whose prepared entry is stale. */
export async function recomputeAlternatives(database: NamedDb): Promise<void> {
  const { db } = database;
  const { snapshot, index, compute } = await computingIn(db);
  const table = await readAlternatives(database, await finish(snapshot.words.mainSegments()));
  if (!table) return;
  const touched: { key: string; frequency: number }[] = [];
  for (let id = 0; id < table.size; id++) {
    if (table.currentEntryAt(id)) continue;
    const word = table.wordAt(id)!;
    const key = word.segment.keys.at(word.id);
    touched.push({ key, frequency: index.words([]).get(key)?.frequency ?? 0 });
  }
  touched.sort((a, b) => b.frequency - a.frequency);
  const held = await db.selectFrom('edited_alternatives').select('key').execute();
  const wanted = distinct([
    ...(await queryOwnRuleKeys(sqlOf(db))),
    ...touched.map(({ key }) => key),
  ]);
  const keys = new Set(wanted.slice(0, MOST_RECOMPUTED));
  for (const { key } of held) keys.delete(key);
  const rowOf = (key: string): Schema['edited_alternatives'] => {
    const { inQuery, inDocument, inputs } = compute(key);
    return {
      key,
      in_query: textOfAlternatives(inQuery),
      in_document: textOfAlternatives(inDocument),
      inputs: inputs.join('\n'),
    };
  };
  await insertRows(db, 'edited_alternatives', await finish(mapInSteps([...keys], rowOf)));
}
