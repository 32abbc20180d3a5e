import { expect } from 'chai';
import fc from 'fast-check';
import { Pattern } from '../../../src/fuzz/metrics/pattern.js';
import { Points } from '../../../src/fuzz/metrics/points.js';
import { holds } from '../../support/property.js';
import { plainCommonLength } from './plain.js';

describe('Pattern', () => {
  it('shares just as much as the longest common subsequence', () => {
    const pattern = new Pattern();
    const run = fc.array(fc.integer({ min: 1, max: 5 }), { maxLength: 70, size: 'max' });
    holds(
      fc.property(run, run, run, (head, middle, tail) => {
        const [a, b] = [
          [...head, ...middle],
          [...middle, ...tail],
        ];
        for (const [x, y] of [
          [a, b],
          [b, a],
          [head, tail],
        ]) {
          const common = plainCommonLength(x, y);
          pattern.use(new Points().read('x', x));
          expect(pattern.sharesAtLeast(Int32Array.from(y), common)).to.be.true;
          expect(pattern.sharesAtLeast(Int32Array.from(y), common + 1)).to.be.false;
        }
      }),
    );
  });
});
