import { expect } from 'chai';
import type { InjectOptions } from 'fastify';
import { DictoSaurus } from '../../src/index.js';
import { MAX_BODY_BYTES, MAX_TEXT_LENGTH } from '../../src/server/limits.js';
import { createServer } from '../../src/server/server.js';
import { english as ds } from '../support/databases.js';

const app = await createServer({ ds });

function post(url: string, body: unknown, type = 'application/json'): InjectOptions {
  const payload = typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body);
  return { method: 'POST', url, payload, headers: { 'content-type': type } };
}

const batch = (...requests: unknown[]) => post('/v1/batch', { requests });
const entry = { lookup: 'entry', term: 'a' };
const half = { lookup: 'correct', text: 'a'.repeat(MAX_TEXT_LENGTH / 2 + 1) };

const REFUSALS: Record<string, [string | InjectOptions, string][]> = {
  '400 INVALID_ARGUMENT': [
    ['/v1/entry', 'term is missing'],
    ['/v1/entry?term=a&term=b', 'term must be string'],
    ['/v1/entry?term=a&limit=1&colour=red', '"limit", "colour"'],
    ['/v1/synonyms?term=a&limit=0', 'limit must be >= 1'],
    ['/v1/synonyms?term=a&limit=1001', 'limit must be <= 1000'],
    ['/v1/synonyms?term=a&limit=', 'limit must be integer'],
    ['/v1/synonyms?term=a&limit=Infinity', 'must be <= 1000'],
    ['/v1/synonyms?term=a&inflect=maybe', 'inflect must be boolean'],
    ['/v1/related?term=a&relation=cousin', 'relation must be one of broader'],
    ['/v1/expand?term=a&kinds=exact,odd', 'kinds[1] must be one of'],
    ['/v1/expand?term=a&weights.odd=1', '"weights.odd"'],
    ['/v1/entry?term=caf%E9', 'UTF-8'],
    ['/%zz', 'not a valid url'],
    ['/words?rel_cns=duck&sp=b*', '"rel_cns"'],
    ['/words?sp=duck&md=dx', '"md=x"'],
    ['/words?sp=duck&qe=ml', 'qe must be'],
    ['/words?sp=d@ck', 'sp must be'],
    ['/words', 'at least one of sp'],
    ['/sug?s=a&v=es', '"v"'],
    [post('/v1/correct', '{"text":'), 'not JSON'],
    [post('/v1/correct', Buffer.from('{"text":"café"}', 'latin1')), 'UTF-8'],
    [post('/v1/correct', ''), 'The body must be object'],
    [post('/v1/correct', { text: null }), 'text must be string'],
    [post('/v1/correct', '{"text":"a","__proto__":{}}'), '"__proto__"'],
    [post('/v1/correct?limit=1', { text: 'a' }), '"limit"'],
    [batch(entry, { lookup: 'anagrams' }), 'requests[1].lookup must be one of'],
    [batch(entry, { ...entry, limit: 1 }), '"requests[1].limit"'],
    [batch({ lookup: 'correct' }), 'requests[0].text is missing'],
    [batch(null), 'requests[0] must be object'],
  ],
  '400 LIMIT_EXCEEDED': [
    [`/v1/entry?term=${'a'.repeat(257)}`, 'the limit is 256'],
    [batch({ ...entry, term: '🚗'.repeat(129) }), 'requests[0].term has 258'],
    [post('/v1/expand-query', { text: 'a'.repeat(10_001) }), 'the limit is 10000'],
    [batch(...Array(1001).fill(entry)), 'requests has 1001 items'],
    [batch(half, half), 'texts of the batch'],
  ],
  '404 NOT_FOUND': [
    ['/v2/entry?term=a', '/v2/entry'],
    ['/v1/sources', '/v1/sources'],
    [post('/v1/words', { words: ['a'] }), '/v1/words'],
  ],
  '405 METHOD_NOT_ALLOWED': [
    ['/v1/correct', 'takes POST'],
    [post('/v1/synonyms', { terms: ['a', 'b'] }), 'takes GET, HEAD'],
  ],
  '413 LIMIT_EXCEEDED': [[post('/v1/correct', ' '.repeat(MAX_BODY_BYTES + 1)), 'bytes']],
  '415 UNSUPPORTED_MEDIA_TYPE': [[post('/v1/correct', 'teh', 'text/plain'), 'application/json']],
};

describe('what the service refuses', () => {
  for (const [outcome, cases] of Object.entries(REFUSALS)) {
    for (const [request, message] of cases) {
      it(`answers ${outcome}: ${message}`, async () => {
        const reply = await app.inject(request);
        const { error } = reply.json();
        expect(`${reply.statusCode} ${error.code}`).to.equal(outcome);
        expect(error).to.have.keys('code', 'message');
        expect(error.message).to.include(message);
      });
    }
  }

  it('reads a body that starts with a byte order mark', async () => {
    const reply = await app.inject(
      post('/v1/correct', '\ufeff{"text":"teh"}', 'application/json; charset=UTF-8'),
    );
    expect(reply.json().text).to.equal('the');
  });

  it('tells the cause of its own failure to the log alone', async () => {
    const logged: unknown[] = [];
    const vocabulary = () => Promise.reject(new Error('no /srv/words'));
    const broken = await createServer({
      ds: DictoSaurus.async({ vocabulary }),
      log: ({ error }) => logged.push(error),
    });
    const reply = await broken.inject('/v1/entry?term=a');
    expect([reply.statusCode, reply.json().error.code]).to.eql([500, 'CALLBACK_FAILED']);
    expect(reply.body).not.to.include('/srv/words');
    expect(logged.join()).to.include('/srv/words');
  });

  it('allows only the origins that it was given', async () => {
    const open = await createServer({ ds, cors: ['https://app.example'] });
    const allowed = async (server: typeof app, origin: string, method: 'GET' | 'OPTIONS') => {
      const headers = { origin, 'access-control-request-method': 'POST' };
      const reply = await server.inject({ method, url: '/v1/correct', headers });
      return reply.headers['access-control-allow-origin'];
    };
    for (const method of ['GET', 'OPTIONS'] as const) {
      expect(await allowed(app, 'https://app.example', method)).to.equal(undefined);
      expect(await allowed(open, 'https://other.example', method)).to.equal(undefined);
      expect(await allowed(open, 'https://app.example', method)).to.equal('https://app.example');
    }
  });
});
