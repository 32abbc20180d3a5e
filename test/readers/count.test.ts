import { expect } from 'chai';
import fc from 'fast-check';
import { dotsGroupThousands, MAX_COUNT, parseCount } from '../../src/readers/shared/counts.js';
import { holds } from '../support/property.js';

describe('parseCount', () => {
  it('reads back any count as any locale groups it', () => {
    const formats = ['en', 'en-IN', 'de', 'de-CH', 'fr', 'ru'].map(
      (tag) => new Intl.NumberFormat(tag),
    );
    holds(
      fc.property(fc.oneof(fc.nat(99_999), fc.maxSafeNat()), (count) => {
        for (const format of formats) {
          const dotsGroup = format.resolvedOptions().locale === 'de';
          expect(parseCount(format.format(count), dotsGroup)).to.equal(count);
        }
      }),
    );
  });

  it('reads whole numbers that a spreadsheet has formatted', () => {
    const counts = ['12.0', '1,200.00', '1.2E+10', ' 7 '].map((text) => parseCount(text));
    expect(counts).to.deep.equal([12, 1200, 12e9, 7]);
  });

  it('saturates', () => {
    expect(parseCount('9007199254740993')).to.equal(MAX_COUNT);
    expect(parseCount('9'.repeat(400))).to.equal(MAX_COUNT);
  });

  it('takes nothing that is not plainly a count', () => {
    for (const text of ['', '-3', '0.5', '1.234', '1.000', 'NaN', '0x10', '12 cats']) {
      expect(parseCount(text), text).to.equal(undefined);
    }
  });

  it('learns from other counts that dots separate thousands', () => {
    expect(dotsGroupThousands(['1.234.567', '1.234'])).to.equal(true);
    expect(dotsGroupThousands(['1.234', '0.5'])).to.equal(false);
  });
});
