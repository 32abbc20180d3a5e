import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { dictosaurus } from '../support/command.js';
import { databaseOf, recordsFile, wordRecords } from '../support/databases.js';
import { EVERY_KIND } from '../support/every-kind.js';
import { failsWith } from '../support/failure.js';
import { killWithLog } from '../support/killed-writer.js';
import { fixtureInPostgres, fixtureInSqlite, readOnlyRole } from '../support/old-formats.js';
import { freshDatabaseUrl, runSql } from '../support/postgres.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

/** Every row of every table, but for the settings that a restore renews. */
function rowsOf(path: string) {
  const db = new Database(path);
  const tables = db.prepare(`select name from sqlite_master where type = 'table'`).pluck().all();
  const rowsIn = (table: unknown) =>
    db
      .prepare<[], any>(`select * from ${table}`)
      .all()
      .filter(({ name }) => table !== 'settings' || !/revision|history/i.test(name))
      .map((row) => JSON.stringify(row))
      .sort();
  const rows = Object.fromEntries(tables.map((table) => [table, rowsIn(table)]));
  db.close();
  return rows;
}

async function backupOf(location: string) {
  const file = scratchPath('backup.db');
  await Vocabulary.backup(file, location);
  expect(fs.readdirSync(dirname(file))).to.deep.equal(['backup.db']);
  return file;
}

function overwrite(path: string, at: number, length: number) {
  fs.writeFileSync(path, fs.readFileSync(path).fill(0xa5, at, at + length));
}

const ENGINES = {
  SQLite: { vacant: async () => scratchPath(), old: async () => fixtureInSqlite('001') },
  PostgreSQL: { vacant: () => freshDatabaseUrl(), old: () => fixtureInPostgres('001') },
};

for (const [engine, { vacant, old }] of Object.entries(ENGINES)) {
  describe(`backing up and restoring ${engine}`, () => {
    it('keeps every row of every table, and the edits of an open writer', async () => {
      const path = await databaseOf([
        ...EVERY_KIND,
        ...wordRecords(...Array.from({ length: 5100 }, (_, at) => `w${at}`)),
      ]);
      const vocabulary = await Vocabulary.open(path);
      await vocabulary.addWords('wombat');
      // Only a database with English has these.
      new Database(path)
        .exec(
          `insert into alternatives values (0, x'00'); insert into edited_alternatives values ('wombat', '', '', 'wombat')`,
        )
        .close();
      const first = await backupOf(path);
      await vocabulary.close();
      const location = await vacant();
      expect(await Vocabulary.restore(first, location)).to.deep.equal({});
      expect((await Vocabulary.verify(location)).problems).to.deep.equal([]);
      const rows = rowsOf(path);
      for (const table in rows) expect(rows[table], table).not.to.be.empty;
      expect(rowsOf(await backupOf(location))).to.deep.equal(rows);
    });

    it('leaves format 1 as it is, and can go back to it under a reader', async () => {
      const location = await old();
      const fixture = fixtureInSqlite('001');
      const backup = await backupOf(location);
      expect((await Vocabulary.verify(location)).problems).to.deep.equal([]);
      expect(rowsOf(backup)).to.deep.equal(rowsOf(fixture));
      if (engine === 'SQLite')
        expect(fs.readFileSync(location).equals(fs.readFileSync(fixture))).to.be.true;

      const reading = engine === 'SQLite' ? location : await readOnlyRole(location);
      const [ds, vocabulary] = [await DictoSaurus.open(reading), await Vocabulary.open(location)];
      await vocabulary.addWords('wombat');
      expect(await ds.isWord('wombat')).to.be.true;
      await Vocabulary.restore(backup, location);
      expect((await ds.synonymsOf('settee')).length).to.be.above(0);
      expect(await ds.isWord('wombat')).to.be.false;
      expect(rowsOf(await backupOf(reading))).to.deep.equal(rowsOf(fixture));
      await vocabulary.addWords('numbat');
      expect(await ds.isWord('numbat')).to.be.true;
      for (const each of [ds, vocabulary]) await each.close();
    });

    it('is followed by running readers and writers, though the revisions are equal', async () => {
      const sense = (term: string) => [
        { type: 'sense', definition: `a ${term} pet`, members: [{ term }] },
      ];
      const location = await vacant();
      const vocabulary = await Vocabulary.create(location);
      await vocabulary.import(recordsFile(sense('kitten')));
      const ds = await DictoSaurus.open(location);
      const answers = async () =>
        [
          await ds.wordsMeaning('pet'),
          await ds.suggestionsFor('kiten'),
          await ds.suggestionsFor('pupy'),
        ]
          .flat()
          .map(({ term }) => term);
      expect(await answers()).to.deep.equal(['kitten', 'kitten']);
      await Vocabulary.restore(await databaseOf(sense('puppy')), location);
      expect(await answers()).to.deep.equal(['puppy', 'puppy']);
      await vocabulary.addWords('wombat');
      expect(await ds.isWord('wombat')).to.be.true;
      for (const each of [ds, vocabulary]) await each.close();
      expect((await Vocabulary.verify(location)).problems).to.deep.equal([]);
    });

    it('refuses a damaged backup, and changes nothing', async () => {
      const location = await vacant();
      await Vocabulary.restore(await databaseOf(wordRecords('cat')), location);
      const before = rowsOf(await backupOf(location));
      const harms = [
        (file: string) => fs.truncateSync(file, 20_000),
        (file: string) => overwrite(file, 8192, 8192),
        (file: string) => new Database(file).exec('delete from kgrams').close(),
      ];
      for (const harm of harms) {
        const file = await databaseOf(EVERY_KIND);
        harm(file);
        await failsWith(
          Vocabulary.restore(file, location),
          'DATABASE_DAMAGED',
          /nothing was restored/,
        );
      }
      await failsWith(Vocabulary.restore(scratchPath(), location), 'DATABASE_NOT_FOUND');
      await failsWith(
        Vocabulary.restore(scratchFile('a.txt', 'cat'), location),
        'DATABASE_FOREIGN',
      );
      expect(rowsOf(await backupOf(location))).to.deep.equal(before);
    });
  });
}

describe('restoring over a damaged database', () => {
  const HARMS: Record<string, [(path: string) => unknown, isSetAside: boolean]> = {
    'a log left by a kill': [killWithLog, false],
    'broken pages': [(path) => overwrite(path, 8192, 16_384), false],
    'a table dropped': [(path) => new Database(path).exec('drop table settings').close(), false],
    'no bytes left': [(path) => fs.truncateSync(path), false],
    'only its log left': [(path) => [killWithLog(path), fs.rmSync(path)], false],
    'its end cut off': [(path) => fs.truncateSync(path, 20_000), true],
    'a broken header': [(path) => overwrite(path, 0, 100), true],
    'a broken schema': [(path) => overwrite(path, 100, 3000), true],
  };
  for (const [name, [harm, isSetAside]] of Object.entries(HARMS)) {
    it(`mends a file with ${name}`, async () => {
      const [backup, path] = [await databaseOf(EVERY_KIND), await databaseOf(wordRecords('cat'))];
      harm(path);
      const { setAside } = await Vocabulary.restore(backup, path);
      expect(setAside !== undefined && fs.existsSync(setAside)).to.equal(isSetAside);
      expect(fs.readdirSync(dirname(path))).to.have.length(isSetAside ? 2 : 1);
      expect(rowsOf(path)).to.deep.equal(rowsOf(backup));
    });
  }

  it('mends a schema that has lost tables', async () => {
    const [backup, url] = [await databaseOf(EVERY_KIND), await freshDatabaseUrl()];
    await Vocabulary.restore(backup, url);
    await runSql(url, 'drop table dictosaurus.terms, dictosaurus.settings');
    expect((await Vocabulary.verify(url)).problems).to.include('The table terms is missing.');
    await Vocabulary.restore(backup, url);
    expect(rowsOf(await backupOf(url))).to.deep.equal(rowsOf(backup));
  });
});

describe('backup and restore', () => {
  it('wait for a writer', async () => {
    const [backup, path] = [await databaseOf(EVERY_KIND), await databaseOf(wordRecords('cat'))];
    const writer = new Database(path).exec('pragma journal_mode = wal; begin; delete from terms');
    expect(rowsOf(await backupOf(path)).terms).to.have.length(1);
    const restoring = Vocabulary.restore(backup, path);
    await setTimeout(200);
    writer.exec('commit').close();
    await restoring;
    expect(rowsOf(path)).to.deep.equal(rowsOf(backup));
  });

  it('never write over the database itself, a stranger or a newer release', async () => {
    const path = await databaseOf(EVERY_KIND);
    const [hard, soft, stranger] = [scratchPath(), scratchPath(), scratchPath()];
    fs.linkSync(path, hard);
    fs.symlinkSync(path, soft);
    for (const file of [path, hard, soft, `${path}-wal`]) {
      await failsWith(Vocabulary.backup(file, path), 'INVALID_ARGUMENT', /database itself/);
      await failsWith(Vocabulary.restore(file, path), 'INVALID_ARGUMENT', /database itself/);
    }
    new Database(stranger).exec('create table mine (x)').close();
    for (const file of [stranger, scratchFile('notes.txt', 'mine'), dirname(stranger)]) {
      await failsWith(Vocabulary.backup(file, path), 'DATABASE_FOREIGN');
      await failsWith(Vocabulary.restore(path, file), 'DATABASE_FOREIGN');
    }
    const newer = await databaseOf([]);
    new Database(newer).exec(`insert into migrations values ('999')`).close();
    await failsWith(Vocabulary.restore(path, newer), 'DATABASE_TOO_NEW');
  });

  it('replace an earlier backup, but not by a broken one, nor a database in use', async () => {
    const path = await databaseOf(EVERY_KIND);
    fs.chmodSync(path, 0o600);
    const file = await backupOf(path);
    expect(fs.statSync(file).mode & 0o777).to.equal(0o600);
    const other = await databaseOf(wordRecords('cat'));
    await Vocabulary.backup(file, other);
    overwrite(path, fs.statSync(path).size - 16_384, 16_384);
    await failsWith(Vocabulary.backup(file, path), 'DATABASE_DAMAGED');
    expect(rowsOf(file)).to.deep.equal(rowsOf(other));
    const vocabulary = await Vocabulary.open(other);
    await vocabulary.addWords('dog');
    await failsWith(Vocabulary.backup(other, file), 'DATABASE_BUSY', /in use/);
    await vocabulary.close();
  });

  it('keep the later edits when the arguments of a backup are swapped', async () => {
    const path = await databaseOf([]);
    const add = async (word: string) => {
      const vocabulary = await Vocabulary.open(path);
      await vocabulary.addWords(word).finally(() => vocabulary.close());
    };
    await add('cat');
    const file = await backupOf(path);
    await Vocabulary.backup(file, path);
    await add('dog');
    const before = rowsOf(path);
    await failsWith(Vocabulary.backup(path, file), 'INVALID_ARGUMENT', /later state/);
    expect(rowsOf(path)).to.deep.equal(before);
    await Vocabulary.backup(file, path);
    expect(rowsOf(file)).to.deep.equal(before);
    expect(fs.readdirSync(dirname(file))).to.deep.equal(['backup.db']);
  });

  it('say what is wrong with a folder, a dash, or a file that is no backup', async () => {
    const [path, absent] = [await databaseOf([]), scratchPath()];
    for (const folder of [dirname(path), `${absent}/`]) {
      await failsWith(Vocabulary.backup(folder, path), 'DATABASE_FOREIGN', /names a folder/);
      await failsWith(Vocabulary.restore(path, folder), 'DATABASE_FOREIGN', /names a folder/);
    }
    await failsWith(Vocabulary.backup('-', path), 'INVALID_ARGUMENT', /standard input/);
    await failsWith(Vocabulary.restore(absent, path), 'DATABASE_NOT_FOUND', /no backup at/);
    const packed = scratchFile('backup.db.gz', 'packed');
    await failsWith(Vocabulary.restore(packed, path), 'DATABASE_FOREIGN', /Unpack/);
  });

  it('are commands, with verify', async () => {
    const [path, file, copy] = [await databaseOf(EVERY_KIND), scratchPath(), scratchPath()];
    expect(dictosaurus(['backup', file, '--db', path]).status).to.equal(0);
    expect(dictosaurus(['restore', file, '--db', copy]).status).to.equal(0);
    new Database(copy).exec('delete from kgrams').close();
    const { status, stdout } = dictosaurus(['verify', '--db', copy]);
    expect(status).to.equal(1);
    expect(stdout).to.match(/kgrams[^]*verify --repair/);
    expect(dictosaurus(['verify', '--repair', '--db', copy]).status).to.equal(0);
    expect(rowsOf(copy)).to.deep.equal(rowsOf(path));
  });
});
