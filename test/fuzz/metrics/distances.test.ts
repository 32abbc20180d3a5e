import { expect } from 'chai';
import fc from 'fast-check';
import { MAX_TEXT_LENGTH } from '../../../src/common/limits.js';
import {
  commonLength,
  damerau,
  levenshtein,
  optimalAlignment,
} from '../../../src/fuzz/metrics/distances.js';
import { failsWith } from '../../support/failure.js';
import { holds } from '../../support/property.js';
import { plainCommonLength, plainEdits } from './plain.js';

const text = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'b', 'c', 'ж', '🐙'), maxLength, size: 'max' });

describe('distances', () => {
  for (const [maxLength, runs] of [
    [7, 2000],
    [110, 150],
  ]) {
    it(`equal the textbook tables on up to ${maxLength} code points`, () => {
      holds(
        fc.property(text(maxLength), text(maxLength), (a, b) => {
          expect(levenshtein(a, b)).to.equal(plainEdits(a, b, 'none'));
          expect(optimalAlignment(a, b)).to.equal(plainEdits(a, b, 'neighbours'));
          expect(damerau(a, b)).to.equal(plainEdits(a, b, 'free'));
          expect(commonLength(a, b)).to.equal(plainCommonLength([...a], [...b]));
        }),
        runs,
      );
    });
  }

  it('count an astral character once', () => {
    expect(levenshtein('a🐙', 'ab')).to.equal(1);
  });

  it('see a swap across two machine words', () => {
    expect(optimalAlignment(`${'x'.repeat(31)}aby`, `${'x'.repeat(31)}bay`)).to.equal(1);
  });

  it('compare numbered tokens', () => {
    expect(damerau([2, 0], [0, 70_000, 2])).to.equal(2);
  });

  it('refuse a string past the limit', () =>
    failsWith(() => levenshtein('a', 'a'.repeat(MAX_TEXT_LENGTH + 1)), 'LIMIT_EXCEEDED'));
});
