import { openDatabase } from '../connecting/open.js';
import { DERIVED_VERSION } from '../format/derived-version.js';
import { readSettings, writeSettings } from '../content/settings.js';
import { rebuildIndex } from '../writing/reindex.js';
import { retrain } from '../writing/retrain.js';
import { checkMeaningModel } from './models.js';
import type { VerifyReport } from './problems.js';
import { verify } from './verify.js';

/** Builds the derived data again if nothing else is wrong, and says how things stand then. */
export async function repair(location: string): Promise<VerifyReport> {
  const before = await verify(location);
  if (!before.repairable) return before;
  const connection = await openDatabase(location, 'writer');
  await connection
    .write(async (db) => {
      const settings = await readSettings(db, connection.name);
      settings.revision++;
      await rebuildIndex(db, settings);
      await retrain(db, settings);
      if ((await checkMeaningModel(db)).length > 0)
        await (
          await import('../writing/train-meanings.js')
        ).saveMeaningModel(db, settings.language);
      await writeSettings(db, { ...settings, derivedVersion: DERIVED_VERSION });
    })
    .finally(() => connection.close());
  const after = await verify(location);
  return { ...after, repaired: before.problems.filter((each) => !after.problems.includes(each)) };
}
