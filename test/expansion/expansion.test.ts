import { expect } from 'chai';
import fc from 'fast-check';
import { DictoSaurus } from '../../src/index.js';
import { callbackOver } from '../support/constructors.js';
import { databaseOf, english, terms } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { holdsAsync } from '../support/property.js';

const kindsOf = (alternatives) =>
  Object.fromEntries(alternatives.map(({ term, kind }) => [term, kind]));
const groupsOf = async (text: string, options?: object, ds = english) =>
  Object.fromEntries(
    (await ds.expandQuery(text, options)).groups.map((group) => [
      group.text,
      kindsOf(group.alternatives),
    ]),
  );

describe('expansion', () => {
  it('gives each kind of alternative', async () => {
    expect(kindsOf(await english.expandTerm('colour'))).to.include({
      colour: 'exact',
      color: 'variant',
      colors: 'inflection',
    });
    expect(kindsOf(await english.expandTerm('bought'))).to.include({
      buy: 'inflection',
      buyer: 'derivation',
      purchased: 'synonym',
    });
  });

  it('corrects, then expands, and keeps what was typed in a query', async () => {
    expect((await english.expandQuery('Red cuoch!')).corrected).to.equal('Red couch!');
    expect((await groupsOf('Red cuoch!')).cuoch).to.include({
      cuoch: 'exact',
      couch: 'correction',
      sofa: 'synonym',
    });
  });

  it('keeps the longest phrase whole, and its words without their synonyms', async () => {
    const groups = await groupsOf('hot dogs in New York City');
    expect(Object.keys(groups)).to.deep.equal([
      'hot dogs',
      'hot',
      'dogs',
      'in',
      'New York City',
      'New',
      'York',
      'City',
    ]);
    expect(groups['hot dogs']).to.include({ hotdog: 'synonym' });
    expect(Object.values(groups.dogs)).to.include('inflection').and.not.include('synonym');
    expect((await groupsOf('ice craem'))['ice craem']).to.include({ 'ice cream': 'correction' });
  });

  it('leaves stop words, numbers and codes as they are', async () => {
    for (const { alternatives } of (await english.expandQuery('the was 2 kb204-7 x')).groups)
      expect(alternatives).to.have.length(1);
  });

  it('looks past a possessive', async () => {
    expect((await groupsOf('doctor’s'))['doctor’s']).to.include({
      doctor: 'inflection',
      physician: 'synonym',
    });
  });

  it('does not replace a word that is coined from known parts', async () => {
    expect((await english.expandQuery('hypersonic nonrelevant')).corrected).to.equal(
      'hypersonic nonrelevant',
    );
  });

  it("follows the user's rules for codes and for phrases that open with a stop word", async () => {
    const ds = await DictoSaurus.inMemory({
      synonymsIndex: { ps5: ['playstation 5'], 'the who': ['rock band'] },
    });
    const groups = await groupsOf('PS5 the who', {}, ds);
    expect(groups.PS5).to.deep.equal({ ps5: 'exact', 'playstation 5': 'synonym' });
    expect(groups['the who']).to.include({ 'rock band': 'synonym' });
  });

  it('keeps the signs of C++ and C#', async () => {
    const ds = await DictoSaurus.inMemory({
      synonymsIndex: { 'c++': ['cpp'], 'c#': ['csharp'], c: ['clang'] },
    });
    const groups = await groupsOf('C++, C# or c+d', {}, ds);
    expect(
      [groups['C++'], groups['C#'], groups.c].map((group) => Object.keys(group)[1]),
    ).to.deep.equal(['cpp', 'csharp', 'clang']);
  });

  it('takes kinds, weights and limits', async () => {
    expect(await terms(english.expandTerm('sofa', { kinds: ['inflection'] }))).to.deep.equal([
      'sofa',
      'sofas',
    ]);
    expect(await terms(english.expandTerm('sofa', { synonyms: 1 }))).to.deep.equal([
      'sofa',
      'sofas',
      'couch',
      'couches',
    ]);
    expect((await english.expandTerm('sofa', { weights: { inflection: 0.75 } }))[1]).to.include({
      term: 'sofas',
      score: 0.75,
    });
    expect(await english.expandQuery('cuoch', { kinds: ['synonym'] })).to.include({
      corrected: 'cuoch',
    });
    await failsWith(
      english.expandTerm('sofa', { kinds: ['plural' as any] }),
      'INVALID_ARGUMENT',
      /inflection/,
    );
    await failsWith(
      english.expandTerm('sofa', { weights: { synonym: 2 } }),
      'INVALID_ARGUMENT',
      /weights.synonym/,
    );
    await failsWith(english.expandQuery('a'.repeat(10_001)), 'LIMIT_EXCEEDED');
  });

  it('cuts a document down to what is worth storing', async () => {
    const { groups } = await english.expandDocument('The mice on a sofa, cuoch');
    expect(groups.map(({ text }) => text)).to.deep.equal(['mice', 'sofa', 'cuoch']);
    expect(kindsOf(groups[0].alternatives))
      .to.include({ mouse: 'inflection' })
      .and.not.have.property('shiner');
    expect(kindsOf(groups[1].alternatives)).to.include({ couch: 'synonym' });
    expect(groups[2].alternatives).to.have.length(1);
  });

  it('asks callbacks about a whole document at once', async () => {
    let calls = 0;
    const ds = DictoSaurus.async({
      vocabulary: (keys) => (calls++, callbackOver(new Map())(keys)),
    });
    await ds.expandDocument(Array.from({ length: 100 }, (_, i) => `word${i}`).join(' '));
    expect(calls).to.be.within(1, 5);
  });

  it('gives well-formed groups for any text', () => {
    const part = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(' ', '-', 'hot dog', 'docter', "dog's", 'E-mail', 'ofthe', 'x'.repeat(300)),
    );
    return holdsAsync(
      fc.asyncProperty(fc.array(part), async (parts) => {
        const text = parts.join('');
        for (const { text: own, start, end, alternatives } of (await english.expandQuery(text))
          .groups) {
          expect(own).to.equal(text.slice(start, end));
          const scores = alternatives.map(({ score }) => score);
          expect(scores).to.deep.equal(scores.toSorted((a, b) => b - a));
          expect(scores.filter((score) => score >= 1 || score <= 0)).to.deep.equal([1]);
          expect(new Set(alternatives.map(({ term }) => term.toLowerCase())).size).to.equal(
            scores.length,
          );
        }
      }),
      200,
    );
  });

  it("follows the user's rule for a name with an apostrophe", async () => {
    const ds = await DictoSaurus.inMemory({ synonymsIndex: { "macy's": ['department store'] } });
    expect((await groupsOf('Macy’s', {}, ds))['Macy’s']).to.include({
      'department store': 'synonym',
    });
  });

  it('is as strict with the rare senses of an imported thesaurus as with built-in ones', async () => {
    const sense = (weight: number, targets: string) => ({
      type: 'sense',
      rule: false,
      members: [
        { term: 'bank', role: 'head', weight },
        ...targets.split(' ').map((term) => ({ term, role: 'target' })),
      ],
    });
    const ds = await DictoSaurus.open(
      await databaseOf([
        sense(1, 'lender'),
        sense(0.5, 'shore'),
        sense(0.1, 'tilt lean cant list heel'),
      ]),
    );
    const [, lender, shore, ...rest] = await ds.expandTerm('bank');
    expect([lender.term, shore.term]).to.deep.equal(['lender', 'shore']);
    expect(shore.score).to.be.below(lender.score);
    expect(rest).to.deep.equal([]);
    await ds.close();
  });

  it("keeps a word's own forms ahead of the forms of the user's synonyms", async () => {
    const plurals = ['sofa', 'couch'].map((lemma) => ({
      type: 'form',
      lemma,
      term: `${lemma}s`,
      kind: 'plural',
    }));
    const rule = { type: 'sense', members: [{ term: 'sofa' }, { term: 'couch' }] };
    const ds = await DictoSaurus.open(await databaseOf([...plurals, rule]));
    expect(await terms(ds.expandTerm('sofa', { limit: 3 }))).to.deep.equal([
      'sofa',
      'sofas',
      'couch',
    ]);
    await ds.close();
  });

  it('gives a long document the groups of its sentences, and other work a turn', async () => {
    const sentence = 'Hot dogs in New York City, ';
    const { groups: once } = await english.expandDocument(sentence);
    let turns = 0;
    const timer = setInterval(() => turns++, 1);
    const { groups } = await english.expandDocument(sentence.repeat(10_000));
    clearInterval(timer);
    expect(turns).to.be.above(0);
    const spanOf = ({ text, start }, shift = 0) => `${text} ${start + shift}`;
    const expected = Array.from({ length: 10_000 }, (_, i) =>
      once.map((group) => spanOf(group, i * sentence.length)),
    );
    expect(groups.map((group) => spanOf(group)).join() === expected.join()).to.equal(true);
    expect((await english.expandDocument('sofa '.repeat(10_000))).groups).to.have.length(10_000);
  });

  it('names a tokenizer that throws, or that gives no whole offsets', async () => {
    const over = async (tokenize) =>
      (await DictoSaurus.inMemory({ configuration: { tokenize } })).expandQuery('a');
    await failsWith(over(JSON.parse), 'CALLBACK_FAILED', /tokenize/);
    await failsWith(
      over(() => [{ term: 'a', start: '0', end: null }]),
      'INVALID_ARGUMENT',
    );
  });
});

describe('expanding one term', () => {
  for (const [term, other] of [
    ['webhooks', 'webhook'],
    ['wifi', 'wi fi'],
    ['cafe', 'café'],
    ['128gb', '128 gb'],
  ]) {
    it(`guesses ${other} for ${term}, as a query does`, async () => {
      const found = (await english.expandTerm(term)).map((each) =>
        each.term.toLowerCase().replace('-', ' '),
      );
      expect(found[0].replace(' ', '')).to.equal(term);
      expect(found).to.include(other);
    });
  }
});
