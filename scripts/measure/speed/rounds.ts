import { DictoSaurusError } from '../../../src/common/errors.js';

export const ROUNDS = 9;
const WARM_UP_ROUNDS = 3;

/** Measures a batch of its own items, which `share` cuts from the whole set. */
export type Contestant = (share: <Item>(items: Item[]) => Item[]) => Promise<number>;

/**
 * Each contestant's figure in each timed round. They take turns, so that the machine's noise falls
 * on all alike, and every round has new items, so that a cache of results would gain nothing.
 */
export async function interleave(contestants: Contestant[]): Promise<number[][]> {
  const batches = WARM_UP_ROUNDS + ROUNDS;
  const figures = contestants.map((): number[] => []);
  for (let round = 0; round < batches; round++) {
    const share = <Item>(items: Item[]): Item[] => {
      if (items.length < batches)
        throw new DictoSaurusError('INVALID_ARGUMENT', `Give at least ${batches} distinct words.`);
      return items.filter((_, at) => at % batches === round);
    };
    for (let turn = 0; turn < contestants.length; turn++) {
      const at = (round + turn) % contestants.length;
      const figure = await contestants[at](share);
      if (round >= WARM_UP_ROUNDS) figures[at].push(figure);
    }
  }
  return figures;
}
