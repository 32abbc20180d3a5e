import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { englishPath } from '../../src/store/connecting/location.js';
import { databaseOf, wordRecords } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.js';

function runSql(path: string, sql: string) {
  new Database(path).exec(sql).close();
  return path;
}

async function refusedUntouched(path: string, code: string, message: RegExp) {
  const before = readFileSync(path);
  await failsWith(DictoSaurus.open(path), code, message);
  expect(readFileSync(path).equals(before)).to.equal(true);
  expect(readdirSync(dirname(path))).to.have.length(1);
}

describe('opening a database', () => {
  it('makes no file for a missing one', async () => {
    const path = scratchPath();
    await failsWith(DictoSaurus.open(path), 'DATABASE_NOT_FOUND', /init/);
    expect(existsSync(path)).to.equal(false);
  });

  it('refuses what is not ours', async () => {
    await refusedUntouched(
      runSql(scratchPath(), 'create table terms (a)'),
      'DATABASE_FOREIGN',
      /not a DictoSaurus/,
    );
    await refusedUntouched(
      scratchFile('notes.txt', 'some words\n'.repeat(99)),
      'DATABASE_FOREIGN',
      /notes\.txt/,
    );
    await refusedUntouched(scratchFile('empty.db', ''), 'DATABASE_FOREIGN', /empty\.db/);
    await failsWith(DictoSaurus.open(scratchFolder()), 'DATABASE_FOREIGN');
  });

  it('refuses one from a newer release', async () => {
    const path = runSql(
      await databaseOf(wordRecords('cat')),
      `insert into migrations values ('999-future')`,
    );
    await refusedUntouched(path, 'DATABASE_TOO_NEW', /999-future.*Upgrade/);
  });

  const DAMAGE: Record<string, (path: string) => unknown> = {
    'cut short': (path) => truncateSync(path, 10_000),
    overwritten: (path) => writeFileSync(path, readFileSync(path).fill(0x5a, 4096)),
    'missing a table': (path) => runSql(path, 'drop table segments'),
    'missing its settings': (path) => runSql(path, 'delete from settings'),
    'with a broken index': (path) => runSql(path, `update segments set keys = 'x'`),
  };
  for (const [kind, damage] of Object.entries(DAMAGE)) {
    it(`reports one that is ${kind}`, async () => {
      const path = await databaseOf(wordRecords('cat', 'dog'));
      damage(path);
      await failsWith(
        async () => (await DictoSaurus.open(path)).suggestionsFor('cta'),
        'DATABASE_DAMAGED',
        /build it again/,
      );
    });
  }

  it('refuses a location that is no path', async () => {
    for (const location of [undefined, 3, '', 'a\0b'])
      await failsWith(DictoSaurus.open(location as any), 'INVALID_ARGUMENT');
  });

  it('ships English outside WAL mode, so that a read-only mount can hold it', () => {
    const database = new Database(englishPath(), { readonly: true });
    expect(database.pragma('journal_mode', { simple: true })).to.equal('delete');
    database.close();
  });
});
