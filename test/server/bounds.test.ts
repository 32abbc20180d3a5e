import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { awkwardRequests } from '../../scripts/measure/speed/awkward-requests.js';
import { seeded } from '../../scripts/random.js';
import { DictoSaurus } from '../../src/index.js';
import {
  HELD_BACK_BYTES,
  MAX_REPLY_BYTES,
  PARSING,
  SLOWEST_CLIENT,
} from '../../src/server/limits.js';
import type { LogEntry } from '../../src/server/log.js';
import { jsonOf } from '../../src/server/replies/long-json.js';
import { createServer } from '../../src/server/server.js';
import { passagesOf } from '../../src/text/passages.js';
import { english } from '../support/databases.js';
import { startService } from './service.js';

const headers = { 'content-type': 'application/json' };
const query = { lookup: 'expand-query', text: 'go '.repeat(3333), synonyms: 20, limit: 1000 };
const HUGE = JSON.stringify({ requests: Array(200).fill(query) });

/** A request whose reply is not read until the test reads it. */
function open(url: string, body: string) {
  const sent = request(url, { method: 'POST', headers, agent: false }).on('error', () => {});
  const reply = new Promise<IncomingMessage>((resolve) => sent.once('response', resolve));
  sent.end(body);
  return { reply, hangUp: () => sent.destroy() };
}

async function readAll(reply: IncomingMessage) {
  let [bytes, end] = [0, ''];
  reply.on('error', () => {});
  reply.on('data', (chunk) => {
    bytes += chunk.length;
    end = (end + chunk.subarray(-300)).slice(-300);
  });
  await new Promise((resolve) => reply.on('close', resolve));
  return { bytes, end, isWhole: reply.complete };
}

describe('the bounds of the service', () => {
  // Each query is counted, and answered at once with two megabytes, so that only the service is at work.
  const ds = new DictoSaurus(english);
  const log: LogEntry[] = [];
  const usual = structuredClone({ SLOWEST_CLIENT, PARSING });
  let queries = 0;
  let app: Awaited<ReturnType<typeof createServer>>;
  let url: string;
  ds.expandQuery = async () => (queries++, { corrected: 'x'.repeat(2 ** 21), groups: [] });

  const post = (path: string, body: unknown) =>
    app.inject({ method: 'POST', url: path, headers, payload: body as string });

  async function settled() {
    for (let seen = -1; seen !== queries; await sleep(200)) seen = queries;
    return queries;
  }

  before(async () => {
    app = await createServer({ ds, log: (entry) => log.push(entry) });
    url = `${await app.listen({ port: 0, host: '127.0.0.1' })}/v1/batch`;
  });
  beforeEach(() => (queries = 0));
  afterEach(() => {
    Object.assign(SLOWEST_CLIENT, usual.SLOWEST_CLIENT);
    Object.assign(PARSING, usual.PARSING);
  });
  after(() => app.close());

  it('works no faster than its client reads, and stops when it hangs up', async () => {
    const { reply, hangUp } = open(url, HUGE);
    await reply;
    const done = await settled();
    expect(done).to.be.below(20);
    hangUp();
    expect(await settled()).to.be.at.most(done + 1);
  });

  it('breaks off a reply at its limit, and says why to the client and the log', async () => {
    const { bytes, end, isWhole } = await readAll(await open(url, HUGE).reply);
    expect(isWhole).to.equal(false);
    expect(bytes).to.be.within(MAX_REPLY_BYTES - 2 ** 22, MAX_REPLY_BYTES + 300);
    expect(JSON.parse(end.split('\n')[1]).error.code).to.equal('LIMIT_EXCEEDED');
    expect(JSON.stringify(log.at(-1))).to.include('The reply is over the limit');
  });

  it('gives a status to a failure early in a batch', async () => {
    const bad = { lookup: 'engine-query', text: 'a', engine: 'fts5', fields: ['a'] };
    expect(HELD_BACK_BYTES).to.be.above(2 ** 21);
    expect((await post('/v1/batch', { requests: [query, bad] })).statusCode).to.equal(400);
  });

  it('refuses what it has no room for, answers shorter work, and gets its room back', async () => {
    for (let round = 0; round < 2; round++) {
      const clients = Array.from({ length: 26 }, () => open(url, HUGE));
      const replies: IncomingMessage[] = [];
      for (const { reply } of clients) void reply.then((each) => replies.push(each));
      const answered = (status: number) => replies.filter((each) => each.statusCode === status);
      while (answered(200).length < 2 || answered(503).length < 5) await sleep(20);
      expect(answered(503)[0].headers['retry-after']).to.equal('1');
      expect((await readAll(answered(503)[0])).end).to.include('"OVERLOADED"');
      for (const length of [10, 1000, 10_000])
        expect((await post('/v1/correct', { text: 'a '.repeat(length) })).statusCode).to.equal(200);
      expect(answered(200)).to.have.length(2);
      expect(answered(503).length).to.be.below(13);
      for (const { hangUp } of clients) hangUp();
      await settled();
    }
  });

  it('hangs up on clients that do not read, so that the next one has a turn', async () => {
    Object.assign(SLOWEST_CLIENT, { graceMs: 100, bytesASecond: 1e9 });
    const replies = await Promise.all([1, 2, 3].map(() => open(url, HUGE).reply));
    await settled();
    expect((await readAll(replies[0])).isWhole).to.equal(false);
    for (const reply of replies) reply.destroy();
  });

  it('frees the places of pipelined requests whose connection has closed', async () => {
    const head = `POST /v1/batch HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n`;
    const body = JSON.stringify({ requests: Array(30).fill(query) });
    const socket = connect((app.server.address() as AddressInfo).port, '127.0.0.1');
    socket.write(`${head}Content-Length: ${body.length}\r\n\r\n${body}`.repeat(4));
    await once(socket, 'readable');
    socket.destroy();
    const clients = [1, 2].map(() => open(url, HUGE));
    for (const { reply } of clients) expect((await reply).statusCode).to.equal(200);
    for (const { hangUp } of clients) hangUp();
  });

  const fields = Array.from({ length: 1e5 }, (_, at) => `"${at}":0`);
  for (const [body, message] of [
    ['['.repeat(4e6), 'nested over 32 deep'],
    [`{${fields}}`, 'over 100 fields'],
    [`[${'[],'.repeat(1e6)}0]`, '50000 values'],
  ]) {
    it(`refuses a body unparsed: ${message}`, async () => {
      const { error } = (await post('/v1/correct', body)).json();
      expect(error.code).to.equal('LIMIT_EXCEEDED');
      expect(error.message).to.include(message);
    });
  }

  it('does not take the signs within a string for structure', async () => {
    const text = '\\"[{:,\\'.repeat(60_000);
    expect((await post('/v1/correct', { text })).json().text === text).to.equal(true);
  });

  it('refuses markup that is too intricate, or too slow to parse', async () => {
    const errorOf = async (text: string) =>
      (await post('/v1/correct', { text, format: 'markdown' })).json().error.message;
    expect(await errorOf('*a '.repeat(6000))).to.include('marks of links');
    PARSING.ms = 1;
    expect(await errorOf('- a\n'.repeat(1e5))).to.include('to parse');
  });

  it('writes any value in pieces as JSON.stringify would', () => {
    const long = fc.constantFrom('x'.repeat(70_000), Array(9000).fill({ a: 1, b: undefined }));
    const item = fc.oneof(fc.jsonValue(), long);
    fc.assert(
      fc.property(fc.dictionary(fc.string(), fc.oneof(item, fc.array(item))), (value) => {
        return [...jsonOf(value)].join('') === JSON.stringify(value);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('cuts an endless run into short passages of whole characters, which are not cut again', () => {
    for (const unit of ['a.', 'a', '東京', 'a🚗', '𠀀', '\u0301', 'a, ', `${'a'.repeat(4095)} `]) {
      const text = `x${unit.repeat(Math.ceil(20_000 / unit.length))}`;
      const passages = [...passagesOf(text)].map(({ passage }) => passage);
      expect(passages.join('')).to.equal(text);
      for (const passage of passages) {
        expect(passage.length).to.be.at.most(4096);
        expect(passage).not.to.match(/\p{Cs}/u);
        expect([...passagesOf(passage)]).to.have.length(1);
      }
    }
  });
});

describe('the service under strain', () => {
  it('fails on no generated request to any route', async () => {
    const app = await createServer({ ds: english });
    const api = (await app.inject('/openapi.json')).json();
    const random = seeded('awkward tests');
    const answered = new Set<string>();
    const requests = [20, 20, 300, 300, 3000].flatMap((room) => awkwardRequests(api, room, random));
    for (const { route, url, body } of requests) {
      const reply = await app.inject(body ? { method: 'POST', url, headers, body } : url);
      expect(reply.statusCode, `${url} ${body}`).to.be.oneOf([200, 400]);
      if (reply.statusCode === 200) answered.add(route);
    }
    expect([...answered]).to.have.members([...new Set(requests.map(({ route }) => route))]);
  });

  it('answers with a small heap while twenty of the largest batches are under way @slow', async () => {
    const service = await startService([], { NODE_OPTIONS: '--max-old-space-size=512' });
    const clients = Array.from({ length: 20 }, () => open(`${service.url}/v1/batch`, HUGE));
    expect((await Promise.race(clients.map(({ reply }) => reply))).statusCode).to.equal(200);
    expect((await fetch(`${service.url}/v1/synonyms?term=go`)).status).to.equal(200);
    for (const { hangUp } of clients) hangUp();
    expect((await service.stop()).status).to.equal(0);
  });
});
