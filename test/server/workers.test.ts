import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { request } from 'node:http';
import { json, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { Vocabulary } from '../../src/index.js';
import { dictosaurus } from '../support/command.js';
import { freshDatabaseUrl } from '../support/postgres.js';
import { scratchPath } from '../support/scratch.js';
import { startService } from './service.js';

const headers = { 'content-type': 'application/json', authorization: 'Bearer sesame' };

async function until(condition: () => unknown) {
  while (!(await condition())) await sleep(20);
}

/** On a connection of its own, so that the workers take turns. */
async function call(url: string, body?: object) {
  const sent = request(url, { agent: false, headers, method: body ? 'POST' : 'GET' });
  const [reply] = await once(sent.end(JSON.stringify(body)), 'response');
  return { status: reply.statusCode, etag: reply.headers.etag, body: await text(reply) };
}

const childrenOf = (pid: number) =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([, parent]) => parent === pid)
    .map(([child]) => child);

describe('dictosaurus serve --workers @slow', () => {
  let service: Awaited<ReturnType<typeof startService>>;

  async function start(db = scratchPath()) {
    await (await Vocabulary.create(db)).close();
    service = await startService(['--workers', '2', '--db', db, '--token', 'sesame', '--private']);
    return { ...service, db };
  }

  afterEach(() => service?.stop());

  for (const [engine, location] of [
    ['SQLite', async () => scratchPath()],
    ['PostgreSQL', freshDatabaseUrl],
  ] as const) {
    it(`shows an edit in ${engine} to the next read on every worker, and counts them all`, async () => {
      const { url, stop, output, db } = await start(await location());
      const read = () => call(`${url}/v1/synonyms?term=helm`);
      for (const word of ['tiller', 'wheel', 'rudder', 'yoke', 'oar']) {
        await Promise.all([read(), read(), read(), read()]);
        expect((await call(`${url}/v1/synonyms`, { terms: ['helm', word] })).status).to.equal(204);
        const [first, second] = [await read(), await read()];
        expect(first.body).to.include(word);
        expect(second).to.eql(first);
      }
      const { body } = await call(`${url}/metrics`);
      const counts = [
        ...body.matchAll(/^http_requests_total\{route="\/v1\/synonyms",method="GET".* (\d+)$/gm),
      ].map(([, count]) => Number(count));
      expect(counts).to.have.length(2);
      expect(counts[0] + counts[1]).to.equal(30);
      expect(body).to.include('process_start_time_seconds{worker="2"}');
      expect(await stop()).to.eql({ status: 0, log: '' });
      expect(output()).to.equal(`Listening on ${url}\n`);
      // This byte of the header is 2 in a file that still needs its write-ahead log.
      if (engine === 'SQLite') expect(readFileSync(db)[18]).to.equal(1);
    });
  }

  it('replaces its workers on the same port, and tries again while they cannot start', async () => {
    const { url, pid, log, db } = await start();
    renameSync(db, `${db}.away`);
    for (const worker of childrenOf(pid)) process.kill(worker, 'SIGKILL');
    await until(() => log().trim().split('\n').length > 2);
    const entries = log()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(entries[0].error).to.equal('A worker ended on SIGKILL.');
    expect(entries.at(-1).error).to.include(db);
    renameSync(`${db}.away`, db);
    await until(async () => {
      const { body } = await call(`${url}/metrics`).catch(() => ({ body: '' }));
      return body.includes('worker="1"') && body.includes('worker="2"');
    });
    expect(childrenOf(pid)).to.have.length(2);
  });

  it('drains every worker, even when each is signalled too, as by Ctrl-C', async () => {
    const { url, pid, stop } = await start();
    const slow = [1, 2].map(() =>
      request(`${url}/v1/correct`, {
        agent: false,
        method: 'POST',
        headers: { ...headers, expect: '100-continue' },
      }),
    );
    await Promise.all(slow.map((each) => once(each, 'continue')));
    const workers = childrenOf(pid);
    const stopped = stop();
    await until(async () => (await call(`${url}/health`)).status === 503);
    for (const worker of workers) process.kill(worker, 'SIGTERM');
    for (const each of slow) {
      const [reply] = await once(each.end('{"text":"helm"}'), 'response');
      expect(await json(reply)).to.have.property('text', 'helm');
    }
    expect(await stopped).to.eql({ status: 0, log: '' });
  });

  it('reports a failure to start once, and leaves no worker when it is killed', async () => {
    const { url, stop, db } = await start();
    for (const [args, message] of [
      [['--db', db, '--port', new URL(url).port], 'is in use'],
      [['--db', `${db}.missing`, '--port', '0'], '.missing'],
    ] as const) {
      const { status, stdout, stderr } = dictosaurus(['serve', '--workers', '2', ...args]);
      expect([status, stdout]).to.eql([2, '']);
      expect(stderr)
        .to.match(/^dictosaurus: .*\n$/)
        .and.include(message);
    }
    await stop('SIGKILL');
    expect(await call(`${url}/health`).catch(({ code }) => code)).to.equal('ECONNREFUSED');
  });
});
