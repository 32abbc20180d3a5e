import { expect } from 'chai';
import { failsWith } from '../support/failure.js';
import { readAs } from './read-as.js';

describe('the tab files of the Open Multilingual Wordnet', () => {
  it('gathers each synset’s lines, wherever they stand', async () => {
    const lines = [
      '# Ours|eng|urn:none|MIT',
      '00000001-n|eng:lemma|sofa',
      '00000002-v|lemma|couch',
      '00000001-n|eng:def|0|a seat',
      '00000001-n|eng:exe|0|on the sofa',
      '00000001-n|eng:lemma|couch',
      '00000001-n|eng:lemma|day_bed',
      '00000003-s|eng:lemma|GAP!',
      '00000001-n|fra:lemma|canapé',
    ];
    const { records, warnings } = await readAs('a.tab', lines.join('\n').replaceAll('|', '\t'));
    const couch = { term: 'couch', weight: 0.5 };
    expect(records).to.deep.equal([
      {
        type: 'sense',
        rule: false,
        partOfSpeech: 'noun',
        definition: 'a seat',
        examples: ['on the sofa'],
        members: [{ term: 'sofa', weight: 1 }, couch, { term: 'day bed', weight: 1 }],
      },
      { type: 'sense', rule: false, partOfSpeech: 'verb', members: [couch] },
    ]);
    expect(warnings.join()).to.match(/^8: .*gaps.*9: .*other languages/);
  });

  it('refuses a file in another language', () =>
    failsWith(readAs('a.tab', '# Ours\tfra\n00000001-n\tlemma\tcanapé'), 'FILE_INVALID', /fra/));
});
