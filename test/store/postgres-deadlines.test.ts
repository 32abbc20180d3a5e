import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { sql } from 'kysely';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { openInThread } from '../../src/server/threads/edit-thread.js';
import { failureOf } from '../../src/server/replies/failures.js';
import { createServer } from '../../src/server/server.js';
import { addressOf } from '../../src/store/postgres/address.js';
import { PostgresConnection } from '../../src/store/postgres/connection.js';
import { DEADLINES } from '../../src/store/postgres/deadlines.js';
import { startService } from '../server/service.js';
import { databaseOf, wordRecords } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { freshDatabaseUrl } from '../support/postgres.js';
import { proxyTo } from '../support/proxy.js';

const INSERT = 'insert into "terms"';
const COMMIT = 'commit\0';

describe('a link to PostgreSQL that goes silent @slow', () => {
  const usual = { ...DEADLINES };
  let url: string;
  let proxy: Awaited<ReturnType<typeof proxyTo>>;
  let opened: { close(): Promise<void> }[];

  const kept = async <Opened extends (typeof opened)[0]>(opening: Promise<Opened>) => {
    opened.push(await opening);
    return opening;
  };
  const connect = (location: string) => kept(PostgresConnection.to(addressOf(location)));
  const known = async (...words: string[]) => {
    const ds = await kept(DictoSaurus.open(url));
    return Promise.all(words.map((word) => ds.isWord(word)));
  };

  beforeEach(async () => {
    url = await databaseOf(wordRecords('cat'), { database: await freshDatabaseUrl() });
    proxy = await proxyTo(url);
    opened = [];
    Object.assign(DEADLINES, { connect: 700, silence: 700, stalled: 400, abandoned: 1200 });
  });

  afterEach(async () => {
    Object.assign(DEADLINES, usual);
    await Promise.all(opened.map((each) => each.close()));
    proxy.close();
  });

  it('fails its edit and frees the lock, without waiting for the server to', async () => {
    DEADLINES.abandoned = 600_000;
    const v = await kept(Vocabulary.open(proxy.url));
    void proxy.silenceAt(INSERT);
    const [lost, next] = [v.addWords(['lost']), v.addWords(['next'])];
    await failsWith(lost, 'DATABASE_UNAVAILABLE', /no answer came/);
    await next;
    expect(await known('lost', 'next')).to.deep.equal([false, true]);
  });

  const cuts = {
    'between statements': (chunk: Buffer) => chunk,
    'inside a statement': (chunk: Buffer) => chunk.subarray(0, 1 + chunk.readInt32BE(1)),
  };
  for (const [where, delivers] of Object.entries(cuts)) {
    it(`is reported, and then ended for other writers, when cut off ${where}`, async () => {
      const [v, other] = [await kept(Vocabulary.open(proxy.url)), await kept(Vocabulary.open(url))];
      const observer = await connect(url);
      const cut = proxy.silenceAt(INSERT, { everything: true, delivers });
      const lost = failsWith(v.addWords(['lost']), 'DATABASE_UNAVAILABLE');
      await cut;
      await sleep(DEADLINES.stalled + 100);
      await failsWith(observer.checkWriters(), 'DATABASE_BUSY', /gone silent/);
      await Promise.all([other.addWords(['other']), lost]);
      await observer.checkWriters();
      proxy.mend();
      await v.addWords(['again']);
      expect(await known('lost', 'other', 'again')).to.deep.equal([false, true, true]);
    });
  }

  it('fails /health for as long as it holds edits up', async () => {
    DEADLINES.abandoned = 600_000;
    const [ds, vocabulary] = [await kept(DictoSaurus.open(url)), await kept(openInThread(url))];
    const app = await kept(
      createServer({ ds, editing: { token: 'secret', vocabulary }, log() {} }),
    );
    const health = async () => (await app.inject('/health')).statusCode;
    expect(await health()).to.equal(200);
    const v = await kept(Vocabulary.open(proxy.url));
    void proxy.silenceAt(INSERT, { everything: true });
    await failsWith(v.addWords(['lost']), 'DATABASE_UNAVAILABLE');
    expect(await health()).to.equal(503);
    proxy.close();
    await vocabulary.addWords(['next']);
    expect(await health()).to.equal(200);
  });

  it('does not keep the service from stopping', async () => {
    const { stop } = await startService(['--db', proxy.url], { DICTOSAURUS_TOKEN: 'secret' });
    proxy.silenceAll();
    expect(await stop()).to.include({ status: 0 });
  });

  for (const arrives of [true, false]) {
    it(`leaves an edit in doubt whose commit ${arrives ? 'arrived' : 'was lost'}`, async () => {
      const v = await kept(Vocabulary.open(proxy.url));
      void proxy.silenceAt(COMMIT, { delivers: (chunk) => (arrives ? chunk : Buffer.alloc(0)) });
      const error = await failsWith(
        v.addWords(['maybe']),
        'DATABASE_UNAVAILABLE',
        /may or may not/,
      );
      expect(failureOf(error).join()).to.match(/^503.*may or may not/);
      expect(await known('maybe')).to.deep.equal([arrives]);
    });
  }

  it('fails lookups, exports and a queue of edits together, and closes', async () => {
    const [v, ds] = [await Vocabulary.open(proxy.url), await DictoSaurus.open(proxy.url)];
    proxy.silenceAll();
    const edits = Array.from({ length: 200 }, (_, index) => v.addWords([`word${index}`]));
    const jobs = [...edits, v.sources(), ds.definitionsOf('cat')];
    await Promise.all(jobs.map((job) => failsWith(job, 'DATABASE_UNAVAILABLE')));
    await Promise.all([v.close(), ds.close()]);
  });

  it('is not mistaken for a long statement, a slow file or a wait for the lock', async () => {
    const [slow, observer] = [await connect(proxy.url), await connect(url)];
    const v = await kept(Vocabulary.open(url));
    let waiting;
    await slow.write(async (db) => {
      waiting = v.addWords(['patient']);
      await sql`select pg_sleep(1.4)`.execute(db);
      await sleep(1400);
      await observer.checkWriters();
    });
    await waiting;
    expect(await known('patient')).to.deep.equal([true]);
  });

  it('ends even a statement that is working, and a wait for the lock, at their own limits', async () => {
    Object.assign(DEADLINES, { statement: 1000, lock: 200 });
    const [slow, v] = [await connect(url), await kept(Vocabulary.open(url))];
    const endless = slow.write(async (db) => {
      const sleeping = sql`select pg_sleep(600)`.execute(db);
      await Promise.all([failsWith(v.addWords(['early']), 'DATABASE_BUSY'), sleeping]);
    });
    await failsWith(endless, 'DATABASE_UNAVAILABLE');
    await v.addWords(['late']);
    expect(await known('early', 'late')).to.deep.equal([false, true]);
  });

  it('never calls a transaction done that the server rolled back', async () => {
    const writing = (await connect(url)).write((db) =>
      sql`select 1 / 0`.execute(db).catch(() => {}),
    );
    await failsWith(writing, 'DATABASE_UNAVAILABLE', /rolled back/);
  });
});
