import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { databaseOf, english, terms, wordRecords } from '../support/databases.js';

const FIRST = {
  'by sound': { fone: 'phone', fotograf: 'photograph', sertin: 'certain' },
  'as one word rather than two': { begining: 'beginning', carefull: 'careful' },
  'with the spaces that were left out': {
    wheredoyoulive: 'where do you live',
    ofthe: 'of the',
    alot: 'a lot',
  },
  'in the capitals that were typed': {
    Hte: 'The',
    WINDOQ: 'WINDOW',
    lodnon: 'London',
    Didnt: "Didn't",
    'dosn’t': 'doesn’t',
  },
  'with its hyphen or accent': { xray: 'x-ray', mothrinlaw: 'mother-in-law' },
  'with its right ending': { refusement: 'refuse', unpossible: 'impossible' },
  'in its irregular form': { sticked: 'stuck', childs: 'children', buyed: 'bought' },
};

describe('suggestions', () => {
  for (const [kind, cases] of Object.entries(FIRST)) {
    it(`give the word ${kind}`, async () => {
      for (const [typed, meant] of Object.entries(cases))
        expect((await terms(english.suggestionsFor(typed)))[0]).to.equal(meant);
    });
  }

  it('hold a word that is spelt by ear with a sound too many', async () => {
    const cases = { kwestshun: 'question', sujestshun: 'suggestion', dyjestshun: 'digestion' };
    for (const [typed, meant] of Object.entries(cases))
      expect(await terms(english.suggestionsFor(typed, { limit: 5 }))).to.include(meant);
  });

  it('offer nothing offensive unless asked, though it is a word', async () => {
    expect(await english.isWord('shit')).to.equal(true);
    expect(await terms(english.suggestionsFor('shiit', { limit: 5 })))
      .to.include.members(['shirt', 'shift'])
      .and.not.include('shit');
    expect(await terms(english.suggestionsFor('shiit', { offensive: true }))).to.include('shit');
    expect(await english.startsWith('fuck')).to.deep.equal([]);
    expect(await english.wordsMatching('*fuck*')).to.deep.equal([]);
    expect(await terms(english.startsWith('fuc', { offensive: true }))).to.include('fuck');
  });

  it('make accents cheap in a vocabulary without training pairs, in any script', async () => {
    const ds = await DictoSaurus.inMemory({
      vocabulary: ['élève', 'eleven', 'ёлка', 'белка', 'a🐙b'],
      configuration: { language: 'fr' },
    });
    for (const [typed, meant] of [
      ['eleve', 'élève'],
      ['елка', 'ёлка'],
      ['бекла', 'белка'],
      ['axb', 'a🐙b'],
    ]) {
      expect((await terms(ds.suggestionsFor(typed)))[0]).to.equal(meant);
    }
  });

  it('learn a kind of slip from examples of other words', async () => {
    const words = wordRecords('basa', 'bata');
    const examples = ['moto', 'lite', 'kutu', 'neti'].map((intended) => ({
      type: 'misspelling',
      intended,
      term: intended.replace('t', 'p'),
    }));
    for (const [records, first] of [
      [words, 'basa'],
      [[...words, ...examples], 'bata'],
    ] as const) {
      const ds = await DictoSaurus.open(await databaseOf([...records], { language: 'eo' }));
      expect((await terms(ds.suggestionsFor('bapa')))[0]).to.equal(first);
      await ds.close();
    }
  });
});
