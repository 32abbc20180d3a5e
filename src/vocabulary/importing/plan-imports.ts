import { resolve } from 'node:path';
import { checkFunction, checkOptions, invalidArgument } from '../../common/arguments.js';
import { checkPath } from '../../files/paths.js';
import type { Connection } from '../../store/connecting/connection.js';
import { readSources } from '../../store/content/sources.js';
import { checkReadOptions } from '../option-checks.js';
import type { ImportOptions } from '../options.js';
import type { ImportReport } from '../reports.js';
import { checkOwnSourceName, nameForFile } from '../source-names.js';
import { importSources, type SourcePlan } from './run-imports.js';

/** Imports each group of files as a source, all in one change. */
export async function importFiles(
  connection: Connection,
  groups: (string | URL)[][],
  options?: ImportOptions,
): Promise<ImportReport[]> {
  const given = checkOptions(options);
  const readOptions = checkReadOptions(given);
  const named = given.source === undefined ? undefined : checkOwnSourceName(given.source);
  if (given.onProgress !== undefined) checkFunction('onProgress', given.onProgress);
  const pathGroups = groups.map((group) => group.map((path) => checkPath('path', path)));
  if (pathGroups.some((paths) => paths.length === 0))
    throw invalidArgument('path', 'a path or a list of them', []);

  return importSources(
    connection,
    async (change) => {
      const sources = await readSources(change.db);
      const plans = new Map<string, SourcePlan>();
      for (const paths of pathGroups) {
        const name = named ?? nameForFile(paths[0], sources);
        const origin = resolve(paths[0]);
        sources.push({ ...sources[0], name, origin });
        plans.set(name, { name, paths, readOptions, details: { origin } });
      }
      return [...plans.values()];
    },
    given.onProgress,
  );
}
