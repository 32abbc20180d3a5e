import { finish } from '../../common/steps.js';
import type { NamedDb } from '../connecting/connection.js';
import { isPostgresUrl } from '../connecting/location.js';
import { openAsStored } from '../connecting/open.js';
import {
  checkDerivedReadable,
  DERIVED_VERSION,
  derivedVersionOf,
} from '../format/derived-version.js';
import { readSettings } from '../content/settings.js';
import { fileKindAt } from '../sqlite/file-kind.js';
import { inCurrentFormat } from '../format/stand-ins.js';
import { checkAlternatives } from './alternatives.js';
import { checkContent, checkStructure } from './content.js';
import { checkMeaningModel, checkSpellingModels, checkTotals } from './models.js';
import { findings, reportOf, type VerifyReport } from './problems.js';
import { checkWordIndex } from './word-index.js';

async function checkDerived(database: NamedDb): Promise<string[]> {
  const { db, name } = database;
  const settings = await readSettings(db, name);
  checkDerivedReadable(settings, name);
  const edited = await db.selectFrom('edited_terms').select('key').execute();
  const state = {
    settings,
    edited: new Set(edited.map(({ key }) => key)),
    isCurrent: derivedVersionOf(settings, name) === DERIVED_VERSION,
  };
  const problems = [
    ...(await checkTotals(db, state)),
    ...(await checkWordIndex(db, state)),
    ...(await findings(checkSpellingModels(database, state))),
    ...(await checkMeaningModel(db)),
  ];
  // They are read through the word index and the models.
  return problems.length > 0 ? problems : checkAlternatives(db);
}

/** Each step relies on the one before, so the first that finds anything is the last. */
export async function verify(location: string): Promise<VerifyReport> {
  if (!isPostgresUrl(location) && (await fileKindAt(location)) === 'unreadable')
    return reportOf(['The file is cut short, or its header is damaged.'], false);
  let hasSoundContent = false;
  const check = async (stored: NamedDb): Promise<string[]> => {
    const structure = await checkStructure(stored);
    if (structure.length > 0) return structure;
    const database = await finish(inCurrentFormat(stored));
    const content = await checkContent(database.db, await readSettings(stored.db, stored.name));
    if (content.length > 0) return content;
    hasSoundContent = true;
    return checkDerived(database);
  };
  const problems = await findings(
    openAsStored(location, 'reader').then((connection) =>
      connection
        .read((db) => check({ db, name: connection.name }), true)
        .finally(() => connection.close()),
    ),
  );
  return reportOf(problems, hasSoundContent);
}
