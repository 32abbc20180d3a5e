import { expect } from 'chai';
import fc from 'fast-check';
import { DIMENSIONS, StemVectors } from '../../src/meaning/vectors.js';

describe('stem vectors', () => {
  it('finds the stems that a plain sum over their signs finds', () => {
    const size = 20;
    const length = size * DIMENSIONS;
    const components = fc.int8Array({ min: -7, max: 7, minLength: length, maxLength: length });
    fc.assert(
      fc.property(components, (all) => {
        const ids = Array.from({ length: size }, (_, id) => id);
        const vectors = new StemVectors(ids.map(String), all);
        const unit = vectors.at(0);
        const cosineOf = (id: number) =>
          unit.reduce((sum, each, i) => sum + (all[id * DIMENSIONS + i] > 0 ? each : -each), 0) *
          Math.sqrt(2 / Math.PI / DIMENSIONS);
        expect(vectors.roughlyNear(unit, 0.03)).to.eql(ids.filter((id) => cosineOf(id) >= 0.03));
      }),
      { seed: 1, numRuns: 20 },
    );
  });
});
