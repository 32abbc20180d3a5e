// A child process. It imports each case that it is sent, and answers with what came of it.
import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import Database from 'better-sqlite3';
import { DictoSaurus, DictoSaurusError, Vocabulary } from '../../../src/index.js';
import { readRecipe } from '../../../src/vocabulary/recipes/read-recipe.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import type { Case } from './cases.js';

const location = scratchPath();
const vocabulary = await Vocabulary.create(location);
await vocabulary.define('anchor', 'what was there before');
const ds = await DictoSaurus.open(location);
const raw = new Database(location, { readonly: true });

function content() {
  const tables = raw.prepare("select name from sqlite_schema where type = 'table'").pluck().all();
  return tables.map((table) => raw.prepare(`select * from "${table}"`).all());
}

async function checkLookups(dictionary: DictoSaurus) {
  const words = (await dictionary.wordsMatching('*', { limit: 4 })).map(({ term }) => term);
  for (const term of words) assert(await dictionary.isWord(term), `"${term}" is not a word`);
  for (const term of new Set(['sofa', ...words])) {
    await dictionary.getEntry(term);
    await dictionary.expandQuery(term);
    const ranked = [
      ...(await dictionary.synonymsOf(term, { inflect: true })),
      ...(await dictionary.relatedTo(term, 'broader')),
      ...(await dictionary.suggestionsFor(`${term.slice(0, 20)}x`)),
    ];
    for (const { score } of ranked) assert(score > 0 && score <= 1, `a score is ${score}`);
  }
}

/** The code of the refusal, if the job is refused. Any other failure is a fault. */
async function refusalOf(job: Promise<unknown>) {
  try {
    await job;
    return undefined;
  } catch (error) {
    if (error instanceof DictoSaurusError && !error.code.startsWith('DATABASE')) return error.code;
    throw error;
  }
}

/** Each import replaces the last, so a refused one has something to lose. */
async function tryImport(path: string, { options }: Case) {
  const before = content();
  const refusal = await refusalOf(vocabulary.import(path, { ...options, source: 'case' }));
  if (refusal) assert.deepEqual(content(), before, 'a refused import left a change');
  else await checkLookups(ds);
  assert.equal((await ds.definitionsOf('anchor')).length, 1);
  return refusal;
}

async function tryRecipe(path: string) {
  const folder = dirname(path);
  const paths = (await readRecipe(path).catch(() => undefined))?.sources.flatMap((s) => s.path);
  if (paths?.some((each) => !each.startsWith(folder + sep))) return 'not tried';
  const before = readdirSync(folder);
  const built = join(folder, 'built.db');
  const refusal = await refusalOf(Vocabulary.build(path, { location: built }));
  if (refusal) assert.deepEqual(readdirSync(folder), before, 'a refused build left a file');
  else {
    const dictionary = await DictoSaurus.open(built);
    await checkLookups(dictionary).finally(() => dictionary.close());
  }
  return refusal;
}

process.on('message', async (given: Case) => {
  const folder = scratchFolder(given.files);
  const path = given.isFolder ? folder : join(folder, Object.keys(given.files)[0]);
  const answer = await (given.options ? tryImport(path, given) : tryRecipe(path)).then(
    (refusal) => ({ outcome: refusal ?? 'imported' }),
    (error) => ({ fault: String(error.stack).slice(0, 600) }),
  );
  rmSync(folder, { recursive: true });
  process.send!(answer);
});
process.send!({});
