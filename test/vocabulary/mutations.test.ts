import { expect } from 'chai';
import { FORMATS } from '../../src/readers/format-names.js';
import { CappedImporter } from './mutations/capped-importer.js';
import { type Case, mutation, stretched, unchanged } from './mutations/cases.js';
import { SAMPLES } from './mutations/samples.js';
import { SLOW_STRETCHES, STRETCHES } from './mutations/stretches.js';

/** `DICTOSAURUS_MUTATIONS=2000-5000` tries those seeds, and the slow cases too. */
const SEEDS = process.env.DICTOSAURUS_MUTATIONS;
const [firstSeed, endSeed] = (SEEDS ?? '0-105').split('-').map(Number);

describe('importing damaged files @slow', function () {
  this.timeout(0);
  const importer = new CappedImporter();
  after(() => importer.stop());

  async function outcomeOf(given: Case) {
    const { outcome, fault } = await importer.run(given);
    if (fault) expect.fail(`${given.label}: ${fault}`);
    return outcome;
  }

  it('starts from valid samples of every format', async () => {
    expect(Object.values(SAMPLES).map(({ options }) => options?.format)).to.include.members([
      ...FORMATS,
    ]);
    for (const name in SAMPLES) expect(await outcomeOf(unchanged(name)), name).to.equal('imported');
  });

  it('imports each mutation, or refuses it and changes nothing', async () => {
    const outcomes = new Set();
    for (let seed = firstSeed; seed < endSeed; seed++)
      outcomes.add(await outcomeOf(mutation(seed)));
    expect([...outcomes]).to.include.members(['imported', 'FILE_INVALID']);
  });

  it('neither hangs nor crashes on one long line', async () => {
    for (const stretch of SEEDS ? [...STRETCHES, ...SLOW_STRETCHES] : STRETCHES) {
      expect(await outcomeOf(stretched(stretch))).to.be.oneOf(['imported', 'LIMIT_EXCEEDED']);
    }
  });
});
