import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { databaseOf, english, recordsFile, wordRecords } from '../support/databases.js';
import { EVERY_KIND } from '../support/every-kind.js';
import { failsWith } from '../support/failure.js';
import { freshDatabaseUrl, runSql, startPostgres, stopPostgres } from '../support/postgres.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const answersOf = (ds: DictoSaurus, words: string[]) =>
  Promise.all(
    words.flatMap((word) => [
      ds.getEntry(word),
      ds.suggestionsFor(word),
      ds.startsWith(word, { typos: 1 }),
      ds.wordsMatching(`*${word}*`),
      ds.relatedTo(word, 'broader'),
      ds.expandQuery(`the ${word}`),
    ]),
  );

describe('PostgreSQL', () => {
  it('imports, edits, answers and exports exactly as SQLite does', async () => {
    const file = recordsFile([
      ...EVERY_KIND,
      ...wordRecords('Zebra', 'äpple', 'zoo', 'Å', 'a-b', 'a b', "a'b", '🐙', '\uff5e'),
    ]);
    const results = [];
    for (const location of [scratchPath(), await freshDatabaseUrl()]) {
      const v = await Vocabulary.create(location);
      const ds = await DictoSaurus.open(location);
      const report = await v.import(file);
      await ds.isWord('sofa');
      await v.addSynonyms('sofa', ['settee', 'chesterfield']);
      await v.remove('sofa', { synonym: 'settee' });
      await v.addWords(new Map([['the', Number.MAX_SAFE_INTEGER]]));
      await v.addWords(new Map([['the', 5]]));
      const exported = scratchPath('all.jsonl');
      await v.export(exported);
      results.push([
        report,
        await v.sources(),
        await answersOf(ds, ['sofa', 'sofas', 'sopha', 'a', 'z', 'tv', 'hidden']),
        readFileSync(exported, 'utf8'),
      ]);
      await Promise.all([v.close(), ds.close()]);
    }
    expect(results[1]).to.deep.equal(results[0]);
  });

  it('holds English, and gives the same results in the same order @slow', async () => {
    const url = await freshDatabaseUrl();
    await (await Vocabulary.create(url, { english: true })).close();
    const ds = await DictoSaurus.open(url);
    const words = ['run', 'mice', 'colour', 'peice', 'hot dog', 'café', 'us', 'sticked', 'good'];
    expect(await answersOf(ds, words)).to.deep.equal(await answersOf(english, words));
    await ds.close();
  }).timeout(300_000);

  it('keeps vocabularies apart by schema, and lets one of two makers win', async () => {
    const url = await freshDatabaseUrl();
    const outcomes = await Promise.allSettled(
      [url, url, `${url}?schema=other`].map((location) => Vocabulary.create(location)),
    );
    expect(outcomes.map((each: any) => each.reason?.code ?? 'made').sort()).to.deep.equal([
      'DATABASE_EXISTS',
      'made',
      'made',
    ]);
    for (const each of outcomes) await (each as any).value?.close();
  });

  it('rolls a failed import back', async () => {
    const v = await Vocabulary.create(await freshDatabaseUrl());
    await failsWith(
      v.import(scratchFile('list.txt', `${'cat\n'.repeat(30_000)}${'x'.repeat(300)}`)),
      'LIMIT_EXCEEDED',
    );
    expect(await v.sources()).to.deep.equal([]);
    await v.close();
  });

  it('refuses what is missing, foreign, newer or unfit, and never names the password', async () => {
    const url = await freshDatabaseUrl();
    const { password } = new URL(url);
    const refused = async (job: Promise<unknown>, code: string) =>
      expect((await failsWith(job, code)).message).not.to.include(password.slice(0, 8));
    await refused(DictoSaurus.open(url), 'DATABASE_NOT_FOUND');
    await refused(DictoSaurus.open(`${url}_gone?password=${password}`), 'DATABASE_NOT_FOUND');
    await refused(DictoSaurus.open(url.replace(password, `${password}x`)), 'DATABASE_UNAVAILABLE');
    await refused(DictoSaurus.open(url.replace(password, `${password}/#`)), 'INVALID_ARGUMENT');
    await refused(DictoSaurus.open(url.replace('postgres:', 'mysql:')), 'INVALID_ARGUMENT');
    await refused(DictoSaurus.open(`${url}?schema=a";drop`), 'INVALID_ARGUMENT');
    await runSql(url, 'create table migrations (name text)');
    await refused(DictoSaurus.open(`${url}?schema=public`), 'DATABASE_FOREIGN');
    await refused(Vocabulary.create(`${url}?schema=public`), 'DATABASE_EXISTS');
    await databaseOf(wordRecords('cat'), { database: url });
    await runSql(url, `insert into dictosaurus.migrations values ('999-future')`);
    await refused(DictoSaurus.open(url), 'DATABASE_TOO_NEW');
    await refused(
      Vocabulary.create(await freshDatabaseUrl(`TEMPLATE template0 ENCODING 'LATIN1'`)),
      'INVALID_ARGUMENT',
    );
  });

  it('fails while the server is away, and recovers by itself', async () => {
    const ds = await DictoSaurus.open(
      await databaseOf(EVERY_KIND, { database: await freshDatabaseUrl() }),
    );
    await ds.definitionsOf('sofa');
    await stopPostgres();
    await failsWith(ds.definitionsOf('furniture'), 'DATABASE_UNAVAILABLE').finally(startPostgres);
    expect(await ds.definitionsOf('furniture')).to.have.length(1);
    await ds.close();
  });
});
