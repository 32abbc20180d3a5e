import { expect } from 'chai';
import { KINDS } from '../../scripts/measure/soak/rounds.js';
import { soak } from '../../scripts/measure/soak/soak.js';

describe('a process that is killed @slow', () => {
  it('loses nothing that it acknowledged, and leaves every file whole', async () => {
    const outcomes = [...(await soak(KINDS, 2 * KINDS.length)).values()].flat();
    expect(outcomes.flatMap(({ failure }) => failure ?? [])).to.deep.equal([]);
    expect(outcomes.some(({ isInside }) => isInside)).to.be.true;
  });

  it('is caught if it acknowledges too soon', async () => {
    const [outcomes] = (await soak(['edit, acknowledged first'], 8)).values();
    expect(outcomes.map(({ failure }) => failure).join()).to.match(/acknowledged/);
  });
});
