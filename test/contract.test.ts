import { expect } from 'chai';
import { CONSTRUCTORS } from './support/constructors.js';
import { terms } from './support/databases.js';
import { failsWith } from './support/failure.js';

const RANKED = [
  'synonymsOf',
  'antonymsOf',
  'suggestionsFor',
  'startsWith',
  'wordsMatching',
  'expandTerm',
];
const LISTS = [...RANKED, 'definitionsOf', 'lemmasOf', 'inflectionsOf', 'pronunciationsOf'];
const LOOKUPS = [...LISTS, 'isWord', 'getEntry'];

for (const [name, make] of Object.entries(CONSTRUCTORS)) {
  describe(`the contract: ${name}`, () => {
    let ds: any;
    before(async () => (ds = await make()));
    after(() => ds.close());

    it('knows a word in any case, normal form and phrase spelling', async () => {
      for (const word of ['doctor', ' DOCTOR ', 'cafe\u0301', 'CAFÉ', 'Ice  Cream', 'ice_cream']) {
        expect(await ds.isWord(word), word).to.equal(true);
      }
      expect(await ds.isWord('docter')).to.equal(false);
      expect(await ds.getEntry('ICE_CREAM')).to.deep.equal(await ds.getEntry('ice cream'));
    });

    it('defines, commonest sense first', async () => {
      const [first, second] = await ds.definitionsOf('Doctor');
      expect(first).to.have.keys(
        'lemma',
        'partOfSpeech',
        'definition',
        'examples',
        'labels',
        'synonyms',
      );
      expect(first).to.include({ lemma: 'doctor', definition: 'a licensed medical practitioner' });
      expect(second.definition).not.to.equal(first.definition);
      expect(await ds.definitionsOf('doctor', { limit: 1 })).to.deep.equal([first]);
    });

    it('counts a word with no definition as a word', async () => {
      expect(await ds.getEntry('Abernathy')).to.deep.include({ definitions: [] });
      expect(await ds.lemmasOf('the')).to.deep.equal(['the']);
    });

    it('gives synonyms, and never the word itself', async () => {
      expect(await terms(ds.synonymsOf('doctor')))
        .to.include('physician')
        .and.not.include('doctor');
    });

    it('suggests, with a known word first itself', async () => {
      for (const [typed, meant] of [
        ['docter', 'doctor'],
        ['teh', 'the'],
        ['ice craem', 'ice cream'],
        ['phisician', 'physician'],
      ]) {
        expect((await terms(ds.suggestionsFor(typed)))[0]).to.equal(meant);
      }
      expect((await ds.suggestionsFor('castle'))[0]).to.deep.equal({ term: 'castle', score: 1 });
      expect(await ds.suggestionsFor('qzx'.repeat(15))).to.deep.equal([]);
    });

    it('ranks suggestions by a scorer, on either scale', async () => {
      const [first] = await ds.suggestionsFor('Documnet', { scorer: 'similarity' });
      expect(first).to.deep.equal({ term: 'Document', score: 0.4395 });
      for (const best of [1, 100]) {
        const scorer = (a, b) => (a === b ? best : b === 'document' ? best / 100 : 0);
        expect(await ds.suggestionsFor('documnet', { scorer })).to.deep.equal([
          { term: 'document', score: 0.01 },
        ]);
        expect(await ds.suggestionsFor('castle', { scorer })).to.deep.equal([
          { term: 'castle', score: 1 },
        ]);
      }
      await failsWith(ds.suggestionsFor('', { scorer: 'ratio' }), 'INVALID_ARGUMENT', /scorer/);
    });

    it('completes prefixes of any length', async () => {
      for (const prefix of ['d', 'do', 'DOC']) {
        const found = await terms(ds.startsWith(prefix, { limit: 500 }));
        expect(found).to.include.members(['doctor', 'document']);
        for (const term of found)
          expect(term.toLowerCase().startsWith(prefix.toLowerCase()), term).to.equal(true);
      }
    });

    it('completes a mistyped prefix', async () => {
      expect(await terms(ds.startsWith('phyis', { typos: 1, limit: 50 }))).to.include('physician');
      await failsWith(ds.startsWith('doc', { typos: 3 }), 'INVALID_ARGUMENT', /typos/);
    });

    it('corrects text', async () => {
      const { text, corrections } = await ds.correctText('Teh docter, the café!');
      expect(text).to.equal('The doctor, the café!');
      expect(corrections[1]).to.include({
        start: 4,
        end: 10,
        original: 'docter',
        replacement: 'doctor',
      });
      expect(await ds.correctText('')).to.deep.equal({ text: '', corrections: [] });
      await failsWith(ds.correctText(7), 'INVALID_ARGUMENT');
      await failsWith(ds.correctText('a', { threshold: 2 }), 'INVALID_ARGUMENT', /threshold/);
    });

    it('matches wildcards', async () => {
      const found = await terms(ds.wordsMatching('c?st*e', { limit: Infinity }));
      expect(found).to.include.members(['castle', 'costume']);
      for (const term of found) expect(term).to.match(/^c.st.*e$/i);
      expect(await terms(ds.wordsMatching('*octo?'))).to.include('doctor');
    });

    it('expands a known term from itself, and an unknown one from its correction', async () => {
      const known = await ds.expandTerm('doctor');
      expect(known[0]).to.deep.equal({ term: 'doctor', score: 1, kind: 'exact' });
      expect(known.find(({ term }) => term === 'physician').kind).to.equal('synonym');
      const unknown = await ds.expandTerm('docter');
      expect(unknown[0]).to.include({ term: 'doctor', kind: 'correction' });
      expect(unknown.map(({ term }) => term))
        .to.include('physician')
        .and.not.include('docter');
    });

    it('ranks best first, within (0, 1], without repeats, and cuts at the limit', async () => {
      for (const method of RANKED) {
        for (const term of ['doctor', 'docter', 'c', 'c*']) {
          const results = await ds[method](term);
          const scores = results.map(({ score }) => score);
          expect(scores, `${method} ${term}`).to.deep.equal(scores.toSorted((a, b) => b - a));
          for (const score of scores) expect(score).to.be.above(0).and.at.most(1);
          expect(new Set(results.map(({ term }) => term)).size).to.equal(results.length);
          expect(await ds[method](term, { limit: 2 })).to.deep.equal(results.slice(0, 2));
        }
      }
    });

    it('finds nothing for an empty or blank term', async () => {
      for (const term of ['', ' \t\n']) {
        for (const method of LISTS) expect(await ds[method](term), method).to.deep.equal([]);
        expect(await ds.getEntry(term)).to.equal(null);
        expect(await ds.isWord(term)).to.equal(false);
      }
    });

    it('takes property names, SQL wildcards and quotes as text', async () => {
      expect((await ds.definitionsOf('constructor'))[0].lemma).to.equal('constructor');
      for (const term of [
        '__proto__',
        'hasOwnProperty',
        '%',
        'do%',
        'd_ctor',
        `"doc'; --`,
        'q\0z',
        '\ud800',
      ]) {
        for (const method of ['definitionsOf', 'synonymsOf', 'startsWith', 'wordsMatching']) {
          expect(await ds[method](term), `${method} ${term}`).to.deep.equal([]);
        }
        expect(await ds.expandTerm(term)).to.be.an('array');
      }
    });

    it('refuses what is no string, and a term over the limit', async () => {
      for (const method of LOOKUPS) {
        for (const term of [undefined, null, 7, ['cat']])
          await failsWith(ds[method](term), 'INVALID_ARGUMENT', /must be a string/);
        await ds[method]('a'.repeat(256));
        await failsWith(ds[method]('a'.repeat(257)), 'LIMIT_EXCEEDED', /257.*256/);
      }
    });

    it('refuses bad options', async () => {
      for (const method of RANKED) {
        for (const limit of [0, -1, 1.5, NaN, '3', null])
          await failsWith(ds[method]('cat', { limit }), 'INVALID_ARGUMENT', /limit/);
        await failsWith(ds[method]('cat', 5), 'INVALID_ARGUMENT', /options/);
      }
      await failsWith(
        ds.definitionsOf('cat', { partOfSpeech: 'nown' }),
        'INVALID_ARGUMENT',
        /noun/,
      );
      await failsWith(ds.relatedTo('cat', 'cousin'), 'INVALID_ARGUMENT', /broader/);
    });

    it('gives results that the caller may change', async () => {
      const before = structuredClone(await ds.getEntry('doctor'));
      const entry = await ds.getEntry('doctor');
      entry.definitions[0].examples.push('changed');
      entry.lemmas.push('changed');
      (await ds.expandTerm('doctor'))[0].term = 'changed';
      expect(await ds.getEntry('doctor')).to.deep.equal(before);
      expect((await ds.expandTerm('doctor'))[0].term).to.equal('doctor');
    });

    it("takes the user's tokenizer", async () => {
      const custom = await make({ tokenize: (text: string) => text.split('|') });
      expect(custom.configuration.tokenize('a b|c')).to.deep.equal([
        { term: 'a b', start: 0, end: 3 },
        { term: 'c', start: 4, end: 5 },
      ]);
      await custom.close();
    });

    it('refuses every lookup after close', async () => {
      const closed: any = await make();
      await closed.suggestionsFor('docter');
      await closed.close();
      await closed.close();
      for (const method of LOOKUPS) await failsWith(closed[method]('doctor'), 'CLOSED');
    });
  });
}
