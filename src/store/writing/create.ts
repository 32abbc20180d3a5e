import { DEFAULT_K } from '../../common/limits.js';
import type { Connection } from '../connecting/connection.js';
import { englishPath, isPostgresUrl } from '../connecting/location.js';
import { DERIVED_VERSION } from '../format/derived-version.js';
import { createTables } from '../format/migrate.js';
import { createSchema } from '../postgres/schemas.js';
import { writeSettings, type Settings } from '../content/settings.js';
import { createFile } from '../sqlite/files.js';
import { Change } from './change.js';
import { checkTakesEnglish, refreshEnglish } from './english.js';

export interface NewDatabase extends Pick<Settings, 'language' | 'k' | 'stopWords'> {
  /** Start from bundled English. */
  english: boolean;
}

/** Makes a database, and has `fill` write its first content. It appears whole or not at all. */
export async function createDatabase(
  location: string,
  { english, ...settings }: NewDatabase,
  fill?: (connection: Connection) => Promise<void>,
): Promise<void> {
  if (english) checkTakesEnglish(settings.language);
  // Copying the file takes a moment, and copying its rows a quarter of a minute.
  const template =
    english && settings.k === DEFAULT_K && !isPostgresUrl(location) ? englishPath() : undefined;
  const prepare = async (connection: Connection): Promise<void> => {
    await connection.write(async (db) => {
      await createTables(db, connection.name);
      await writeSettings(
        db,
        template
          ? settings
          : {
              ...settings,
              revision: 0,
              indexRevision: 0,
              indexedWords: 0,
              derivedVersion: DERIVED_VERSION,
              nextSense: 1,
            },
      );
    });
    if (english && !template) await Change.apply(connection, refreshEnglish);
    await fill?.(connection);
  };
  if (isPostgresUrl(location)) await createSchema(location, prepare);
  else await createFile(location, prepare, template);
}
