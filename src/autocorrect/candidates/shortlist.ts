/**
 * Keeps the few candidates with the lowest costs, in order, each once.
 *
 * With room for 2 and a margin of 5, a cost of 12 is kept and sets the cutoff to 17, so 18 is
 * refused. Then 10 fills the list and the cutoff falls to 12. After 11, the list holds 10 and 11.
 */
export class Shortlist {
  readonly candidates: Int32Array;
  /** A number that the caller keeps with each candidate. */
  readonly tags: Int32Array;
  size = 0;
  /** What a candidate must cost less than to be kept. */
  cutoff = Infinity;
  readonly costs: Float64Array;
  #room = 0;
  #margin = 0;

  constructor(capacity: number) {
    this.candidates = new Int32Array(capacity);
    this.tags = new Int32Array(capacity);
    this.costs = new Float64Array(capacity);
  }

  /** It will keep at most `room` that cost less than `cutoff`, and none `margin` above the cheapest. */
  reset(room: number, margin: number, cutoff: number): void {
    this.#room = room;
    this.#margin = margin;
    this.size = 0;
    this.cutoff = cutoff;
  }

  has(candidate: number): boolean {
    for (let i = 0; i < this.size; i++) if (this.candidates[i] === candidate) return true;
    return false;
  }

  /** The first offer of a candidate is the one that counts. */
  offer(candidate: number, cost: number, tag: number): void {
    if (cost >= this.cutoff || this.has(candidate)) return;
    const { candidates, tags } = this;
    const costs = this.costs;
    let at = this.size < this.#room ? this.size++ : this.size - 1;
    for (; at > 0 && costs[at - 1] > cost; at--) {
      candidates[at] = candidates[at - 1];
      tags[at] = tags[at - 1];
      costs[at] = costs[at - 1];
    }
    candidates[at] = candidate;
    tags[at] = tag;
    costs[at] = cost;
    this.cutoff = Math.min(this.cutoff, costs[0] + this.#margin);
    while (costs[this.size - 1] >= this.cutoff) this.size--;
    if (this.size === this.#room) this.cutoff = costs[this.size - 1];
  }
}
