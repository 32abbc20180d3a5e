import { compareText } from '../../common/collections.js';
import type { TermMapping } from '../mapping/term-mapping.js';
import type { EntryIndex } from './entry-index.js';
import type { SuggesterWeights } from './settings.js';

export interface ScoredEntry {
  id: number;
  score: number;
}

/**
 * Scores the entries that a query hits with an exact number of typos. Reused between searches.
 *
 * A search runs a round for 0 typos, then one for 1, and so on, until it has enough entries. In a
 * round, each query term adds three parts to each entry that it hits: proximity (both terms come
 * early), sequence (it continues a run of matched terms) and rarity (few entries have it).
 *
 * Among `New York`, `York` and `Newark`, the query `new yo` hits two entries with each term, so
 * rarity is 1 + ln(3/2) = 1.41. `New York` gets 1 + 0.5 + 1.41 for `new`, and 0.9 + 1 + 1.41 for
 * `yo`, 6.21 in all. `Newark` gets only the first, 2.91. The query `yerk` hits nothing in the first
 * round, and finds `York` and `New York` in the second.
 */
export class Round {
  readonly #index: EntryIndex;
  readonly #mapping: TermMapping;
  readonly #weights: SuggesterWeights;
  /** `tpFromTermIdx`, as far as it has been needed. */
  readonly #proximities: number[] = [];

  // By id. Term indexes are stored plus one, so that 0 says that there is no hit.
  #lowest = new Int32Array(0);
  #runStarts = new Int32Array(0);
  #runEnds = new Int32Array(0);
  #scores = new Float64Array(0);

  // Lists of ids: those that the current term hits, and those that any has.
  #termHits = new Int32Array(0);
  #termHitCount = 0;
  #hits = new Int32Array(0);
  #hitCount = 0;

  constructor(index: EntryIndex, mapping: TermMapping, weights: SuggesterWeights) {
    this.#index = index;
    this.#mapping = mapping;
    this.#weights = weights;
  }

  /** The best entries that are not among `listed`, best first. */
  run(
    terms: readonly string[],
    typos: number,
    limit: number,
    listed: ReadonlySet<number>,
  ): ScoredEntry[] {
    this.#reset();
    terms.forEach((term, termIndex) => {
      if (typos >= [...term].length) return;
      this.#index.search(term, typos, this.#collect);
      this.#score(termIndex, terms.length);
    });
    return this.#best(limit, listed);
  }

  #reset(): void {
    const { length } = this.#index.live;
    if (this.#scores.length < length) {
      this.#lowest = new Int32Array(length);
      this.#runStarts = new Int32Array(length);
      this.#runEnds = new Int32Array(length);
      this.#scores = new Float64Array(length);
      this.#termHits = new Int32Array(length);
      this.#hits = new Int32Array(length);
    } else {
      for (let i = 0; i < this.#hitCount; i++) this.#runEnds[this.#hits[i]] = 0;
      // Left over only if the user's mapping threw in the middle of a search.
      for (let i = 0; i < this.#termHitCount; i++) this.#lowest[this.#termHits[i]] = 0;
    }
    this.#hitCount = this.#termHitCount = 0;
  }

  readonly #collect = (postings: Int32Array, start: number, end: number): void => {
    const { live } = this.#index;
    const lowest = this.#lowest;
    const termHits = this.#termHits;
    let count = this.#termHitCount;
    for (let i = start; i < end; i += 2) {
      const id = postings[i];
      const place = postings[i + 1] + 1;
      if (lowest[id] !== 0) lowest[id] = Math.min(lowest[id], place);
      else if (live[id] === 1) {
        lowest[id] = place;
        termHits[count++] = id;
      }
    }
    this.#termHitCount = count;
  };

  #proximity(termIndex: number): number {
    const known = this.#proximities;
    while (known.length <= termIndex) known.push(this.#mapping.tpFromTermIdx(known.length));
    return known[termIndex];
  }

  #score(termIndex: number, termCount: number): void {
    const { proximity, sequence, idf } = this.#weights;
    const count = this.#termHitCount;
    const nearness = proximity * this.#proximity(termIndex);
    const rarity = idf * (1 + Math.log(this.#index.ids.size / count));
    const termHits = this.#termHits;
    const lowest = this.#lowest;
    const starts = this.#runStarts;
    const ends = this.#runEnds;
    const scores = this.#scores;
    for (let i = 0; i < count; i++) {
      const id = termHits[i];
      const place = lowest[id];
      const isFirst = ends[id] === 0;
      if (isFirst) this.#hits[this.#hitCount++] = id;
      const start = isFirst || place !== ends[id] + 1 ? place : starts[id];
      const gain =
        nearness * this.#proximity(start - 1) +
        (sequence * (place - start + 1)) / termCount +
        rarity;
      scores[id] = isFirst ? gain : scores[id] + gain;
      starts[id] = start;
      ends[id] = place;
      lowest[id] = 0;
    }
    this.#termHitCount = 0;
  }

  /**
   * Whenever twice the limit has gathered, the worse half is dropped. Later entries must beat the
   * worst that was kept.
   */
  #best(limit: number, listed: ReadonlySet<number>): ScoredEntry[] {
    const { values, subScores } = this.#index;
    const scores = this.#scores;
    const hits = this.#hits;
    const order = (a: number, b: number): number =>
      scores[b] - scores[a] || subScores[b] - subScores[a] || compareText(values[a], values[b]);
    const kept: number[] = [];
    let worstKept = -1;
    let worstScore = -Infinity;
    for (let i = 0; i < this.#hitCount; i++) {
      const id = hits[i];
      if (scores[id] < worstScore || (worstKept >= 0 && order(id, worstKept) > 0) || listed.has(id))
        continue;
      if (kept.push(id) < 2 * limit) continue;
      kept.sort(order).length = limit;
      worstKept = kept[limit - 1];
      worstScore = scores[worstKept];
    }
    return kept
      .sort(order)
      .slice(0, limit)
      .map((id) => ({ id, score: scores[id] }));
  }
}
