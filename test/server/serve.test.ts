import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { Vocabulary } from '../../src/index.js';
import { dictosaurus } from '../support/command.js';
import { databaseOf, wordRecords } from '../support/databases.js';
import { freshDatabaseUrl, startPostgres, stopPostgres } from '../support/postgres.js';
import { scratchPath } from '../support/scratch.js';
import { startService } from './service.js';

const headers = { 'content-type': 'application/json' };

async function until(condition: () => Promise<boolean>) {
  while (!(await condition())) await sleep(20);
}

describe('dictosaurus serve', () => {
  let services: Awaited<ReturnType<typeof startService>>[] = [];

  async function start(args?: string[], env?: object) {
    services.push(await startService(args, env));
    return services.at(-1)!;
  }

  afterEach(async () => {
    await Promise.all(services.map((service) => service.stop()));
    services = [];
  });

  it('serves English on loopback, quietly, and says when its port is taken', async () => {
    const { url, stop } = await start(['--cors', 'https://App.example/']);
    expect(url).to.match(/^http:\/\/127\.0\.0\.1:\d+$/);
    const health = await fetch(`${url}/health`, { headers: { origin: 'https://app.example' } });
    expect(await health.json()).to.eql({ status: 'ok' });
    expect(health.headers.get('access-control-allow-origin')).to.equal('https://app.example');
    const long = await fetch(`${url}/v1/entry?term=${'a'.repeat(20_000)}`);
    expect(await long.json()).to.have.nested.property('error.code', 'LIMIT_EXCEEDED');
    const second = dictosaurus(['serve', '--port', new URL(url).port]);
    expect(second.status).to.equal(2);
    expect(second.stderr).to.include('is in use');
    expect(await stop()).to.eql({ status: 0, log: '' });
  });

  it('refuses bad settings without repeating a token', () => {
    for (const [flag, value, message] of [
      ['--token', 'sesame', 'bundled English cannot be edited'],
      ['--token', 'open sesame', 'no spaces'],
      ['--cors', 'app.example', 'an origin'],
      ['--port', '65536', '65535'],
      ['--workers', '0', 'from 1 to'],
      ['--private', '--log', 'needs a token'],
      ['--allowed-hosts', '*.example', 'wildcard'],
      ['--allowed-hosts', 'https://app.example', 'no scheme'],
    ]) {
      const { status, stderr } = dictosaurus(['serve', '--port', '0', flag, value]);
      expect(status).to.equal(2);
      expect(stderr).to.include(message).and.not.include('sesame');
    }
  });

  it('says when a database of your own is open to all', async () => {
    const db = scratchPath();
    await (await Vocabulary.create(db)).close();
    const open = await start(['--db', db]);
    expect((await open.stop()).log).to.match(/^Anyone .*--private and --allowed-hosts\.\n$/);
    const named = await start(['--db', db, '--allowed-hosts', 'a.example,b.example']);
    expect((await fetch(named.url)).status).to.equal(403);
    expect((await named.stop()).log).to.equal('');
  });

  it('can put bundled English behind a token, with no edits', async () => {
    const { url } = await start(['--private'], { DICTOSAURUS_TOKEN: 'sesame' });
    const headers = { authorization: 'Bearer sesame' };
    expect((await fetch(`${url}/sug?s=hel`)).status).to.equal(401);
    expect((await fetch(`${url}/sug?s=hel`, { headers })).status).to.equal(200);
    expect((await fetch(`${url}/v1/sources`, { headers })).status).to.equal(404);
  });

  it('finishes a request that is under way at SIGTERM', async () => {
    const { url, stop } = await start(['--db', await databaseOf(wordRecords('elephant'))]);
    const slow = request(`${url}/v1/correct`, {
      method: 'POST',
      headers: { ...headers, expect: '100-continue' },
    });
    await once(slow, 'continue');
    const stopped = stop();
    await until(async () => (await fetch(`${url}/health`)).status === 503);
    // The unsent body holds the request open, so the text need not be long.
    const [response] = await once(slow.end(JSON.stringify({ text: 'elephnat' })), 'response');
    expect(await json(response)).to.have.property('text', 'elephant');
    expect((await stopped).status).to.equal(0);
  });

  it('shares PostgreSQL between two processes, through an outage, and logs no secret', async () => {
    const db = await freshDatabaseUrl();
    await (await Vocabulary.create(db)).close();
    const env = { DICTOSAURUS_DB: db, DICTOSAURUS_TOKEN: 'sesame' };
    const [first, second] = [await start(['--log'], env), await start(['--log'], env)];
    const link = (url: string, terms: string[]) =>
      fetch(`${url}/v1/synonyms`, {
        method: 'POST',
        headers: { ...headers, authorization: 'Bearer sesame' },
        body: JSON.stringify({ terms }),
      });
    const synonyms = async (url: string) => (await fetch(`${url}/v1/synonyms?term=helm`)).text();

    expect(await synonyms(second.url)).to.equal('[]');
    expect((await link(first.url, ['helm', 'tiller'])).status).to.equal(204);
    await sleep(500);
    expect(await synonyms(second.url)).to.include('tiller');

    await stopPostgres();
    try {
      await sleep(500);
      for (const { url } of [first, second]) {
        expect((await fetch(`${url}/health`)).status).to.equal(503);
        expect(await synonyms(url)).to.include('DATABASE_UNAVAILABLE');
        expect((await link(url, ['helm', 'lost'])).status).to.equal(503);
      }
      const late = dictosaurus(['serve', '--port', '0'], { env });
      expect(late.status).to.equal(2);
      expect(late.stderr).to.include('cannot be reached').and.not.include(new URL(db).password);
    } finally {
      await startPostgres();
    }

    await until(async () => (await fetch(`${second.url}/health`)).ok);
    expect((await link(second.url, ['helm', 'wheel'])).status).to.equal(204);
    await sleep(500);
    expect(await synonyms(first.url))
      .to.include('wheel')
      .and.not.include('lost');

    await fetch(`${first.url}/sesame?token=sesame`);
    for (const { stop } of [first, second]) {
      const { status, log } = await stop();
      expect(status).to.equal(0);
      expect(log)
        .to.include('"route":"/v1/synonyms","status":204')
        .and.include('cannot be reached');
      expect(log).not.to.include('sesame').and.not.include(new URL(db).password);
    }
  });
});
