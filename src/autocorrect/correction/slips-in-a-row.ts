import { sum } from '../../common/collections.js';
import { mapInSteps, type Steps } from '../../common/steps.js';
import { fitsIn, type NeighbourReading } from '../context/context.js';
import { rank, type Ranked } from '../ranking/rank.js';
import type { SpellingIndex } from '../spelling-index.js';
import type { Case } from './judgement.js';
import type { Sentences } from './sentences.js';

/** The likeliest readings that are kept. Set by judgement, to bound the work. */
const MOST_READINGS = 4;

/** Far to near, so that a split leaves the nearer places where they are. */
const STEPS = [-2, 2, -1, 1];

/** The reading with other words in place of the neighbour that is so many steps away. */
function rereadAs(
  reading: NeighbourReading,
  step: number,
  { candidate, chance }: Ranked,
): NeighbourReading {
  const [before, after] = [[...reading.before], [...reading.after]];
  if (step < 0) before.splice(step, 1, ...candidate.key.split(' '));
  else after.splice(step - 1, 1, ...candidate.key.split(' '));
  return { before: before.slice(-2), after: after.slice(0, 2), chance: reading.chance * chance };
}

/**
 * Weighs words again beside what their misspelt neighbours may stand for. In `wite hous`, neither
 * word says anything as typed, but `white` and `house` speak for each other.
 */
export function* refitBesideSlips(
  index: SpellingIndex,
  sentences: Sentences,
  cases: Case[],
  slips: Case[],
): Steps<void> {
  const slipAt = new Map(slips.map(({ suspect, typed }) => [suspect.place, typed]));
  const beside = cases.filter(({ suspect }) =>
    STEPS.some((step) => slipAt.has(suspect.place + step)),
  );
  const slots = yield* mapInSteps(beside, ({ suspect: { place }, typed }) => {
    const neighbours = sentences.neighboursOf(place);
    let readings = [{ ...neighbours, chance: 1 }];
    let slipNeighbours = 0;
    for (const step of STEPS) {
      const slip = slipAt.get(place + step);
      const neighbour = step < 0 ? neighbours.before.at(step) : neighbours.after[step - 1];
      // The slip may lie beyond the end of the sentence.
      if (!slip || neighbour !== slip.key) continue;
      const meant = rank(slip).ranked.slice(0, MOST_READINGS);
      const slipChance = sum(meant, ({ chance }) => chance);
      if (Math.abs(step) === 1) slipNeighbours += slipChance;
      readings = readings
        .flatMap((reading) => [
          { ...reading, chance: reading.chance * (1 - slipChance) },
          ...meant.map((each) => rereadAs(reading, step, each)),
        ])
        .sort((a, b) => b.chance - a.chance)
        .slice(0, MOST_READINGS);
    }
    return { readings, keys: [...typed.setting.fits.keys()], slipNeighbours };
  });
  (yield* fitsIn(index, slots)).forEach((fits, at) => {
    const { setting } = beside[at].typed;
    setting.fits = fits;
    setting.unknownNeighbours = Math.max(0, setting.unknownNeighbours - slots[at].slipNeighbours);
  });
}
