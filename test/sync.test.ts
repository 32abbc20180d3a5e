import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../src/index.js';
import { CONSTRUCTORS, records } from './support/constructors.js';
import { databaseOf, english } from './support/databases.js';
import { failsWith } from './support/failure.js';

const TERMS = ['doctor', 'Doctors', 'docter', 'ice cream', 'cafe', 'zzzz', ''];
const TEXTS = ['The docter has ice craem in a castel.', ''];

const CALLS: Record<string, [inputs: string[], options?: object]> = {
  isWord: [TERMS],
  lemmasOf: [TERMS],
  inflectionsOf: [TERMS],
  definitionsOf: [TERMS, { limit: 1 }],
  synonymsOf: [TERMS, { limit: 1 }],
  suggestionsFor: [TERMS, { limit: 2, explain: true }],
  complete: [['doc', 'c', 'zzzz'], { limit: 1 }],
  correctText: [TEXTS, { realWords: true }],
  expandTerm: [TERMS, { kinds: ['synonym'] }],
  expandQuery: [TEXTS, { syntax: true }],
  expandDocument: [TEXTS, { limit: 2 }],
};

const REMOTE = { 'open, on PostgreSQL': /PostgreSQL/, async: /callbacks/ };

describe('ds.sync', () => {
  it('has a test for each of its functions', () => {
    expect(Object.keys(english.sync)).to.have.members(Object.keys(CALLS));
  });

  for (const name of ['english', 'open', 'inMemory']) {
    it(`gives what the promises give, from its first call, with ${name}`, async () => {
      for (const [method, [inputs, options]] of Object.entries(CALLS)) {
        const ds: any = await CONSTRUCTORS[name]();
        for (const input of inputs) {
          for (const args of [[input], [input, options]])
            expect(ds.sync[method](...args), `${method} ${input}`).to.deep.equal(
              await ds[method](...args),
            );
        }
        await ds.close();
      }
    });
  }

  for (const [name, cause] of Object.entries(REMOTE)) {
    it(`says why it cannot answer with ${name}`, async () => {
      const ds: any = await CONSTRUCTORS[name]();
      await ds.isWord('doctor');
      for (const method in CALLS)
        await failsWith(() => ds.sync[method]('doctor'), 'ASYNC_ONLY', cause);
      await ds.close();
    });
  }

  it('can be passed to an array method', () => {
    expect(['cat', 'dgo', 'dog'].filter(english.sync.isWord)).to.deep.equal(['cat', 'dog']);
  });

  it('throws for bad arguments, for markup and once it is closed', async () => {
    const ds: any = await CONSTRUCTORS.open();
    for (const method in CALLS) await failsWith(() => ds.sync[method](7), 'INVALID_ARGUMENT');
    await failsWith(
      () => ds.sync.correctText('teh', { format: 'html' }),
      'ASYNC_ONLY',
      /plain text/,
    );
    await ds.close();
    for (const method in CALLS) await failsWith(() => ds.sync[method]('doctor'), 'CLOSED');
  });

  it('sees each edit at once', async () => {
    const path = await databaseOf(records);
    const [ds, vocabulary] = [await DictoSaurus.open(path), await Vocabulary.open(path)];
    for (let edit = 0; edit < 20; edit++) {
      const added = () =>
        ds.sync.expandDocument('castle').groups[0].alternatives.map(({ term }) => term);
      const synonym = `keep${'abcdefghijklmnopqrstu'[edit]}`;
      expect(added()).not.to.include(synonym);
      await vocabulary.addSynonyms(['castle', synonym]);
      expect(added()).to.include(synonym);
      await vocabulary.remove(synonym);
    }
    await Promise.all([ds.close(), vocabulary.close()]);
  });

  it('answers while a promise is still loading the same index', async () => {
    const ds = await DictoSaurus.english();
    const promised = ds.expandQuery('grene blanket');
    expect(ds.sync.expandQuery('grene blanket')).to.deep.equal(await promised);
    await ds.close();
  });
});
