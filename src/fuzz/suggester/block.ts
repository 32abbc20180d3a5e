/** For each term, its postings: an entry's id, then the term's index in that entry, and so on. */
export type TermPostings = Map<string, number[]>;

/** Is given the postings from `start` up to `end`, as pairs. */
export type Visitor = (postings: Int32Array, start: number, end: number) => void;

/** Sorted terms with their postings end to end, so that a prefix is one stretch of memory. */
export class Block {
  readonly #terms: string[];
  readonly #starts: Int32Array;
  readonly #postings: Int32Array;

  constructor(postings: TermPostings) {
    this.#terms = [...postings.keys()].sort();
    const lists = this.#terms.map((term) => postings.get(term)!);
    const starts = (this.#starts = new Int32Array(lists.length + 1));
    lists.forEach((list, at) => (starts[at + 1] = starts[at] + list.length));
    this.#postings = new Int32Array(starts[lists.length]);
    lists.forEach((list, at) => this.#postings.set(list, starts[at]));
  }

  get size(): number {
    return this.#postings.length / 2;
  }

  forEach(visit: (term: string, id: number, position: number) => void): void {
    this.#terms.forEach((term, at) => {
      for (let i = this.#starts[at]; i < this.#starts[at + 1]; i += 2)
        visit(term, this.#postings[i], this.#postings[i + 1]);
    });
  }

  /** Visits the terms that begin with a prefix in which exactly `typos` code points are replaced. */
  search(prefix: string, typos: number, visit: Visitor): void {
    const terms = this.#terms;
    const wanted = [...prefix];
    // The terms from `low` up to `high` all begin with `path`, which stands for `depth` code points.
    const walk = (low: number, high: number, path: string, depth: number, left: number): void => {
      if (left === 0) {
        const whole = path + wanted.slice(depth).join('');
        const start = this.#firstFrom(whole, low, high);
        const end = this.#firstWithout(whole, start, high);
        if (start < end) visit(this.#postings, this.#starts[start], this.#starts[end]);
      } else if (left <= wanted.length - depth) {
        let start = terms[low] === path ? low + 1 : low;
        while (start < high) {
          const next = String.fromCodePoint(terms[start].codePointAt(path.length)!);
          const end = this.#firstWithout(path + next, start + 1, high);
          walk(start, end, path + next, depth + 1, next === wanted[depth] ? left : left - 1);
          start = end;
        }
      }
    };
    walk(0, terms.length, '', 0, typos);
  }

  #firstFrom(term: string, low: number, high: number): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#terms[middle] < term) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #firstWithout(prefix: string, low: number, high: number): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#terms[middle].startsWith(prefix)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
