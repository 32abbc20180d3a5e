const FIELDS = 3;

/** At this size the table takes 400 MB, and holds the pairs of a few hundred million words. */
const MOST_SLOTS = 1 << 25;

/** Counts pairs of word numbers in one open-addressed array, at a tenth of a Map's memory. */
export class PairCounts {
  /** Once it is full, new pairs go uncounted. */
  isFull = false;
  #slots = new Uint32Array(1024 * FIELDS);
  #size = 0;

  get(first: number, second: number): number {
    return this.#slots[this.#placeOf(first, second) + 2];
  }

  add(first: number, second: number, count: number): void {
    const slots = this.#slots;
    const at = this.#placeOf(first, second);
    const isNew = slots[at + 2] === 0;
    if (isNew && this.isFull) return;
    slots[at] = first;
    slots[at + 1] = second;
    slots[at + 2] = Math.min(0xffffffff, slots[at + 2] + Math.ceil(count));
    if (isNew && ++this.#size * 2 * FIELDS > slots.length) this.#grow();
  }

  #placeOf(first: number, second: number): number {
    const slots = this.#slots;
    const mask = slots.length / FIELDS - 1;
    const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const at = (slot & mask) * FIELDS;
      if (slots[at + 2] === 0 || (slots[at] === first && slots[at + 1] === second)) return at;
    }
  }

  #grow(): void {
    const old = this.#slots;
    this.isFull = old.length >= MOST_SLOTS * FIELDS;
    if (this.isFull) return;
    this.#slots = new Uint32Array(2 * old.length);
    this.#size = 0;
    for (let at = 0; at < old.length; at += FIELDS) {
      if (old[at + 2] > 0) this.add(old[at], old[at + 1], old[at + 2]);
    }
  }
}
