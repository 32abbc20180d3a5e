import { checkFunction, checkOptions } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { packageVersion } from '../../files/package-files.js';
import { checkPath } from '../../files/paths.js';
import type { Connection } from '../../store/connecting/connection.js';
import { checkLocation } from '../../store/connecting/location.js';
import { databaseExists, openDatabase } from '../../store/connecting/open.js';
import { readSources } from '../../store/content/sources.js';
import type { Change } from '../../store/writing/change.js';
import { createDatabase, type NewDatabase } from '../../store/writing/create.js';
import { refreshEnglish } from '../../store/writing/english.js';
import { fingerprintOf } from '../importing/fingerprints.js';
import { importSources, type SourcePlan } from '../importing/run-imports.js';
import { checkCreateOptions, checkReadOptions } from '../option-checks.js';
import type { BuildOptions } from '../options.js';
import type { BuildReport } from '../reports.js';
import { checkOwnSourceName } from '../source-names.js';
import { readRecipe, type Recipe, type RecipeSource } from './read-recipe.js';

interface BuildSettings extends Pick<BuildOptions, 'onProgress'> {
  /** Marks the sources as bundled English, which ranks below a user's own. */
  builtIn?: boolean;
}

async function planOf(source: RecipeSource, builtIn: boolean): Promise<SourcePlan> {
  const paths = [source.path].flat();
  const readOptions = checkReadOptions(source);
  // A later release may read the same file better.
  const fingerprint = await fingerprintOf(paths, [readOptions, packageVersion()]);
  return {
    name: builtIn ? source.name : checkOwnSourceName(source.name),
    paths,
    readOptions,
    details: { fingerprint, built_in: builtIn ? 1 : 0 },
  };
}

function checkSameKind({ settings }: Change, wanted: NewDatabase, name: string): void {
  for (const field of ['language', 'k'] as const) {
    if (settings[field] === wanted[field]) continue;
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      `${name} has ${field} ${settings[field]}, and the recipe has ${wanted[field]}. Build into a new database, or change the recipe.`,
    );
  }
}

/** Sources that were imported or edited outside the recipe have no fingerprint, and are left alone. */
async function update(
  connection: Connection,
  plans: SourcePlan[],
  wanted: NewDatabase,
  { onProgress }: BuildSettings,
): Promise<BuildReport> {
  const report: BuildReport = { imported: [], unchanged: [], removed: [] };
  const stalePlans = async (change: Change): Promise<SourcePlan[]> => {
    checkSameKind(change, wanted, connection.name);
    change.settings.stopWords = wanted.stopWords;
    if (wanted.english) await refreshEnglish(change);
    for (const { id, name, fingerprint, built_in } of await readSources(change.db)) {
      const plan = plans.find((each) => each.name === name);
      if (plan && fingerprint === null) {
        throw new DictoSaurusError(
          'INVALID_ARGUMENT',
          `${connection.name} has a source "${name}" that no recipe made. Remove it, or rename the recipe's.`,
        );
      }
      if (plan?.details.fingerprint === fingerprint) report.unchanged.push(name);
      if (plan || fingerprint === null || (built_in && wanted.english)) continue;
      await change.removeSource(id);
      report.removed.push(name);
    }
    return plans.filter(({ name }) => !report.unchanged.includes(name));
  };
  report.imported = await importSources(connection, stalePlans, onProgress);
  return report;
}

export async function build(recipe: Recipe, settings: BuildSettings = {}): Promise<BuildReport> {
  const wanted = checkCreateOptions(recipe);
  const plans: SourcePlan[] = [];
  for (const source of recipe.sources) plans.push(await planOf(source, settings.builtIn ?? false));

  if (!(await databaseExists(recipe.database))) {
    let report: BuildReport | undefined;
    await createDatabase(recipe.database, wanted, async (connection) => {
      report = await update(connection, plans, wanted, settings);
    });
    return report!;
  }
  const connection = await openDatabase(recipe.database, 'writer');
  try {
    return await update(connection, plans, wanted, settings);
  } finally {
    await connection.close();
  }
}

export async function buildFromFile(
  path: string | URL,
  options?: BuildOptions,
): Promise<BuildReport> {
  const { location, onProgress } = checkOptions(options);
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  const recipe = await readRecipe(checkPath('recipe', path));
  return build(
    { ...recipe, database: location === undefined ? recipe.database : checkLocation(location) },
    { onProgress },
  );
}
