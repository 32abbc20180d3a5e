import { compareText, roundScore } from '../../common/collections.js';
import type { Scored } from '../../repository/types.js';
import type { Lexicon } from './lexicon.js';
import { COST_SCALE, hiddenFlags } from './segment.js';
import { MAX_SEGMENT_SIZE } from './signature-table.js';

const MAX_SEGMENTS = 16;
const PLACES = MAX_SEGMENTS * MAX_SEGMENT_SIZE;
const LENGTHS = 512;

/** The negative log frequency at which a score would reach 0, and the least that it may be. */
const RAREST = 40;
export const LEAST_COMMONNESS = 0.25;

/**
 * Keeps the commonest of the words offered to it, and among equals the shortest.
 * Cost, length, segment and id are packed into one number, so nothing is allocated for a word.
 */
export class CommonestWords {
  readonly #lexicon: Lexicon;
  readonly #limit: number;
  readonly #hidden: number;
  #ranks: number[] = [];
  #worstRank = Infinity;
  #worstCost = 0xffff;

  constructor(lexicon: Lexicon, limit: number, includeOffensive: boolean) {
    this.#lexicon = lexicon;
    this.#limit = limit;
    this.#hidden = hiddenFlags(includeOffensive);
  }

  /** Offers the ids from `start` up to `end`. `accept` is asked only about words that would be kept. */
  offer(segmentIndex: number, start: number, end: number, accept?: (id: number) => boolean): void {
    const { costs, flags, keys } = this.#lexicon.segments[segmentIndex];
    for (let id = start; id < end; id++) {
      if (costs[id] > this.#worstCost || (flags[id] & this.#hidden) !== 0) continue;
      const order = costs[id] * LENGTHS + Math.min(keys.lengthOf(id), LENGTHS - 1);
      const rank = order * PLACES + segmentIndex * MAX_SEGMENT_SIZE + id;
      if (rank > this.#worstRank || accept?.(id) === false) continue;
      if (this.#ranks.push(rank) >= 2 * this.#limit) this.#trim();
    }
  }

  results(): Scored[] {
    this.#trim();
    return this.#ranks
      .map((rank) => {
        const segment = this.#lexicon.segments[Math.floor((rank % PLACES) / MAX_SEGMENT_SIZE)];
        const id = rank % MAX_SEGMENT_SIZE;
        const commonness = Math.max(LEAST_COMMONNESS, 1 - segment.costs[id] / COST_SCALE / RAREST);
        return {
          order: Math.floor(rank / PLACES),
          term: segment.spellingsOf(id)[0],
          commonness,
          key: segment.keys.at(id),
        };
      })
      .sort((a, b) => a.order - b.order || compareText(a.key, b.key))
      .map(({ term, commonness }) => ({ term, score: roundScore(commonness) }));
  }

  #trim(): void {
    this.#ranks = this.#ranks.sort((a, b) => a - b).slice(0, this.#limit);
    if (this.#ranks.length < this.#limit) return;
    this.#worstRank = this.#ranks[this.#limit - 1];
    this.#worstCost = Math.floor(this.#worstRank / PLACES / LENGTHS);
  }
}
