import type { estypes } from '@elastic/elasticsearch';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  algoliaSynonyms,
  elasticsearchSynonyms,
  meilisearchSynonyms,
  solrSynonyms,
  typesenseSynonyms,
} from '../../src/engines/index.js';
import { DictoSaurus } from '../../src/index.js';
import { databaseOf, english } from '../support/databases.js';

const withRules = (synonymsIndex) => DictoSaurus.inMemory({ synonymsIndex });
const numbered = (count, stem = 'w') => Array.from({ length: count }, (_, i) => `${stem}${i}`);
const failure = (result) =>
  result.then(
    () => 'no error',
    ({ message }) => message,
  );

async function reporting(write, ds, options = {}) {
  const skipped: string[] = [];
  const onSkip = (term, reason) => skipped.push(`${term}: ${reason}`);
  return { body: await write(ds, { ...options, onSkip }), skipped };
}

describe('synonyms for an engine’s API', () => {
  it('has each engine’s shape, for one-way and two-way rules', async () => {
    const ds = await withRules({ Sofa: 'couch', couch: 'sofa', pet: ['cat', 'dog'] });
    const set: Omit<estypes.SynonymsPutSynonymRequest, 'id'> = await elasticsearchSynonyms(ds);
    expect(set).to.deep.equal({
      synonyms_set: [
        { synonyms: 'couch, sofa => couch, sofa' },
        { synonyms: 'pet => pet, cat, dog' },
      ],
    });
    expect(await meilisearchSynonyms(ds)).to.deep.equal({
      sofa: ['couch'],
      couch: ['sofa'],
      pet: ['cat', 'dog'],
    });
    expect(await typesenseSynonyms(ds)).to.deep.equal({
      items: [
        { id: 'dictosaurus-couch', synonyms: ['couch', 'sofa'] },
        { id: 'dictosaurus-pet', root: 'pet', synonyms: ['cat', 'dog'] },
      ],
    });
    expect(await algoliaSynonyms(ds)).to.deep.equal([
      { objectID: 'dictosaurus-couch', type: 'synonym', synonyms: ['couch', 'sofa'] },
      {
        objectID: 'dictosaurus-pet',
        type: 'oneWaySynonym',
        input: 'pet',
        synonyms: ['cat', 'dog'],
      },
    ]);
  });

  it('lets each term find itself and just what its rule says', async () => {
    const word = fc.constantFrom('ant', 'bee', 'constructor');
    const rules = fc.dictionary(word, fc.uniqueArray(word), { noNullPrototype: true });
    const property = fc.asyncProperty(rules, async (given) => {
      const wanted = Object.entries(given)
        .map(([term, others]) => [term, [...new Set([term, ...others])].sort()])
        .filter(([, found]) => found.length > 1);
      fc.pre(wanted.length > 0);
      const { synonyms_set } = await elasticsearchSynonyms(await withRules(given));
      const found = synonyms_set.flatMap(({ synonyms }) => {
        const [left, right] = synonyms.split(' => ').map((side) => side.split(', '));
        return left.map((term) => [term, right.sort()]);
      });
      expect(found).to.have.deep.members(wanted);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('keeps within the limits on a term, and reports the rest', async () => {
    const ds = await withRules({
      many: numbered(101),
      long: numbered(40, 'big red w'),
      'lord of the rings': 'lotr',
    });
    const { body, skipped } = await reporting(meilisearchSynonyms, ds);
    expect(body).to.deep.equal({ many: numbered(50), long: numbered(33, 'big red w') });
    expect(skipped).to.have.members([
      'many: too many synonyms',
      'long: too many synonyms',
      'lord of the rings: too many words',
    ]);
    expect((await algoliaSynonyms(ds)).at(-1)!.synonyms).to.deep.equal(numbered(100));
  });

  it('never passes 10,000 rules', async () => {
    const ds = await withRules(new Map(numbered(10_001).map((term) => [term, 'thing'])));
    const { body, skipped } = await reporting(elasticsearchSynonyms, ds, { own: true });
    expect(body.synonyms_set).to.have.length(10_000);
    expect(skipped).to.deep.equal(['w9999: too many rules']);
    expect(await failure(algoliaSynonyms(ds, { maxRules: 10_001 }))).to.include('1 to 10000');
  });

  it('leaves out what an analyzer would erase, and refuses to be empty', async () => {
    const ds = await withRules({ cpp: 'c++', pov: 'point of view', arrow: 'x=>y' });
    expect(await failure(elasticsearchSynonyms(ds))).to.include('no rule');
    expect(await meilisearchSynonyms(ds))
      .to.include.keys('pov')
      .and.not.keys('cpp');
  });

  it('takes only safe guesses, commonest word first, and no inflections', async () => {
    const { autoCorrect } = await DictoSaurus.inMemory({ vocabulary: ['colour', 'sofa', 'run'] });
    const ds = new DictoSaurus({ ...english, autoCorrect });
    const corpus = ['color couch sofas running tally'];
    expect(await meilisearchSynonyms(ds, { corpus })).to.deep.equal({
      colour: ['color'],
      sofa: ['couch'],
    });
    expect(await failure(meilisearchSynonyms(english, { own: true }))).to.include('of your own');
  });

  it('puts a database’s own rules before all else, or alone', async () => {
    const ds = await DictoSaurus.open(
      await databaseOf([
        { type: 'word', term: 'colour', count: 1000 },
        { type: 'word', term: 'color', count: 900 },
        { type: 'form', term: 'colour', lemma: 'color', kind: 'variant' },
        { type: 'sense', members: [{ term: 'zed' }, { term: 'zee' }] },
      ]),
    );
    const { body, skipped } = await reporting(typesenseSynonyms, ds, { maxRules: 1 });
    expect(body.items.map(({ synonyms }) => synonyms)).to.deep.equal([['zed', 'zee']]);
    expect(skipped).to.have.members(['color: too many rules', 'colour: too many rules']);
    let file = '';
    for await (const line of solrSynonyms(ds, { own: true })) file += line;
    expect(file).to.equal('zed => zed, zee\nzee => zee, zed\n');
    await ds.close();
  });
});
