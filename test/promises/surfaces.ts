import { packageFile } from '../../src/files/package-files.js';
import { commands } from './commands.js';
import { publicTypes } from './public-types.js';
import { routes } from './routes.js';

/** What programs are written against, and where its snapshot is kept. */
export const SURFACES = Object.entries({ types: publicTypes, commands, routes }).map(
  ([name, outline]) => ({
    name,
    snapshot: packageFile(`test/promises/snapshots/${name}.txt`),
    current: async () => `${await outline()}\n`,
  }),
);
