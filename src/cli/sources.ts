import type { Command } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import {
  databaseOption,
  isBundled,
  jsonOption,
  ownDatabase,
  withVocabulary,
  type DatabaseFlags,
} from './options.js';
import { print, tell } from './output.js';
import { printSources } from './reports.js';

async function sources(
  flags: Partial<DatabaseFlags> & { remove?: string; refreshEnglish?: boolean },
): Promise<void> {
  const { db, remove, refreshEnglish } = flags;
  if ((remove !== undefined || refreshEnglish) && isBundled(db))
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'Bundled English cannot be changed. Name a database with --db.',
    );
  const summaries = await withVocabulary(ownDatabase(db), async (vocabulary) => {
    if (remove !== undefined) await vocabulary.removeSource(remove);
    if (refreshEnglish && !(await vocabulary.refreshEnglish())) tell('English was up to date.');
    return vocabulary.sources();
  });
  await (flags.json ? print(JSON.stringify(summaries)) : printSources(summaries));
}

export function addSources(program: Command): void {
  program
    .command('sources')
    .description("list a database's sources, or remove or refresh one")
    .option('--remove <name>', 'remove this source, and all that came from it')
    .option('--refresh-english', "bring in this release's English, leaving your own sources")
    .addOption(jsonOption())
    .addOption(databaseOption())
    .action(sources);
}
