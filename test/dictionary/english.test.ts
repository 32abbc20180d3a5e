import { expect } from 'chai';
import { english } from '../support/databases.js';

describe('the English dictionary', () => {
  it('finds base forms', async () => {
    const cases = {
      mice: 'mouse',
      tried: 'try',
      went: 'go',
      children: 'child',
      better: 'good',
      'gave up': 'give up',
    };
    for (const [form, lemma] of Object.entries(cases)) {
      expect(await english.lemmasOf(form)).to.include(lemma);
      expect((await english.definitionsOf(form)).map((each) => each.lemma)).to.include(lemma);
    }
    expect(await english.lemmasOf('glasses')).to.deep.equal(['glasses', 'glass']);
  });

  it('rounds the scores of collocates, as other lookups do', async () => {
    for (const options of [{}, { side: 'before' }, { side: 'before', partOfSpeech: 'adjective' }]) {
      const words = await english.collocatesOf('rain', { ...options, limit: 3 });
      expect(words).to.have.length(3);
      for (const { score } of words) expect(String(score)).to.match(/^(1|0\.\d{1,4})$/);
    }
  });

  it('invents no form and no base', async () => {
    for (const word of ['goed', 'mouses up', 'childs', 'runned'])
      expect(await english.isWord(word), word).to.equal(false);
    for (const word of ['bus', 'news', 'seed', 'his', 'forest'])
      expect(await english.lemmasOf(word)).to.deep.equal([word]);
    expect(await english.inflectionsOf('go')).to.have.members(['goes', 'went', 'gone', 'going']);
  });

  it('gives senses by part of speech, with examples', async () => {
    const verbs = await english.definitionsOf('run', { partOfSpeech: 'verb' });
    expect(verbs[0].definition).to.match(/^move fast/);
    expect(verbs[0].examples).to.include('The children ran to the store');
    expect(new Set(verbs.map((each) => each.partOfSpeech))).to.deep.equal(new Set(['verb']));
  });

  it('knows both spellings, contractions, capitals and sounds', async () => {
    expect((await english.getEntry('colour'))!.variants).to.include('color');
    expect(await english.definitionsOf('organised')).not.to.be.empty;
    expect(await english.isWord('hasn’t')).to.equal(true);
    for (const term of ['London', 'NASA', 'may', 'I', "I'm"])
      expect((await english.getEntry(term.toLowerCase()))!.term).to.equal(term);
    expect(await english.pronunciationsOf('cat')).to.deep.equal(['kæt']);
  });
});
