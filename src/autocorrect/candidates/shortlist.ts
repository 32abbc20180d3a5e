/** The cheapest few of the candidates offered to it, in order, each once. */
export class Shortlist {
  readonly candidates: Int32Array;
  /** A number that the caller keeps with each candidate. */
  readonly notes: Int32Array;
  size = 0;
  /** What a candidate must cost less than to be kept. */
  bar = Infinity;
  readonly costs: Float64Array;
  #room = 0;
  #margin = 0;

  constructor(capacity: number) {
    this.candidates = new Int32Array(capacity);
    this.notes = new Int32Array(capacity);
    this.costs = new Float64Array(capacity);
  }

  /** It will keep at most `room` that cost less than `bar`, and none `margin` above the cheapest. */
  reset(room: number, margin: number, bar: number): void {
    this.#room = room;
    this.#margin = margin;
    this.size = 0;
    this.bar = bar;
  }

  has(candidate: number): boolean {
    for (let i = 0; i < this.size; i++) if (this.candidates[i] === candidate) return true;
    return false;
  }

  /** The first offer of a candidate is the one that counts. */
  offer(candidate: number, cost: number, note: number): void {
    if (cost >= this.bar || this.has(candidate)) return;
    const { candidates, notes } = this;
    const costs = this.costs;
    let at = this.size < this.#room ? this.size++ : this.size - 1;
    for (; at > 0 && costs[at - 1] > cost; at--) {
      candidates[at] = candidates[at - 1];
      notes[at] = notes[at - 1];
      costs[at] = costs[at - 1];
    }
    candidates[at] = candidate;
    notes[at] = note;
    costs[at] = cost;
    this.bar = Math.min(this.bar, costs[0] + this.#margin);
    while (costs[this.size - 1] >= this.bar) this.size--;
    if (this.size === this.#room) this.bar = costs[this.size - 1];
  }
}
