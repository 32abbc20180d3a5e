import { expect } from 'chai';
import { regularDegrees } from '../../scripts/english/inflections/adjectives.js';
import { nounHead, verbHead } from '../../scripts/english/inflections/phrases.js';
import { withS, withSuffix } from '../../scripts/english/inflections/spelling.js';
import { respellings } from '../../scripts/english/variants.js';
import { arpabetToIpa } from '../../src/sound/arpabet.js';

describe('English rules', () => {
  it('spells -s', () => {
    const words = ['cat', 'day', 'try', 'box', 'wish', 'hero', 'soliloquy'];
    expect(words.map((word) => withS(word)[0]).join(' ')).to.equal(
      'cats days tries boxes wishes heroes soliloquies',
    );
    expect(withS('quiz')).to.include('quizzes');
  });

  it('always doubles after one short syllable, and offers both spellings after more', () => {
    expect(withSuffix('hop', 'ed')).to.eql(['hopped']);
    expect(withSuffix('squat', 'ing')).to.eql(['squatting']);
    expect(withSuffix('fix', 'ed')).to.eql(['fixed']);
    expect(withSuffix('rain', 'ed')).to.eql(['rained']);
    expect(withSuffix('travel', 'ed')).to.eql(['traveled', 'travelled']);
  });

  it('changes a final e, y or c', () => {
    expect(withSuffix('hope', 'ed')).to.eql(['hoped']);
    expect(withSuffix('see', 'ing')).to.eql(['seeing']);
    expect(withSuffix('die', 'ing')[0]).to.equal('dying');
    expect(withSuffix('happy', 'est')[0]).to.equal('happiest');
    expect(withSuffix('panic', 'ed')[0]).to.equal('panicked');
  });

  it('gives degrees only when both exist', () => {
    const exists = (form: string) => ['bigger', 'biggest', 'forest'].includes(form);
    expect(regularDegrees('big', exists)).to.eql([['bigger'], ['biggest']]);
    expect(regularDegrees('fore', exists)).to.eql([[], []]);
  });

  it('finds the word of a phrase that inflects', () => {
    const nouns = [
      'ice cream',
      'mother-in-law',
      'attorney general',
      'major general',
      'bread and butter',
    ];
    expect(nouns.map(nounHead)).to.eql([1, 0, 0, 1, undefined]);
    expect(['give up', 'take place', 'spoon-feed', 'ice skate'].map(verbHead)).to.eql([
      0,
      0,
      1,
      undefined,
    ]);
  });

  it('respells with up to two rules', () => {
    expect(respellings('colourise')).to.include('colorize');
    expect(respellings('manoeuvre')).to.include('maneuver');
    expect(respellings('four')).to.eql([]);
  });

  for (const [arpabet, ipa] of [
    ['K AE1 T', 'kæt'],
    ['B AH0 N AE1 N AH0', 'bəˈnænə'],
    ['IH0 K S T R IY1 M', 'ɪkˈstɹim'],
    ['AE0 T L AE1 N T IH0 K', 'ætˈlæntɪk'],
    ['AH2 N D ER0 S T AE1 N D', 'ˌʌndɚˈstænd'],
    ['ER0 AW1 N D', 'əˈɹaʊnd'],
    ['HH AE1 NG AW2 T', 'ˈhæŋˌaʊt'],
    ['SH N AW1 Z ER0', 'ˈʃnaʊzɚ'],
  ]) {
    it(`writes ${arpabet} as ${ipa}`, () => expect(arpabetToIpa(arpabet)).to.equal(ipa));
  }

  it('names a phone that it does not know', () => {
    expect(() => arpabetToIpa('K QQ1')).to.throw('QQ1');
  });
});
