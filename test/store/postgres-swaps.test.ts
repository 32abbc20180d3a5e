import { expect } from 'chai';
import { finish } from '../../src/common/steps.js';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { openDatabase } from '../../src/store/connecting/open.js';
import { sqlOf } from '../../src/store/connecting/sql.js';
import { Snapshot } from '../../src/store/reading/snapshot.js';
import { databaseOf, wordRecords } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { fixtureInPostgres, readOnlyRole } from '../support/old-formats.js';
import { freshDatabaseUrl, runSql } from '../support/postgres.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

/** Longer than a reader trusts its caches. */
const aMoment = () => new Promise((resolve) => setTimeout(resolve, 220));

async function swap(url: string) {
  await runSql(
    url,
    'alter schema dictosaurus rename to old; alter schema next rename to dictosaurus',
  );
  await aMoment();
}

/** Sets the rows of one schema to those of another, as loading a dump of data does. */
const copyRows = (url: string, from: string, to: string) =>
  runSql(
    url,
    `set session_replication_role = replica; do $$ declare t text; begin
      for t in select tablename from pg_tables where schemaname = '${from}' loop
        execute format('delete from ${to}.%1$I; insert into ${to}.%1$I select * from ${from}.%1$I', t);
      end loop; end $$`,
  );

async function twoSchemas() {
  const url = await freshDatabaseUrl();
  await databaseOf(wordRecords('apple'), { database: url });
  await databaseOf(wordRecords('melon'), { database: `${url}?schema=next` });
  return url;
}

describe('a PostgreSQL schema that is replaced while it is read', () => {
  const replacements = {
    swapped: swap,
    restored: (url: string) => copyRows(url, 'next', 'dictosaurus').then(aMoment),
    rebuilt: async (url: string) => {
      await runSql(url, 'drop schema dictosaurus cascade');
      await databaseOf(wordRecords('melon'), { database: url });
    },
  };
  for (const [how, replace] of Object.entries(replacements)) {
    it(`is served as it is once ${how}`, async () => {
      const url = await twoSchemas();
      const ds = await DictoSaurus.open(url);
      expect([await ds.isWord('apple'), await ds.isWord('melon')]).to.deep.equal([true, false]);
      await replace(url);
      expect([await ds.isWord('apple'), await ds.isWord('melon')]).to.deep.equal([false, true]);
      await ds.close();
    });
  }

  it('is noticed though neither has a history', async () => {
    const url = await twoSchemas();
    for (const schema of ['dictosaurus', 'next'])
      await runSql(url, `delete from ${schema}.settings where name = 'history'`);
    const ds = await DictoSaurus.open(url);
    expect(await ds.isWord('melon')).to.equal(false);
    await swap(url);
    expect(await ds.isWord('melon')).to.equal(true);
    await ds.close();
  });

  it('keeps nothing that it read while a dump was half loaded', async () => {
    const url = await twoSchemas();
    const ds = await DictoSaurus.open(url);
    const eachTable = (statement: string, where = 'true') =>
      runSql(
        url,
        `do $$ declare t text; k text; begin
          for t, k in select relname, pg_get_constraintdef(pg_constraint.oid) from pg_constraint
            join pg_class on pg_class.oid = conrelid
            where contype = 'p' and connamespace = 'dumped'::regnamespace and ${where}
          loop execute format('${statement}', t, k); end loop; end $$`,
      );
    // In the order of pg_dump: the tables, the rows of each in turn, and the keys.
    await runSql(url, 'alter schema dictosaurus rename to dumped; create schema dictosaurus');
    await eachTable('create table dictosaurus.%1$I (like dumped.%1$I)');
    const load = 'insert into dictosaurus.%1$I select * from dumped.%1$I';
    await eachTable(load, `relname <> 'segments'`);
    await failsWith(ds.isWord('apple'), 'DATABASE_UNAVAILABLE', /dump is being loaded/);
    await eachTable(load, `relname = 'segments'`);
    await eachTable('alter table dictosaurus.%I add %s');
    await aMoment();
    expect(await ds.isWord('apple')).to.equal(true);
    await ds.close();
  });

  it('is served when format 1 takes its place, and left unwritten', async () => {
    const url = await fixtureInPostgres('001');
    await runSql(
      url,
      `delete from dictosaurus.settings where name = 'history'; alter schema dictosaurus rename to next`,
    );
    await (await Vocabulary.create(url, { language: 'en-GB' })).close();
    const ds = await DictoSaurus.open(await readOnlyRole(url));
    await runSql(
      url,
      'grant usage on schema next to public; grant select on all tables in schema next to public',
    );
    await swap(url);
    expect(await ds.definitionsOf('sofa')).not.to.deep.equal([]);
    await ds.close();
  });

  it('keeps no definitions or corpus of a history that was undone', async () => {
    const url = await twoSchemas();
    await copyRows(url, 'dictosaurus', 'next');
    const [v, ds] = [await Vocabulary.open(url), await DictoSaurus.open(url)];
    const connection = await openDatabase(url, 'reader');
    let snapshot: Snapshot | undefined;
    for (const word of ['striped', 'spotted']) {
      await copyRows(url, 'next', 'dictosaurus');
      await v.import(scratchFile('terms.csv', `term,definition\nbeast,a ${word} animal\n`));
      await v.import(scratchFile('text.txt', `${word} `.repeat(5)), { format: 'text' });
      snapshot = await finish(Snapshot.take(sqlOf(connection.db), snapshot));
      expect([
        ...(await finish((await finish(snapshot.index())).corpus!()))!.words.keys(),
      ]).to.deep.equal([word]);
      expect(JSON.stringify(await ds.wordsMeaning(word))).to.include('beast');
    }
    await Promise.all([v.close(), ds.close(), connection.close()]);
  });

  it('is refused in another language', async () => {
    const url = await freshDatabaseUrl();
    await databaseOf(wordRecords('apple'), { database: url });
    await (await Vocabulary.create(`${url}?schema=next`, { language: 'tr' })).close();
    const ds = await DictoSaurus.open(url);
    await swap(url);
    const { message } = await failsWith(ds.isWord('Irmak'), 'DATABASE_UNAVAILABLE');
    expect(message).to.include('replaced by a database in "tr"');
    await ds.close();
  });

  it('keeps its segments through edits, as a file does', async () => {
    const words = wordRecords(...Array.from({ length: 200 }, (_, index) => `word${index}`));
    for (const database of [scratchPath(), await freshDatabaseUrl()]) {
      const v = await Vocabulary.open(await databaseOf(words, { database }));
      await v.addWords(['first']);
      const connection = await openDatabase(database, 'reader');
      const before = await finish(Snapshot.take(sqlOf(connection.db)));
      await v.addWords(['second']);
      await v.addWords(['third']);
      const after = await finish(Snapshot.take(sqlOf(connection.db), before));
      expect(after.words.mainSegments).to.equal(before.words.mainSegments);
      await Promise.all([v.close(), connection.close()]);
    }
  });
});
