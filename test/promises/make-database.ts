// Makes the fixture of a new format version: npx tsx test/promises/make-database.ts FOLDER
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { Vocabulary } from '../../src/index.js';
import { openDatabase } from '../../src/store/connecting/open.js';
import {
  carryOverAlternatives,
  prepareAlternatives,
  readAlternatives,
  recomputeAlternatives,
} from '../../src/store/writing/save-alternatives.js';
import { EVERY_KIND } from '../support/every-kind.js';
import { scratchFolder } from '../support/scratch.js';

const [target] = process.argv.slice(2);
mkdirSync(target, { recursive: true });
const location = join(target, 'words.db');

// Enough words that the edits stay under the share at which the index is rebuilt.
const syllables = ['ba', 'de', 'ki', 'lo', 'mu', 'na', 'pe', 'ri', 'su', 'vo', 'wa', 'zu'];
const invented = syllables.flatMap((a) => syllables.map((b) => `${a}${b}rn`));

const settings = { language: 'en-GB', k: 2, stopWords: ['the', 'zuzurn'] };
const folder = scratchFolder({
  'every-kind.jsonl': EVERY_KIND.map((record) => JSON.stringify(record)).join('\n'),
  'invented.txt': invented.join('\n'),
  'sample.txt': 'aardvark 12\nzebra 30\n',
  'glossary.csv': 'term,definition,synonyms\nkubectl,the Kubernetes client,kube cli\n',
  'recipe.json': JSON.stringify({
    ...settings,
    sources: [{ path: 'invented.txt', weight: 0.5 }, { path: 'sample.txt' }],
  }),
});

// `create` refuses to overwrite a released fixture.
await (await Vocabulary.create(location, settings)).close();
await Vocabulary.build(join(folder, 'recipe.json'), { location });
const vocabulary = await Vocabulary.open(location);
await vocabulary.import(join(folder, 'every-kind.jsonl'));
await vocabulary.import(join(folder, 'glossary.csv'));
await vocabulary.addWords('quokka', { count: 7 });
await vocabulary.define('quokka', 'a small wallaby', { partOfSpeech: 'noun' });
await vocabulary.addSynonyms(['settee', 'couch']);
await vocabulary.block('babarn');
const sources = (await vocabulary.sources()).map(({ name }) => name);
await vocabulary.export(join(target, 'export.jsonl'), { sources });
await vocabulary.close();

let db = new Database(location);
// It stands in for bundled English, which is too large to commit.
db.exec(`update sources set name = 'english/sample', built_in = 1 where name = 'sample.txt'`);
db.close();

// Only English has prepared alternatives. Carrying them over drops those of own words.
const connection = await openDatabase(location, 'draft');
await connection.write(async (db) => {
  await prepareAlternatives({ db, name: location });
  await carryOverAlternatives(
    { db, name: location },
    (await readAlternatives({ db, name: location }))!,
  );
  await recomputeAlternatives({ db, name: location });
});
await connection.close();

db = new Database(location);
// An import remembers its file's path, which would be this machine's.
db.exec(`update sources set origin = '/words/' || name where origin is not null; vacuum`);
db.close();
