import { DictoSaurusError } from '../../common/errors.js';
import { finish } from '../../common/steps.js';
import { primaryLanguage } from '../../text/languages/index.js';
import { englishPath } from '../connecting/location.js';
import { openDatabase } from '../connecting/open.js';
import { readMeaningModel } from '../content/sense-texts.js';
import { pagesOf } from '../content/pages.js';
import { CONTENT_TABLES, type Db } from '../schema.js';
import { readSettings } from '../content/settings.js';
import { readSources, type SourceRow } from '../content/sources.js';
import { inCurrentFormat } from '../format/stand-ins.js';
import type { Change } from './change.js';
import { hasAlternatives, readAlternatives } from './save-alternatives.js';

export function checkTakesEnglish(language: string): void {
  if (primaryLanguage(language) === 'en') return;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `Bundled English cannot go into a database in "${language}". Leave out one or the other.`,
  );
}

/** Senses are numbered after those that the database already has. */
async function copyRows(
  change: Change,
  english: Db,
  sourceIds: Map<number, number>,
  senses: number,
): Promise<void> {
  const offset = change.newSenses(senses) - 1;
  for (const table of CONTENT_TABLES) {
    for await (const rows of pagesOf(english, table, [...sourceIds.keys()])) {
      for (const row of rows) {
        row.source_id = sourceIds.get(row.source_id)!;
        if ('sense' in row) row.sense += offset;
        if ('target_sense' in row && row.target_sense !== 0) row.target_sense += offset;
        change.add(table, row);
      }
      await change.flush();
    }
  }
}

/** Replaces the built-in sources by this release's, and says whether they were any different. */
export async function refreshEnglish(change: Change): Promise<boolean> {
  checkTakesEnglish(change.settings.language);
  const english = await openDatabase(englishPath(), 'fixed');
  try {
    const { db, name } = await finish(inCurrentFormat(english));
    const bundled = await readSources(db);
    const held = (await readSources(change.db)).filter((source) => source.built_in);
    const versionOf = (sources: SourceRow[]): string =>
      sources
        .map(({ name, fingerprint }) => `${name} ${fingerprint}`)
        .sort()
        .join();
    const isSame = versionOf(held) === versionOf(bundled);
    if (isSame && (await hasAlternatives(change.db))) return false;
    change.adoptAlternatives(await readAlternatives({ db, name }));
    if (isSame) return true;

    for (const { id } of held) await change.removeSource(id);
    const sourceIds = new Map<number, number>();
    for (const { id, name, built_in, weight, fingerprint } of bundled) {
      sourceIds.set(id, await change.replaceSource(name, { built_in, weight, fingerprint }));
    }
    await copyRows(change, db, sourceIds, (await readSettings(db, name)).nextSense);
    const model = await readMeaningModel(db);
    if (model) await change.adoptMeaningModel(model);
    return true;
  } finally {
    await english.close();
  }
}
