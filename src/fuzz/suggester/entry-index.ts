import { Block, type TermPostings, type Visitor } from './block.js';

/**
 * Numbered entries and their terms. A block never changes. New entries go into a new block, which
 * is merged with any that are at most twice its size, so there are only about log n blocks.
 */
export class EntryIndex {
  /** In the order in which they were added. */
  readonly ids = new Map<string, number>();
  /** By id. */
  readonly values: string[] = [];
  /** By id. */
  readonly subScores: number[] = [];
  /** 1 at the id of each entry that has not been removed. */
  live = new Uint8Array(16);

  #blocks: Block[] = [];
  #pending: TermPostings = new Map();
  #pendingSize = 0;
  /** Ids that blocks still mention, and which therefore cannot be used again yet. */
  #removed: number[] = [];
  #free: number[] = [];

  add(value: string, terms: readonly string[], subScore: number): void {
    const id = this.#free.pop() ?? this.values.length;
    if (id === this.live.length) {
      const grown = new Uint8Array(2 * id);
      grown.set(this.live);
      this.live = grown;
    }
    this.ids.set(value, id);
    this.values[id] = value;
    this.subScores[id] = subScore;
    this.live[id] = 1;
    terms.forEach((term, position) => this.#post(term, id, position));
  }

  remove(value: string): boolean {
    const id = this.ids.get(value);
    if (id === undefined) return false;
    this.ids.delete(value);
    this.values[id] = '';
    this.live[id] = 0;
    if (this.#removed.push(id) > this.ids.size) this.#compact();
    return true;
  }

  /** Indexes what was added since the last search. */
  flush(): void {
    if (this.#pendingSize === 0) return;
    while ((this.#blocks.at(-1)?.size ?? Infinity) <= 2 * this.#pendingSize)
      this.#reopen(this.#blocks.pop()!);
    this.#seal();
  }

  /** The postings may include removed entries. */
  search(prefix: string, typos: number, visit: Visitor): void {
    this.flush();
    for (const block of this.#blocks) block.search(prefix, typos, visit);
  }

  #post(term: string, id: number, position: number): void {
    const list = this.#pending.get(term);
    if (list) list.push(id, position);
    else this.#pending.set(term, [id, position]);
    this.#pendingSize++;
  }

  #seal(): void {
    if (this.#pendingSize > 0) this.#blocks.push(new Block(this.#pending));
    this.#pending = new Map();
    this.#pendingSize = 0;
  }

  #reopen(block: Block): void {
    block.forEach((term, id, position) => {
      if (this.live[id] === 1) this.#post(term, id, position);
    });
  }

  #compact(): void {
    this.#seal();
    for (const block of this.#blocks.splice(0)) this.#reopen(block);
    this.#seal();
    for (const id of this.#removed.splice(0)) this.#free.push(id);
  }
}
