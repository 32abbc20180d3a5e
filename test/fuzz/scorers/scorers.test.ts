import { expect } from 'chai';
import fc from 'fast-check';
import * as fuzz from '../../../src/fuzz/index.js';
import { MAX_TEXT_LENGTH } from '../../../src/common/limits.js';
import { Pattern } from '../../../src/fuzz/metrics/pattern.js';
import { Points } from '../../../src/fuzz/metrics/points.js';
import { bestCombedWindow, bestWindow } from '../../../src/fuzz/metrics/windows.js';
import { failsWith } from '../../support/failure.js';
import { holds } from '../../support/property.js';
import { clean, phrase, PLAIN, round, slide } from './plain.js';

describe('scorers', () => {
  for (const [name, [measure, cleaning = (text: string) => text]] of Object.entries(PLAIN)) {
    it(`${name} follows its definition`, () => {
      const scorer = (fuzz as any)[name];
      for (const [length, runs] of [
        [8, 300],
        [70, 15],
      ]) {
        holds(
          fc.property(phrase(length), phrase(length), (a, b) => {
            expect(scorer(a, b)).to.equal(round(measure(cleaning(a), cleaning(b))));
            expect(scorer(a, b, { fullProcess: false })).to.equal(round(measure(a, b)));
          }),
          runs,
        );
      }
    });
  }

  it("give TheFuzz's numbers", () => {
    const names = Object.keys(PLAIN).filter((name) => !/balanced|quickRatioUnicode/.test(name));
    const scores = (a: string, b: string) => names.map((name) => (fuzz as any)[name](a, b));
    expect(scores('', '')).to.eql([100, 100, 100, 100, 0, 0, 0, 0, 0]);
    expect(scores('mill ΟΔΟΣ #7 café', 'mll ΟΔΟΣ #7')).to.eql([
      79, 91, 80, 90, 80, 100, 81, 81, 86,
    ]);
    expect(fuzz.partialRatio('abcd', 'cdxxxx')).to.equal(67);
    expect(fuzz.weightedRatio('goolge', 'bing')).to.equal(36);
    expect(fuzz.tokenSortRatio('кот дом', 'дом кот')).to.equal(100);
    expect(fuzz.ratio(null, '')).to.equal(0);
  });

  it('round as Python does', () => {
    expect(fuzz.ratio('aaaaabbb', 'aaaaaccc')).to.equal(62);
    expect(fuzz.ratio('a'.repeat(40), 'a'.repeat(23) + 'b'.repeat(17))).to.equal(57);
  });

  it('clean as they are told', () => {
    expect(fuzz.ratio('Oak!', 'oak', { fullProcess: true })).to.equal(100);
    expect(fuzz.quickRatio('café', 'caf')).to.equal(100);
    expect(fuzz.quickRatio('café', 'caf', { forceAscii: false })).to.equal(86);
  });

  it('find the best window by combing as by sliding', () => {
    const text = (minLength: number, maxLength: number) =>
      fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength, maxLength, size: 'max' });
    const points = (value: string) => new Points().read('text', value);
    holds(
      fc.property(text(1, 8), text(8, 20), (a, b) => {
        expect(bestCombedWindow(points(a), points(b))).to.equal(slide(a, b));
      }),
    );
    const pattern = new Pattern();
    holds(
      fc.property(text(65, 300), text(300, 600), (a, b) => {
        expect(bestWindow(points(a), pattern.use(points(a)), points(b), 0)).to.equal(
          bestCombedWindow(points(a), points(b)),
        );
      }),
      40,
    );
  });

  it('take strings up to the limit, and refuse others', async () => {
    const longest = `${'b '.repeat(MAX_TEXT_LENGTH / 2 - 2)}oaks`;
    expect(fuzz.tokenSetRatio('oaks', longest)).to.equal(100);
    await failsWith(() => fuzz.ratio('a', `${longest}!`), 'LIMIT_EXCEEDED', /second string/);
    await failsWith(() => fuzz.ratio(7 as any, 'a'), 'INVALID_ARGUMENT', /first string/);
  });
});

describe('processors', () => {
  it('fullProcess cleans a character at a time', () => {
    expect(fuzz.fullProcess(' İ_ΟΣ,  é ')).to.equal('i οσ   é');
    expect(fuzz.asciiOnly('éЖ')).to.equal('Ж');
    holds(
      fc.property(fc.string({ unit: 'binary' }), phrase(8), fc.boolean(), (a, b, forceAscii) => {
        expect(fuzz.fullProcess(a + b, { forceAscii })).to.equal(clean(a + b, forceAscii));
      }),
    );
  });

  it('unicodeProcess keeps letters of their own, however they are encoded', () => {
    for (const form of ['NFC', 'NFD'])
      expect(fuzz.unicodeProcess('МОЙ Київ ўсё ќе за\u0301мок'.normalize(form))).to.equal(
        'мой київ ўсе ќе замок',
      );
    expect(fuzz.balancedRatio('мой', 'мои')).to.be.below(100);
  });

  it('unicodeProcess folds accents, and keeps the marks that are vowels', () => {
    expect(fuzz.unicodeProcess(' Crème--BRÛ\u00adLE\u0301E, Łódź Straße ')).to.equal(
      'creme brulee lodz strasse',
    );
    expect(fuzz.unicodeProcess('किला, がっこう')).to.equal('किला がっこう');
    expect(fuzz.balancedRatio('किला', 'काली')).to.be.below(100);
  });
});
