import { expect } from 'chai';
import {
  algoliaSynonyms,
  elasticsearchSynonyms,
  meilisearchSynonyms,
  typesenseSynonyms,
} from '../../../src/engines/index.js';
import { DictoSaurus } from '../../../src/index.js';
import { imported } from '../imported.js';
import { inShort, readAs, readShort } from '../read-as.js';

const RULES = ['sofa=couch', 'pet>cat,dog'];
const TEXTS = ['sofa, couch', 'pet => cat, dog'];
const MAP = { sofa: ['couch'], definition: ['meaning', 'gloss'] };
const TYPESENSE = [
  { id: 'a', root: '', synonyms: ['sofa', 'couch'] },
  { id: 'b', root: 'pet', synonyms: ['cat', 'dog'], locale: 'en', symbols_to_index: ['+'] },
];
const ALGOLIA = [
  { objectID: 'a', type: 'synonym', synonyms: ['sofa', 'couch'] },
  { objectID: 'b', type: 'onewaysynonym', input: 'pet', synonyms: ['cat', 'dog'] },
];
const indexWith = (filter) => ({ settings: { index: { analysis: { filter } } } });
const read = (value) => readAs('a.json', JSON.stringify(value));

describe('search engines’ synonyms', () => {
  const shapes = {
    'a list of rules': TEXTS,
    'a wrapped list of rules': { synonyms: TEXTS },
    'an Elasticsearch set': { count: 2, synonyms_set: TEXTS.map((synonyms) => ({ synonyms })) },
    'Elasticsearch’s settings': {
      shop: {
        mappings: { properties: { name: { type: 'text' } } },
        ...indexWith({ a: { type: 'synonym_graph', synonyms: TEXTS }, b: { type: 'stop' } }),
      },
    },
    'flat settings': {
      'index.analysis.filter.a.type': 'synonym',
      'index.analysis.filter.a.synonyms': TEXTS,
    },
    'a filter alone': { ours: { type: 'synonym', synonyms: TEXTS } },
    'a Typesense collection’s synonyms': { synonyms: TYPESENSE },
    'a Typesense set': { name: 'shop', items: TYPESENSE },
    'Typesense’s sets': [{ name: 'shop', items: TYPESENSE }],
    'Algolia’s batch': ALGOLIA,
    'Algolia’s hits': { hits: ALGOLIA, nbHits: 2 },
    'Algolia’s export': {
      settings: { searchableAttributes: ['name'] },
      rules: [{ objectID: 'r', description: 'a sale' }],
      synonyms: ALGOLIA,
    },
  };
  for (const [name, value] of Object.entries(shapes)) {
    it(`reads ${name}`, async () => {
      const { records, warnings } = await read(value);
      expect([inShort(records), warnings]).to.deep.equal([RULES, []]);
    });
  }

  it('reads a rule a line', async () => {
    const lines = TYPESENSE.map((rule) => JSON.stringify(rule)).join('\n');
    expect(await readShort('a.jsonl', lines)).to.deep.equal(RULES);
  });

  it('reads the maps of Meilisearch and Solr one way', async () => {
    const managed = { initArgs: { ignoreCase: true }, managedMap: MAP };
    const maps = [
      MAP,
      { stopWords: ['the'], synonyms: MAP },
      { rankingRules: ['words'], pagination: { maxTotalHits: 9 }, synonyms: MAP },
      managed,
      { responseHeader: { status: 0 }, synonymMappings: managed },
    ];
    for (const map of maps)
      expect(inShort((await read(map)).records)).to.deep.equal([
        'sofa>couch',
        'definition>meaning,gloss',
      ]);
  });

  it('maps a list to its first term when a filter does not expand', async () => {
    const filter = { type: 'synonym', expand: 'false', synonyms: ['tv, telly'] };
    const { synonyms } = await imported('json', JSON.stringify(indexWith({ filter })));
    expect([await synonyms('telly'), await synonyms('tv')]).to.deep.equal([['tv'], []]);
  });

  it('ranks corrections lower, and reports what it cannot use', async () => {
    const { scores, warnings } = await imported(
      'json',
      JSON.stringify([
        { objectID: 'a', type: 'altCorrection2', word: 'pants', corrections: ['slacks'] },
        { objectID: 'b', type: 'placeholder', placeholder: '<n>', replacements: ['one', 'two'] },
        { type: 'synonym_graph', synonyms: [], format: 'wordnet' },
      ]),
    );
    expect([await scores('pants'), await scores('slacks'), await scores('one')]).to.deep.equal([
      ['slacks 0.6'],
      [],
      [],
    ]);
    expect(warnings[0]).to.match(/placeholders/);
    const elsewhere = await read(indexWith({ a: { type: 'synonym', synonyms_path: 'a/b.txt' } }));
    expect(elsewhere.warnings[0]).to.match(/a\/b\.txt/);
  });

  it('keeps a glossary that defines an engine’s words', async () => {
    const glossary = { synonyms: { definition: ['alike'] }, settings: { description: 'options' } };
    expect(inShort((await read(glossary)).records)).to.deep.equal([
      'synonyms: alike',
      'settings: options',
    ]);
  });

  for (const write of [
    elasticsearchSynonyms,
    meilisearchSynonyms,
    typesenseSynonyms,
    algoliaSynonyms,
  ]) {
    it(`reads back what ${write.name} writes`, async () => {
      const synonymsIndex = {
        sofa: ['couch'],
        couch: ['sofa'],
        words: ['lyrics', 'plain text'],
        synonyms: ['aliases'],
        '1,000': ['thousand'],
      };
      const body = await write(await DictoSaurus.inMemory({ synonymsIndex }));
      const { synonyms } = await imported('json', JSON.stringify(body));
      for (const [term, expected] of Object.entries({ ...synonymsIndex, lyrics: [] }))
        expect(await synonyms(term), term).to.have.members(expected);
    });
  }
});
