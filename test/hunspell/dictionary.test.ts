import { expect } from 'chai';
import fc from 'fast-check';
import { HunspellDictionary } from '../../src/hunspell/dictionary.js';
import { caseFold } from '../../src/text/fold.js';
import { holds } from '../support/property.js';

const fold = caseFold('xx');

/** Directives and entries are parted by semicolons. */
function dictionaryOf(affixes: string, entries: string) {
  const stems = entries.split('; ').map((entry) => {
    const [word, flags = ''] = entry.split('/');
    return `${word}\t${flags}\t\n`;
  });
  return new HunspellDictionary(
    { affixes: `SET UTF-8\n${affixes.replaceAll('; ', '\n')}`, stems: stems.join('') },
    fold,
  );
}

const C = 'COMPOUNDFLAG C';

/** Hunspell 1.7.1 gives the same verdicts, in lower case or with a capital. */
const CASES: [name: string, aff: string, dic: string, right: string, wrong: string][] = [
  ['free compounds', C, 'sun/C; hat/C; ox/C; rain', 'sunhat hatsunhat', 'sunrain sunox'],
  [
    'first, middle and last parts',
    'COMPOUNDBEGIN B; COMPOUNDMIDDLE M; COMPOUNDEND E',
    'sun/B; hat/M; box/E',
    'sunbox sunhatbox sunhathatbox',
    'boxsun sunhat hatbox sunboxbox',
  ],
  [
    'linking elements',
    'COMPOUNDBEGIN B; COMPOUNDEND E; ONLYINCOMPOUND O; COMPOUNDPERMITFLAG P; SFX S Y 1; SFX S 0 s/BOP .',
    'arbeit/S; zeit/E',
    'arbeitszeit',
    'arbeits arbeitzeit',
  ],
  [
    'affixes at the ends of a compound only',
    `${C}; SFX S Y 1; SFX S 0 s .; PFX U Y 1; PFX U 0 un .`,
    'sun/CSU; hat/CSU',
    'unsunhats',
    'sunshat sununhat',
  ],
  ['a limit on parts', `${C}; COMPOUNDWORDMAX 2`, 'sun/C; hat/C', 'sunhat', 'sunhatsun'],
  ['repeated parts', `${C}; CHECKCOMPOUNDDUP`, 'sun/C; hat/C', 'sunhatsun', 'sunsun sunhathat'],
  [
    'three letters in a row',
    `${C}; CHECKCOMPOUNDTRIPLE; SIMPLIFIEDTRIPLE`,
    'schiff/C; fahrt/C',
    'schiffahrt',
    'schifffahrt',
  ],
  ['capitals at a joint', `${C}; CHECKCOMPOUNDCASE`, 'sun/C; TV1/C', 'sunsun', 'TV1sun'],
  [
    'compounds that are a typical slip',
    `${C}; CHECKCOMPOUNDREP; REP 1; REP y i`,
    'ray/C; son/C; raison',
    'sonray',
    'rayson',
  ],
  ['compounds that are a listed phrase', C, 'ice/C; tea/C; ice tea', 'teaice', 'icetea'],
  [
    'patterns at a joint',
    `${C}; COMPOUNDMIN 1; CHECKCOMPOUNDPATTERN 2; CHECKCOMPOUNDPATTERN a e; CHECKCOMPOUNDPATTERN n h nn`,
    'tea/C; egg/C; sun/C; hat/C',
    'eggtea sunnat',
    'teaegg sunhat',
  ],
  [
    'compound rules',
    'COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE a*b?c; SFX S Y 1; SFX S 0 s .',
    'x/a; y/b; z/cS',
    'xz xxyz yz xzs',
    'xy yyz zx',
  ],
  [
    'forbidden compounds and forms',
    `${C}; FORBIDDENWORD F; SFX S Y 1; SFX S 0 s .`,
    'sun/CS; hat/CS; sunhat/FS',
    'hatsun hatsuns',
    'sunhat sunhats',
  ],
  ['a first homonym that is right', 'FORBIDDENWORD F', 'foo; foo/F; bar/F; bar', 'foo', 'bar'],
  [
    'two prefixes',
    'COMPLEXPREFIXES; PFX A Y 1; PFX A 0 do/B .; PFX B Y 1; PFX B 0 re .',
    'mi/A',
    'domi redomi',
    'remi doremi',
  ],
  ['hyphens', 'TRY a', 'sun; hat', 'sun-hat sun- -hat 3-hat sun.', 'sun-hut'],
  ['a capital after a hyphen', `${C}; BREAK 0`, 'Bus-/C; Tor/C', 'Bus-Tor', 'Tor-Bus'],
  ['other breaks', 'BREAK 1; BREAK :', 'sun; hat', 'sun:hat', 'sun-hat sun:'],
  ['input conversion', 'ICONV 1; ICONV ş ș', 'mașină', 'maşină mașină', 'masină'],
  ['ignored marks', 'IGNORE ^', 'cat', 'c^at', 'c*at'],
  ['sharp s in a compound', C, 'Fuß/C; ball/C', 'Fußball', 'Fusball'],
  ['stems with inner capitals', C, 'McCoy/C; ish/C', 'McCoyish', 'McCoish'],
  [
    'flags as bytes',
    'SFX é Y 1; SFX é 0 s .',
    // In UTF-8 both flags start with the same byte.
    'cat/è; dog/x',
    'cats',
    'dogs',
  ],
  [
    'Hungarian syllables',
    `LANG hu_HU; ${C}; COMPOUNDWORDMAX 2; COMPOUNDSYLLABLE 4 aeiou`,
    'tej/C; alma/C',
    'tejtejalma almaalma',
    'almatejalma',
  ],
];

describe('a Hunspell dictionary', () => {
  for (const [name, affixes, entries, right, wrong] of CASES) {
    it(`honours ${name}`, () => {
      const dictionary = dictionaryOf(affixes, entries);
      const accepted = `${right} ${wrong}`.split(' ').filter((it) => dictionary.lookUp(fold(it)));
      expect(accepted).to.deep.equal(right.split(' '));
    });
  }

  it('spells a key as the dictionary does', () => {
    expect(dictionaryOf(C, 'Fuß/C; ball/C').lookUp('fussball')).to.deep.equal({
      spelling: 'Fußball',
      stems: ['fuss', 'ball'],
      affixes: 0,
      isHidden: false,
    });
  });

  it('cuts compounds as trying every cut does', () => {
    const letters = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength });
    const stem = fc.tuple(letters(3), fc.subarray([...'BME'], { minLength: 1 }));
    holds(
      fc.property(fc.array(stem, { minLength: 1 }), letters(9), (stems, word) => {
        const has = (part: string, flag = '') =>
          stems.some(([own, flags]) => own === part && flags.join('').includes(flag));
        const cuts = (rest: string, flag: string): boolean =>
          [...rest].some((_, at) => {
            const [left, right] = [rest.slice(0, at), rest.slice(at)];
            return has(left, flag) && (has(right, 'E') || cuts(right, 'M'));
          });
        const dictionary = dictionaryOf(
          'COMPOUNDMIN 1; COMPOUNDBEGIN B; COMPOUNDMIDDLE M; COMPOUNDEND E',
          stems.map(([own, flags]) => `${own}/${flags.join('')}`).join('; '),
        );
        expect(dictionary.lookUp(word) !== undefined).to.equal(has(word) || cuts(word, 'B'));
      }),
    );
  });

  it('answers where the ways to cut a word are countless', () => {
    const dictionary = dictionaryOf(
      `${C}; COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE C*C*C*; CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN a aaa a`,
      'a/C; aa/C; aaa/C',
    );
    expect(dictionary.lookUp(`${'a'.repeat(90)}b`)).to.equal(undefined);
    expect(dictionary.lookUp('a'.repeat(90))?.spelling).to.equal('a'.repeat(90));
  });
});
