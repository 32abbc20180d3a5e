import { expect } from 'chai';
import fc from 'fast-check';
import { getSuggestions, matches } from '../../src/fuzz/similarity/get-suggestions.js';
import { kGrams } from '../../src/fuzz/similarity/k-grams.js';
import * as measures from '../../src/fuzz/similarity/similarities.js';
import { failsWith } from '../support/failure.js';
import { holds } from '../support/property.js';

const FACTORS = ['length', 'character', 'startsWith', 'jaccard', 'edit'].map(
  (name) => measures[`${name}Similarity`],
);

describe('getSuggestions', () => {
  const cases: [string, string, number[], number?][] = [
    ['bodrer', 'border', [1, 1, 0.9167, 0.4, 0.9167], 0.336],
    ['bodrer', 'boarder', [0.8458, 0.769, 0.75, 0.3636, 0.8462], 0.15],
    [' Speling ', 'SPELLING', [0.8665, 0.8665, 0.8571, 0.8889, 0.9333], 0.534],
    ['teh', 'the', [1, 1, 0.8333, 0.1429, 0.8333]],
    ['teh', 'tea', [1, 0.6667, 0.8333, 0.3333, 0.8333], 0.154],
    ['fone', 'phone', [0.7769, 0.5179, 0, 0.375, 0.7778]],
    ['noon', 'note', [1, 1, 0.75, 0.25, 0.75], 0.141],
    ['abc1', 'abc2', [1, 0.75, 0.875, 0.4286, 0.875], 0.246],
    ['кто', 'ктм', [1, 0.6667, 0.8333, 0.3333, 0.8333], 0.154],
    ['', '', [1, 1, 1, 1, 1], 1],
    ['', 'a', [0, 0, 0, 0, 0]],
  ];
  for (const [a, term, factors, similarity] of cases) {
    it(`scores "${a}" against "${term}"`, () => {
      expect(FACTORS.map((factor) => +factor(a, term).toFixed(4))).to.deep.equal(factors);
      expect(getSuggestions(a, [term])).to.deep.equal(similarity ? [{ term, similarity }] : []);
    });
  }

  it('has the measures that it is made of', () => {
    expect([...kGrams('Cats, a', 3)]).to.deep.equal(['$ca', 'ts$', 'cat', 'ats', '$a', 'a']);
    expect(measures.editDistance('c.a', 'ABC')).to.equal(2);
    expect(measures.termSimilarity('bodrer ', 'border')).to.be.closeTo((12 / 13) * 0.4, 1e-12);
    expect(matches('bodrer', new Set(['boarder', 'border']))).to.deep.equal(['border', 'boarder']);
  });

  it('agrees with multiplying the factors for every candidate', () => {
    const word = fc.string({ unit: fc.constantFrom(...'aabBя1 !😀'), maxLength: 6 });
    const options = fc.record({
      limit: fc.integer({ min: 1, max: 12 }),
      k: fc.integer({ min: 1, max: 4 }),
      greaterThan: fc.constantFrom(0, 0.1, 0.25, 0.6),
      roundTo: fc.nat(4),
    });
    const property = fc.property(word, fc.array(word, { size: 'medium' }), options, (a, all, o) => {
      const step = (b) => (product, factor) =>
        product > o.greaterThan ? product * factor(a, b, o.k) : product;
      const round = (value) => Math.round(value * 10 ** o.roundTo) / 10 ** o.roundTo;
      const expected = [...new Set(all)]
        .map((term) => ({ term, similarity: round(FACTORS.reduce(step(term), 1)) }))
        .filter(({ similarity }) => similarity > o.greaterThan)
        .sort((x, y) => y.similarity - x.similarity);
      expect(getSuggestions(a, all, o)).to.deep.equal(expected.slice(0, o.limit));
      for (const b of all) for (const factor of FACTORS) expect(factor(a, b)).to.be.within(0, 1);
    });
    holds(property);
  });

  it('refuses bad arguments', async () => {
    for (const name of ['limit', 'k', 'greaterThan', 'roundTo'])
      await failsWith(
        () => getSuggestions('a', [], { [name]: -1 }),
        'INVALID_ARGUMENT',
        RegExp(name),
      );
    await failsWith(() => getSuggestions('a', [1] as any), 'INVALID_ARGUMENT', /terms/);
    await failsWith(() => getSuggestions('a', ['b'.repeat(1e6)]), 'LIMIT_EXCEEDED');
  });
});
