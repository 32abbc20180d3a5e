import { Ajv } from 'ajv';
import { expect } from 'chai';
import { toElasticsearch, toTsquery } from '../../src/engines/index.js';
import { LOOKUP_ENDPOINTS } from '../../src/server/lookups/endpoints.js';
import { createServer } from '../../src/server/server.js';
import { english as ds } from '../support/databases.js';

const app = await createServer({ ds });
const post = (url: string, payload: object) => app.inject({ method: 'POST', url, payload });
const text = 'Teh ice cream, in a "red" 🚗 by the docter';

const CASES: [string, Record<string, unknown>, () => Promise<unknown>][] = [
  ['entry', { term: 'Café' }, () => ds.getEntry('Café')],
  ['entry', { term: 'qzxqz' }, async () => null],
  [
    'definitions',
    { term: 'run', partOfSpeech: 'noun', limit: 2 },
    () => ds.definitionsOf('run', { partOfSpeech: 'noun', limit: 2 }),
  ],
  ['synonyms', { term: 'bought', inflect: true }, () => ds.synonymsOf('bought', { inflect: true })],
  ['antonyms', { term: 'hot', offensive: false }, () => ds.antonymsOf('hot')],
  ['related', { term: 'car', relation: 'part' }, () => ds.relatedTo('car', 'part')],
  ['suggestions', { term: 'Fone', limit: 3 }, () => ds.suggestionsFor('Fone', { limit: 3 })],
  [
    'suggestions',
    { term: 'fone', explain: true },
    () => ds.suggestionsFor('fone', { explain: true }),
  ],
  [
    'suggestions',
    { term: 'fone', scorer: 'similarity' },
    () => ds.suggestionsFor('fone', { scorer: 'similarity' }),
  ],
  ['is-word', { term: 'ice cream' }, async () => true],
  ['is-word', { term: 'qzxqz' }, async () => false],
  ['lemmas', { term: 'mice' }, async () => ['mouse']],
  ['inflections', { term: 'go' }, () => ds.inflectionsOf('go')],
  [
    'pronunciations',
    { term: 'record', partOfSpeech: 'verb' },
    () => ds.pronunciationsOf('record', { partOfSpeech: 'verb' }),
  ],
  ['syllables', { term: 'blorpify' }, async () => null],
  ['syllables', { term: 'blorpify', guess: true }, async () => 3],
  [
    'collocates',
    { term: 'ocean', side: 'before', partOfSpeech: 'adjective' },
    () => ds.collocatesOf('ocean', { side: 'before', partOfSpeech: 'adjective' }),
  ],
  ['complete', { term: 'ice ' }, () => ds.complete('ice ')],
  ['completions', { term: 'xylfo', typos: 2 }, () => ds.startsWith('xylfo', { typos: 2 })],
  ['matches', { term: 'c?st*e' }, () => ds.wordsMatching('c?st*e')],
  ['meaning', { term: 'a baby cat', limit: 3 }, () => ds.wordsMeaning('a baby cat', { limit: 3 })],
  ['rhymes', { term: 'time', limit: 3 }, () => ds.rhymesOf('time', { limit: 3 })],
  ['homophones', { term: 'sea' }, () => ds.homophonesOf('sea')],
  ['sounds-like', { term: 'jirraf', limit: 3 }, () => ds.soundsLike('jirraf', { limit: 3 })],
  [
    'correct',
    { text: '<p>Teh colour of the the sky</p>', format: 'html', dialect: 'en-US', realWords: true },
    () =>
      ds.correctText('<p>Teh colour of the the sky</p>', {
        format: 'html',
        dialect: 'en-US',
        realWords: true,
      }),
  ],
  ['expand', { term: '007' }, () => ds.expandTerm('007')],
  [
    'expand',
    { term: 'car', kinds: ['synonym', 'variant'] },
    () => ds.expandTerm('car', { kinds: ['synonym', 'variant'] }),
  ],
  ['correct', { text, threshold: 0.99 }, () => ds.correctText(text, { threshold: 0.99 })],
  [
    'expand-query',
    { text, weights: { synonym: 0.2 } },
    () => ds.expandQuery(text, { weights: { synonym: 0.2 } }),
  ],
  [
    'engine-query',
    { text: 'sofa -red', engine: 'postgres', syntax: true },
    async () => ({
      corrected: 'sofa -red',
      query: toTsquery(await ds.expandQuery('sofa -red', { syntax: true })),
    }),
  ],
  [
    'engine-query',
    { text: 'red cuoch', engine: 'query-dsl', operator: 'or', fields: ['title^3'] },
    async () => ({
      corrected: 'red couch',
      query: toElasticsearch(await ds.expandQuery('red cuoch'), {
        operator: 'or',
        fields: ['title^3'],
      }),
    }),
  ],
  ['expand-document', { text, limit: 2 }, () => ds.expandDocument(text, { limit: 2 })],
];

/** Replies may gain fields, but today's must all be described. */
const closed = (schema: object) =>
  JSON.parse(JSON.stringify(schema), (_, part) =>
    part?.properties ? { ...part, additionalProperties: false } : part,
  );

describe('the lookups of the service', () => {
  for (const [name, input, expected] of CASES) {
    it(`answers ${name} ${JSON.stringify(input)} as the library does, and as OpenAPI says`, async () => {
      const url = `/v1/${name}`;
      const reply = await (input.text
        ? post(url, input)
        : app.inject(`${url}?${new URLSearchParams(input as Record<string, string>)}`));
      expect(reply.body).to.equal(JSON.stringify(await expected()));
      expect(reply.headers['content-type']).to.equal('application/json; charset=utf-8');
      const { paths } = (await app.inject('/openapi.json')).json();
      const { schema } =
        paths[url][input.text ? 'post' : 'get'].responses[200].content['application/json'];
      const ajv = new Ajv();
      expect(ajv.validate(closed(schema), reply.json()), ajv.errorsText()).to.equal(true);
    });
  }

  it('lets every reply gain fields', async () => {
    const { paths } = (await app.inject('/openapi.json')).json();
    const routes = Object.values<any>(paths).flatMap((path) => Object.values<any>(path));
    expect(JSON.stringify(routes.map(({ responses }) => responses)))
      .to.contain('"properties"')
      .and.not.contain('"additionalProperties":false');
  });

  it('takes weights and repeated kinds in a query string', async () => {
    const reply = await app.inject(
      '/v1/expand?term=car&weights.synonym=0.3&kinds=synonym&kinds=variant',
    );
    expect(reply.json()).to.eql(
      await ds.expandTerm('car', { weights: { synonym: 0.3 }, kinds: ['synonym', 'variant'] }),
    );
  });

  it('answers a full batch of every kind, in order', async () => {
    expect(new Set(CASES.map(([name]) => name))).to.have.keys(Object.keys(LOOKUP_ENDPOINTS));
    const cases = Array.from({ length: 1000 }, (_, at) => CASES[at % CASES.length]);
    const reply = await post('/v1/batch', {
      requests: cases.map(([lookup, input]) => ({ lookup, ...input })),
    });
    const results = await Promise.all(cases.map(([, , expected]) => expected()));
    expect(reply.body).to.equal(JSON.stringify({ results }));
    expect((await post('/v1/batch', { requests: [] })).json()).to.eql({ results: [] });
  });

  it('answers a long text as the library does, in every format', async () => {
    const long = `<b>${text}</b> \\emph{teh} &amp; \`teh\`\n\n`.repeat(500);
    for (const format of ['text', 'markdown', 'html', 'latex'] as const) {
      const input = {
        text: `${long}% <!-- cspell:disable -->\n\n<!-- cspell:disable --> teh`,
        format,
      };
      const reply = await post('/v1/correct', input);
      expect(reply.json()).to.eql(await ds.correctText(input.text, { format }));
    }
  });

  it('streams a long reply unchanged', async () => {
    const long = `${'go set '.repeat(3000)}${'a.'.repeat(5000)}${text}`;
    const options = { synonyms: 20, limit: 1000 };
    const requests = [{ lookup: 'expand-document', text: long, ...options }];
    const reply = await post('/v1/batch', { requests: Array(3).fill(requests[0]) });
    expect(reply.headers).not.to.have.property('content-length');
    const results = Array(3).fill(await ds.expandDocument(long, options));
    expect(reply.body === JSON.stringify({ results })).to.equal(true);
  });
});
