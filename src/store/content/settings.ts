import { damaged } from '../connecting/database-errors.js';
import type { Db, Schema } from '../schema.js';

export interface Settings {
  language: string;
  k: number;
  /** Null for the language's own list. */
  stopWords: string[] | null;
  /** Goes up with every write. */
  revision: number;
  /** The revision at which the segments were built. */
  indexRevision: number;
  indexedWords: number;
  /** The revision at which the segments of the edited words were built. */
  editsRevision?: number;
  /** The keys edited since then. Before format 3, readers index all edited keys. */
  latestKeys?: string[];
  /** Of the segments, k-grams and models. Format 1 has none, which means 1. */
  derivedVersion?: number;
  nextSense: number;
  /**
   * A random token for each of the latest writes, the last first. Format 1 has none, and nor has a
   * file that is as it was made, so that a recipe gives the same bytes every time.
   */
  history?: string[];
}

/** A reader that has missed more writes than this reads everything again. They take 3 KB. */
const REMEMBERED_WRITES = 256;

export async function readSettings(db: Db, name: string): Promise<Settings> {
  return settingsFrom(await db.selectFrom('settings').selectAll().execute(), name);
}

export function settingsFrom(rows: Schema['settings'][], name: string): Settings {
  try {
    const entries = rows.map((row): [string, unknown] => [row.name, JSON.parse(row.value)]);
    const settings = Object.fromEntries(entries) as Partial<Settings>;
    if (typeof settings.language === 'string' && typeof settings.k === 'number') {
      return settings as Settings;
    }
  } catch (error) {
    throw damaged(name, 'its settings cannot be read', error);
  }
  throw damaged(name, 'its settings are missing');
}

export async function writeSettings(db: Db, settings: Partial<Settings>): Promise<void> {
  await db
    .insertInto('settings')
    .values(
      Object.entries(settings).map(([name, value]) => ({ name, value: JSON.stringify(value) })),
    )
    .onConflict((conflict) =>
      conflict.column('name').doUpdateSet((row) => ({ value: row.ref('excluded.value') })),
    )
    .execute();
}

function newToken(): string {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(6))).toString('base64url');
}

/** Marks a state that was not reached by editing, such as a restored one. Readers keep nothing. */
export function startHistory(db: Db): Promise<void> {
  return writeSettings(db, { history: [newToken()] });
}

export async function extendHistory(db: Db, { history = [] }: Settings): Promise<void> {
  await writeSettings(db, { history: [newToken(), ...history].slice(0, REMEMBERED_WRITES) });
}

/**
 * Whether edits alone led from one state to the other. Only then do equal revisions and sense
 * numbers mean equal rows: a database that is swapped, restored or rebuilt counts the same again.
 */
export function descendsFrom(later: Settings, earlier: Settings): boolean {
  return earlier.history !== undefined && (later.history ?? []).includes(earlier.history[0]);
}

/** Whether writes or a restore, which leaps ahead, can have led from one state to the other. */
export function canFollow(later: Settings, earlier: Settings): boolean {
  const writes = later.revision - earlier.revision;
  if (writes < 0) return false;
  if (earlier.history) return writes >= REMEMBERED_WRITES || descendsFrom(later, earlier);
  // Only format 1 writes without leaving a token.
  if (later.history || (writes > 0 && earlier.derivedVersion === undefined)) return true;
  return (
    writes === 0 &&
    later.indexedWords === earlier.indexedWords &&
    later.nextSense === earlier.nextSense
  );
}
