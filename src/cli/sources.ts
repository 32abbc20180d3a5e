import type { Command } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import { summariseSources } from '../vocabulary/source-counts.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';
import {
  databaseOption,
  isBundled,
  jsonOption,
  withConnection,
  type DatabaseFlags,
} from './options.js';
import { print, tell } from './output.js';
import { printSources } from './reports.js';

async function sources(
  flags: Partial<DatabaseFlags> & { remove?: string; refreshEnglish?: boolean },
): Promise<void> {
  const { db = '', remove, refreshEnglish } = flags;
  if (remove !== undefined || refreshEnglish) {
    if (isBundled(flags.db))
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        'Bundled English cannot be changed. Name a database with --db.',
      );
    const vocabulary = await Vocabulary.open(db);
    try {
      if (remove !== undefined) await vocabulary.removeSource(remove);
      if (refreshEnglish && !(await vocabulary.refreshEnglish())) tell('English was up to date.');
    } finally {
      await vocabulary.close();
    }
  }
  const summaries = await withConnection(flags, (connection) => connection.read(summariseSources));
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
