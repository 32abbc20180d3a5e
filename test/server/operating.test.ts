import { connect, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect } from 'chai';
import type { FastifyInstance } from 'fastify';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { parseHost } from '../../src/server/requests/hosts.js';
import { createServer, type ServerOptions } from '../../src/server/server.js';
import { scratchPath } from '../support/scratch.js';

describe('operating the service', () => {
  const LOOKUP = '/v1/synonyms?term=helm';
  const authorization = 'Bearer sesame';
  let vocabulary: Vocabulary;
  let ds: DictoSaurus;
  let app: FastifyInstance;

  async function start(options: Partial<ServerOptions> = {}) {
    app = await createServer({ ds, editing: { vocabulary, token: 'sesame' }, ...options });
    await app.listen({ host: '127.0.0.1', port: 0 });
  }

  const get = (url: string, headers = {}) => app.inject({ url, headers });

  /** Sends these very bytes, and gives all that comes back. */
  function exchange(request: string) {
    const socket = connect((app.server.address() as AddressInfo).port, '127.0.0.1');
    socket.write(request);
    return text(socket);
  }

  const ask = (...lines: string[]) =>
    exchange([...lines, 'Connection: close', '', ''].join('\r\n'));

  beforeEach(async () => {
    const path = scratchPath();
    vocabulary = await Vocabulary.create(path);
    await vocabulary.addSynonyms(['helm', 'tiller']);
    ds = await DictoSaurus.open(path);
  });

  afterEach(async () => {
    await app.close();
    await Promise.all([ds.close(), vocabulary.close()]);
  });

  it("counts and times requests, with nothing of a user's text", async () => {
    await start();
    for (const url of [LOOKUP, LOOKUP, '/v1/entry?secret=1', '/secret', '/secret2']) await get(url);
    const { body, headers } = await get('/metrics');
    expect(headers['content-type']).to.equal('text/plain; version=0.0.4; charset=utf-8');
    expect(body.split('\n')).to.include.members([
      'http_requests_total{route="/v1/synonyms",method="GET",status="200"} 2',
      'http_requests_total{route="/v1/entry",method="GET",status="400"} 1',
      'http_request_duration_seconds_count{route="none",method="GET",status="404"} 2',
    ]);
    expect(body).to.match(/^process_resident_memory_bytes \d+$/m);
    expect(body).to.match(/^nodejs_eventloop_lag_p99_seconds \d/m);
    expect(body).not.to.match(/secret|helm/);
  });

  it('answers 408 without waiting for the half-minute check of Node', async function () {
    this.timeout(20_000);
    await start();
    expect(app.server).to.include({ headersTimeout: 60_000, requestTimeout: 60_000 });
    app.server.headersTimeout = app.server.requestTimeout = 50;
    const head = 'POST /v1/correct HTTP/1.1\r\nHost: a\r\n';
    const body = `${head}Content-Type: application/json\r\nContent-Length: 9\r\n\r\n{`;
    for (const reply of await Promise.all(['', head, body].map(exchange)))
      expect(reply).to.match(/^HTTP\/1.1 408 .*REQUEST_TIMEOUT/s);
  });

  describe('ETags', () => {
    it('give 304 to a client that has the reply', async () => {
      await start({ cors: ['https://app.example'] });
      for (const url of [LOOKUP, '/v1/entry?term=none', '/words?rel_syn=helm', '/sug?s=he']) {
        const { etag } = (await get(url)).headers;
        expect(etag).to.match(/^"[\w-]+"$/);
        for (const held of [etag, `W/${etag}`, `"a,b", W/"c",${etag}`, '*']) {
          const { statusCode, body, headers } = await get(url, { 'if-none-match': held });
          expect([statusCode, body], held).to.eql([304, '']);
          expect(headers).to.include({ etag, 'cache-control': 'no-cache', vary: 'Origin' });
          expect(headers).not.to.have.any.keys('content-length', 'content-type');
        }
        for (const held of ['"other"', '"*"', '', String(etag).slice(1, -1)])
          expect((await get(url, { 'if-none-match': held })).statusCode, held).to.equal(200);
        const head = await ask(`HEAD ${url} HTTP/1.1`, 'Host: a', `If-None-Match: ${etag}`);
        expect(head)
          .to.match(/^HTTP\/1.1 304 .*\r\n\r\n$/s)
          .and.not.include('length: 0');
      }
      for (const url of ['/v1/entry', '/health', '/metrics']) {
        const { statusCode, headers } = await get(url, { 'if-none-match': '*' });
        expect([statusCode === 304, headers.etag], url).to.eql([false, undefined]);
      }
    });

    it('outlast a restart, and change only with the reply', async () => {
      await start();
      const held = { 'if-none-match': (await get(LOOKUP)).headers.etag };
      await app.close();
      await start();
      await vocabulary.addWords(['anchor']);
      expect((await get(LOOKUP, held)).statusCode).to.equal(304);
      await vocabulary.addSynonyms(['helm', 'wheel']);
      expect((await get(LOOKUP, held)).body).to.include('wheel');
    });
  });

  describe('a private vocabulary', () => {
    it('needs the token everywhere but /health, as OpenAPI says', async () => {
      await start({ privateToken: 'sesame' });
      const { paths } = (await get('/openapi.json')).json();
      expect(paths).to.include.keys('/metrics', '/words', '/v1/batch', '/health');
      for (const url of Object.keys(paths)) {
        for (const method of Object.keys(paths[url]) as 'get'[]) {
          const isOpen = url === '/health';
          expect(paths[url][method].security, url).to.eql(isOpen ? undefined : [{ token: [] }]);
          for (const headers of [{}, { authorization: 'Bearer sesam', 'if-none-match': '*' }]) {
            const { statusCode } = await app.inject({ method, url, headers });
            expect(statusCode, url).to.equal(isOpen ? 200 : 401);
          }
        }
      }
      for (const line of [`HEAD ${LOOKUP}`, `GET http://a${LOOKUP}`, 'GET /%761/entry?term=helm'])
        expect(await ask(`${line} HTTP/1.1`, 'Host: a'), line).to.match(/^HTTP\/1.1 401/);
      expect((await get('/')).statusCode).to.equal(200);
      expect((await get(LOOKUP, { authorization })).body).to.include('tiller');
    });

    it('lets a preflight through, and keeps out of shared caches', async () => {
      const origin = 'https://app.example';
      await start({ privateToken: 'sesame', cors: [origin] });
      const asked = { origin, 'access-control-request-headers': 'authorization' };
      const preflight = await app.inject({ method: 'OPTIONS', url: LOOKUP, headers: asked });
      expect(preflight.statusCode).to.equal(204);
      expect(preflight.headers).to.include({ 'access-control-allow-headers': 'authorization' });
      expect((await get(LOOKUP, { origin })).headers).to.include({
        'access-control-allow-origin': origin,
      });
      expect((await get(LOOKUP, { origin, authorization })).headers).to.include({
        'cache-control': 'private, no-cache',
        vary: 'Origin, Authorization',
      });
    });

    it('answers only for the allowed hosts, apart from /health', async () => {
      const names = [
        'Words.Example',
        'localhost:3000',
        'tls.example:443',
        '0:0::1',
        'bücher.example',
      ];
      await start({ allowedHosts: names.map((name) => parseHost(name)!) });
      const statusOf = async (...lines: string[]) => Number((await ask(...lines)).split(' ')[1]);
      const line = `GET ${LOOKUP} HTTP/1.1`;
      for (const host of [
        ...['words.example', 'WORDS.example.:8080', 'localhost:3000', 'tls.example'],
        ...['[::1]', '[0::1]:3000', 'xn--bcher-kva.example'],
      ])
        expect(await statusOf(line, `Host: ${host}`), host).to.equal(200);
      for (const host of [
        ...['other.example', 'words.example.other.example', 'a.words.example', '127.0.0.1', ''],
        ...['localhost', 'localhost:3001', '[::2]', 'a@words.example', 'words.example/a'],
      ])
        expect(await statusOf(line, `Host: ${host}`), host).to.equal(403);
      for (const [status, ...lines] of [
        [403, `GET ${LOOKUP} HTTP/1.0`],
        [400, line],
        [403, line, 'Host: words.example', 'host: other.example'],
        [403, line, 'Host: other.example', 'X-Forwarded-Host: words.example'],
        [403, `GET http://other.example${LOOKUP} HTTP/1.1`, 'Host: words.example'],
        [403, `GET http://words.example${LOOKUP} HTTP/1.1`, 'Host: other.example'],
        [200, `GET http://words.example${LOOKUP} HTTP/1.1`, 'Host: words.example'],
        [403, 'GET / HTTP/1.1', 'Host: other.example'],
        [403, 'GET /metrics HTTP/1.1', 'Host: other.example'],
        [200, 'GET /health HTTP/1.1', 'Host: other.example'],
        [200, 'GET /health HTTP/1.0'],
      ] as [number, ...string[]][])
        expect(await statusOf(...lines), lines.join()).to.equal(status);
    });
  });
});
