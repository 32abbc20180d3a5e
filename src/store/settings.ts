import { damaged } from './database-errors.js';
import type { Db } from './schema.js';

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
  /** Of the segments, k-grams and models. Format 1 has none, which means 1. */
  derivedVersion?: number;
  nextSense: number;
}

export async function readSettings(db: Db, name: string): Promise<Settings> {
  const rows = await db.selectFrom('settings').selectAll().execute();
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
