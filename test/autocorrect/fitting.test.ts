import { expect } from 'chai';
import { seeded } from '../../scripts/random.js';
import { fit } from '../../scripts/ranker/softmax.js';

const WEIGHTS = [1.5, -0.8, 0];

/** The best option after Gumbel noise is a draw from the softmax. */
function drawChoices(count: number) {
  const random = seeded('choices');
  return Array.from({ length: count }, () => {
    const options = Array.from({ length: 4 }, () => ({
      features: [0, 1, 2],
      values: WEIGHTS.map(() => 4 * random() - 2),
    }));
    const points = options.map(({ values }) =>
      values.reduce((sum, value, at) => sum + value * WEIGHTS[at], -Math.log(-Math.log(random()))),
    );
    return { options, chosen: points.indexOf(Math.max(...points)), weight: 1 };
  });
}

describe('fitting the ranker', () => {
  const choices = drawChoices(4000);

  it('recovers known weights, and finds an idle feature worthless', () => {
    const { weights, worths } = fit(choices, [0, 0, 0], () => true);
    WEIGHTS.forEach((weight, at) => expect(weights[at]).to.be.closeTo(weight, 0.1));
    expect(worths[1]).to.be.above(100);
    expect(worths[2]).to.be.below(5);
  });

  it('moves only the free weights', () => {
    const { weights } = fit(choices, [1.5, 0, 0], (feature) => feature > 0);
    expect(weights[0]).to.equal(1.5);
    expect(weights[1]).to.be.closeTo(-0.8, 0.1);
  });
});
