import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { createServer } from '../../src/server/server.js';
import { dictosaurus } from '../support/command.js';
import { databaseOf, recordsFile, wordRecords } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { killWithLog } from '../support/killed-writer.js';
import { scratchPath } from '../support/scratch.js';

const MANY = wordRecords(...Array.from({ length: 400 }, (_, at) => `word${at}`));

async function served() {
  const path = await databaseOf(wordRecords('cat'));
  const [ds, vocabulary] = [await DictoSaurus.open(path), await Vocabulary.open(path)];
  const app = await createServer({ ds, editing: { token: 'secret', vocabulary } });
  const stop = async () => {
    for (const each of [app, vocabulary, ds]) await each.close();
  };
  const add = (word: string) =>
    app.inject({
      method: 'POST',
      url: '/v1/words',
      headers: { authorization: 'Bearer secret' },
      payload: { words: [word] },
    });
  return { path, ds, vocabulary, stop, add, health: () => app.inject('/health') };
}

async function expectWhole(path: string, words: string[]) {
  expect((await Vocabulary.verify(path)).problems).to.deep.equal([]);
  const ds = await DictoSaurus.open(path);
  for (const word of words) expect(await ds.isWord(word), word).to.be.true;
  await ds.close();
}

const WAYS = { 'renamed over': fs.renameSync, 'copied over': fs.copyFileSync };

describe('a process whose file is replaced', () => {
  for (const [way, replace] of Object.entries(WAYS)) {
    for (const state of ['before its first write', 'after a write', 'during a long read']) {
      it(`says so, takes no write and spares a file that is ${way} ${state}`, async () => {
        const { path, ds, vocabulary, health, stop } = await served();
        const other = await databaseOf(MANY);
        const bytes = fs.readFileSync(other);
        if (state !== 'before its first write') await vocabulary.addWords('dog');
        const longRead = new Database(path, { readonly: true });
        if (state === 'during a long read') {
          longRead.exec('begin; select * from terms');
          await vocabulary.addWords('emu');
          expect(fs.statSync(`${path}-wal`).size).to.be.above(0);
        }
        expect(await ds.isWord('cat')).to.be.true;
        expect((await health()).statusCode).to.equal(200);

        replace(other, path);
        longRead.close();
        const reply = await health();
        expect(reply.statusCode).to.equal(503);
        expect(reply.json().error.code).to.equal('DATABASE_REPLACED');
        expect(reply.json().error.message).to.match(/replaced or deleted/);
        await failsWith(vocabulary.addWords('fox'), 'DATABASE_REPLACED');
        await stop();
        expect(fs.readFileSync(path).equals(bytes)).to.be.true;
        await expectWhole(path, ['word7']);
      });
    }

    it(`fails an import during which a file is ${way}`, async () => {
      const { path, vocabulary, stop } = await served();
      const others = [await databaseOf(MANY)];
      const onProgress = ({ stage }: { stage: string }) => {
        if (stage === 'indexing' && others.length > 0) replace(others.pop()!, path);
      };
      const importing = vocabulary.import(recordsFile(wordRecords('dog')), { onProgress });
      await failsWith(importing, 'DATABASE_REPLACED');
      await stop();
      await expectWhole(path, ['word7']);
    });

    it(`lets another process write to a file that is ${way}`, async () => {
      const { path, vocabulary, health, stop } = await served();
      await vocabulary.addWords('dog');
      // From outside, as closing a descriptor here would drop this process's locks.
      const other = await databaseOf(MANY);
      execFileSync(way === 'copied over' ? 'cp' : 'mv', [other, path]);
      await health();
      await failsWith(vocabulary.addWords('fox'), 'DATABASE_REPLACED');
      const { status, stderr } = dictosaurus([
        'import',
        recordsFile(wordRecords('gnu'), 'more.jsonl'),
        '--db',
        path,
      ]);
      expect(status, stderr).to.equal(0);
      await stop();
      await expectWhole(path, ['word7', 'gnu']);
    });
  }

  it('notices a copy of its own file from some writes ago', async () => {
    const { path, vocabulary, stop } = await served();
    const copy = scratchPath();
    await vocabulary.addWords('dog');
    fs.copyFileSync(path, copy);
    await vocabulary.addWords('emu');
    fs.copyFileSync(copy, path);
    await failsWith(vocabulary.addWords('fox'), 'DATABASE_REPLACED', /overwritten/);
    await stop();
    await expectWhole(path, ['cat', 'dog']);
  });

  for (const finder of ['reader', 'writer']) {
    it(`fails its health when the ${finder} finds edits undone that no lookup had seen`, async () => {
      const { path, vocabulary, add, health, stop } = await served();
      const copy = scratchPath();
      await vocabulary.addWords('dog');
      execFileSync('cp', [path, copy]);
      if (finder === 'reader') expect((await add('emu')).statusCode).to.equal(204);
      else await vocabulary.addWords('emu');
      execFileSync('cp', [copy, path]);
      if (finder === 'writer') expect((await add('fox')).statusCode).to.equal(503);
      expect((await health()).json()).to.have.nested.property('error.code', 'DATABASE_REPLACED');
      await stop();
    });
  }

  it('names a deletion as the cause when a lookup cannot go on', async () => {
    const { path, ds, vocabulary, stop } = await served();
    await vocabulary.addWords('dog');
    fs.rmSync(path);
    await failsWith(ds.isWord('dog'), 'DATABASE_REPLACED', /deleted/);
    await stop();
  });

  it('goes on answering lookups from a deleted file, but takes no write', async () => {
    const { path, ds, vocabulary, health, stop } = await served();
    await vocabulary.addWords('dog');
    expect(await ds.isWord('dog')).to.be.true;
    fs.rmSync(dirname(path), { recursive: true });
    expect((await health()).statusCode).to.equal(503);
    await failsWith(vocabulary.addWords('fox'), 'DATABASE_REPLACED', /deleted/);
    expect(await ds.isWord('dog')).to.be.true;
    await stop();
  });

  it('is not alarmed by a touch, by other writers or by a vacuum', async () => {
    const { path, vocabulary, health, stop } = await served();
    fs.utimesSync(path, 1, 1);
    for (const word of ['dog', 'emu']) {
      const other = await Vocabulary.open(path);
      await other.addWords(word).finally(() => other.close());
      new Database(path).exec('vacuum').close();
      expect((await health()).statusCode).to.equal(200);
      await vocabulary.addWords(`${word}s`);
    }
    await stop();
    expect(fs.readdirSync(dirname(path))).to.deep.equal(['words.db']);
  });

  it("does not play a killed writer's log into a file that was copied over", async () => {
    const path = await databaseOf(MANY);
    const backup = scratchPath();
    await Vocabulary.backup(backup, path);
    killWithLog(path);
    fs.copyFileSync(backup, path);
    await expectWhole(path, ['word7']);
  });
});
