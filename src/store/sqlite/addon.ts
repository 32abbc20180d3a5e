import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import { codeOf } from '../../common/errors.js';
import { dependencyBase, leftOutOfBundle } from '../../files/package-files.js';

let addon: typeof Sqlite | undefined;

function load(): typeof Sqlite {
  // A bundler does not follow a `require` that is made here.
  const require = createRequire(dependencyBase());
  try {
    return require('better-sqlite3') as typeof Sqlite;
  } catch (cause) {
    if (codeOf(cause) !== 'MODULE_NOT_FOUND') throw cause;
    throw leftOutOfBundle('DATABASE_UNAVAILABLE', 'better-sqlite3 cannot be found', cause);
  }
}

/**
 * Takes the place of better-sqlite3's constructor in dist/. A native addon cannot run from inside an
 * application's bundle, and a static import of it would fail there before we could say why.
 */
export default function Database(path?: string, options?: Sqlite.Options): Sqlite.Database {
  return new (addon ??= load())(path, options);
}
