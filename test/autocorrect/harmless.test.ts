import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { databaseOf, english, terms, wordRecords } from '../support/databases.js';

const corrected = async (text: string, options?: object) =>
  (await english.correctText(text, options)).text;

const UNCHANGED = {
  'prefixed words': 'deregister misconfigure dereferenced unsubscribed reindexing preinstall',
  'inflected and derived words':
    'executables ethnicities mistyped reputational serializers tokenized',
  'words in use': 'paneer blocklist schemas licensors entrainment gochujang webhook kombucha',
  'abbreviations and hyphenated prefixes': 'eg brb irq pre-owned btw tbh pre-paid',
  compounds: 'undercooked onboarded backpressure overfitted lockfile',
  'accents and names': 'González purée Buffett Martínez jalapeño Beyoncé',
};

const MENDED = {
  'restores an apostrophe': {
    'I havent seen it': "I haven't seen it",
    youre: "you're",
    thats: "that's",
    'Im not sure': "I'm not sure",
    'it isnt here': "it isn't here",
    'we couldnt go': "we couldn't go",
    'theyre late': "they're late",
  },
  'splits a whole sentence': {
    iwanttogohome: 'I want to go home',
    thisisnotmyhouse: 'this is not my house',
  },
};

describe('doing no harm', () => {
  it('keeps a word in use in a text that is full of slips', async () => {
    expect(await corrected('Teh shop didnt recieve the paneer order from lodnon.')).to.equal(
      "The shop didn't receive the paneer order from London.",
    );
  });

  for (const [kind, words] of Object.entries(UNCHANGED)) {
    it(`keeps ${kind}`, async () => {
      const texts = words.split(' ').flatMap((word) => [word, `We saw ${word} there.`]);
      expect(await Promise.all(texts.map((text) => corrected(text)))).to.deep.equal(texts);
    });
  }

  it('keeps a borrowed phrase', async () => {
    for (const text of ['déjà vu', 'a sense of déjà vu', 'crème brûlée'])
      expect(await corrected(text)).to.equal(text);
  });

  for (const [kind, cases] of Object.entries(MENDED)) {
    it(kind, async () =>
      expect(await Promise.all(Object.keys(cases).map((text) => corrected(text)))).to.deep.equal(
        Object.values(cases),
      ),
    );
  }

  it('reads a word with an odd apostrophe or a zero-width space as one', async () => {
    for (const word of ['didn´t', 'didn‘t', 'wasn´t', 'infor\u200bmation', 'dictio\u200bnary'])
      expect(await english.correctText(word)).to.deep.equal({ text: word, corrections: [] });
  });

  for (const query of ['airpods', 'graphql', 'ombre rug', 'são paulo', 'kubernetes', 'oauth']) {
    it(`keeps the query ${query}`, async () =>
      expect((await english.expandQuery(query)).corrected).to.equal(query));
  }

  it('corrects only the slip of a query', async () =>
    expect((await english.expandQuery('ombre rug for the livng room')).corrected).to.equal(
      'ombre rug for the living room',
    ));

  it('gives an unknown term that is probably right as exact', async () => {
    expect(await english.isWord('backpressured')).to.equal(false);
    expect((await english.expandTerm('backpressured'))[0]).to.include({
      term: 'backpressured',
      kind: 'exact',
    });
    expect((await english.expandTerm('recieve'))[0]).to.include({ kind: 'correction' });
  });

  for (const [typed, meant] of [
    ['nollij', 'knowledge'],
    ['fiziks', 'physics'],
    ['sykology', 'psychology'],
  ]) {
    it(`finds ${meant} by its sound`, async () =>
      expect(await terms(english.suggestionsFor(typed, { limit: 5 }))).to.include(meant));
  }
});

describe('the safeguards, at threshold 0', () => {
  // With no other word to choose, only a safeguard can stop the replacement.
  for (const [kind, words, typed, best, slip] of [
    ['a negation', 'have', 'havent', 'have', 'havee'],
    ['a negating suffix', 'hopes', 'hopless', 'hopes', 'hopess'],
    ['a prefix', 'register', 'deregister', 'register', 'registerr'],
    ['an accent', 'puree', 'purée', 'puree', 'purree'],
    ['a compound', 'back pressure', 'backpressure', 'back pressure', 'presure'],
  ]) {
    it(`never lose ${kind}`, async () => {
      const ds = await DictoSaurus.inMemory({ vocabulary: words.split(' ') });
      expect((await terms(ds.suggestionsFor(typed)))[0]).to.equal(best);
      expect((await ds.correctText(typed, { threshold: 0 })).text).to.equal(typed);
      expect((await ds.correctText(slip, { threshold: 0 })).text).to.be.oneOf(words.split(' '));
    });
  }

  it('apply English prefixes to English alone', async () => {
    const ds = await DictoSaurus.inMemory({
      vocabulary: ['register'],
      configuration: { language: 'eo' },
    });
    expect((await ds.correctText('deregister', { threshold: 0 })).text).to.equal('register');
  });
});

describe('a blocked word', () => {
  it('is reported, though it looks like a word', async () => {
    const records = wordRecords('register', 'deregister');
    const ds = await DictoSaurus.open(
      await databaseOf([...records, { type: 'block', term: 'deregister' }]),
    );
    const { corrections } = await ds.correctText('deregister');
    expect(corrections.map(({ original }) => original)).to.deep.equal(['deregister']);
    const [{ asTyped }] = await ds.suggestionsFor('deregister', { explain: true });
    expect(asTyped!.features).not.to.have.property('prefixed');
    await ds.close();
  });
});
