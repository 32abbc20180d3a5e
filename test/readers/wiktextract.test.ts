import { expect } from 'chai';
import { failsWith } from '../support/failure.js';
import { imported, termsOf } from './imported.js';

function read(...entries: object[]) {
  const lines = entries.map((entry) => JSON.stringify({ lang_code: 'en', pos: 'noun', ...entry }));
  return imported('wiktextract', lines.join('\n'));
}

const means = (word: string, tags: string[] = []) => ({ word, senses: [{ glosses: ['x'], tags }] });
const pluralOf = (word: string) => ({
  word: `${word}s`,
  senses: [{ glosses: [`plural of ${word}`], tags: ['form-of', 'plural'], form_of: [{ word }] }],
});

describe('the Wiktextract reader', () => {
  it('reads senses, links, forms and IPA', async () => {
    const { ds, synonyms, warnings } = await read({
      word: 'goose',
      sounds: [{ ipa: '[ɡʉs]' }, { ipa: '/ɡuːs/' }, { rhymes: '-uːs' }],
      forms: [
        { form: 'geese', tags: ['plural'] },
        { form: 'en-noun', tags: ['inflection-template'] },
        { form: 'strong', tags: ['table-tags'] },
        { form: 'the geese', tags: ['plural'] },
        { form: 'gooses', tags: ['nonstandard', 'plural'] },
        { form: '-', tags: ['genitive'] },
      ],
      antonyms: [{ word: 'sage' }],
      senses: [
        { glosses: ['An iron.'], tags: ['obsolete'] },
        {
          glosses: ['A bird', 'on a farm.'],
          examples: [{ text: 'The goose hissed.' }, { text: 'Ye goose', ref: '1500' }],
          synonyms: [{ word: 'honker' }],
        },
      ],
    });
    const [first, second] = await ds.definitionsOf('geese');
    expect(first).to.deep.include({
      definition: 'A bird: on a farm.',
      examples: ['The goose hissed.'],
    });
    expect(second.definition).to.equal('An iron.');
    expect([await synonyms('goose'), await synonyms('honker')]).to.eql([['honker'], []]);
    expect(termsOf(await ds.antonymsOf('goose'))).to.eql(['sage']);
    expect(await ds.pronunciationsOf('goose')).to.eql(['ɡuːs']);
    expect(termsOf(await ds.wordsMatching('*'))).to.have.members(['goose', 'geese', 'honker']);
    expect(warnings).to.eql([]);
  });

  it('makes no word of a misspelling, or of its forms', async () => {
    const { ds } = await read(
      pluralOf('gooze'),
      {
        word: 'gooze',
        forms: [{ form: 'geeze', tags: ['plural'] }],
        senses: [{ tags: ['alt-of', 'misspelling'], alt_of: [{ word: 'goose' }] }],
      },
      pluralOf('hen'),
    );
    expect(termsOf(await ds.wordsMatching('*'))).to.have.members(['hen', 'hens']);
    expect(await ds.lemmasOf('hens')).to.include('hen');
  });

  it('hides a word and its forms only if every sense offends', async () => {
    const { ds } = await read(
      pluralOf('blort'),
      means('blort', ['vulgar']),
      means('blimp', ['offensive']),
      means('blimp'),
    );
    expect(termsOf(await ds.startsWith('bl'))).to.eql(['blimp']);
    expect(await ds.isWord('blorts')).to.equal(true);
  });

  it('skips other languages and unusable entries, with one warning for each kind', async () => {
    const { ds, warnings } = await read(
      { word: 'cat', senses: [null, { glosses: 7, synonyms: 'x' }], forms: {} },
      { ...means('Hund'), lang_code: 'de' },
      { ...means('chien'), lang_code: 'fr' },
      means('x'.repeat(257)),
    );
    expect(termsOf(await ds.wordsMatching('*'))).to.eql(['cat']);
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.match(/^2: .*other than en: 2,/);
  });

  it('names the line of broken JSON', () =>
    failsWith(imported('wiktextract', '{"word":"a"}\n{"word":'), 'FILE_INVALID', /input:2: /));
});
