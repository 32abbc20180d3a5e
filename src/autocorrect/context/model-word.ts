/*
 * A word's pairs and triples are listed in order of their other words' ids. An entry is a bit that
 * says which of the two it is, the gap from the last id, and the change from the last lift. A pair's
 * triples come straight after it. The first has id 0 and no gap, and holds the back-off.
 *
 * Numbers are exponential Golomb codes, and the order of a gap's code follows the gaps before it.
 * Common words have low ids, so most gaps are small, and an entry takes about 12 bits.
 */

/** The third id of an entry that is a pair. */
export const NO_THIRD = -1;

/** Four times the mean length in bits of recent gaps, at the start of a list or of a pair's triples. */
export const FIRST_SPREAD = 16;
export const orderAt = (spread: number): number => spread >> 2;
export const spreadAfter = (spread: number, gap: number): number =>
  (spread >> 1) + 2 * (32 - Math.clz32(gap));

/** The codes 0, 1, 2, 3 stand for 0, -1, 1, -2. */
const signed = (code: number): number => (code >>> 1) ^ -(code & 1);

/** Reads bits, the highest of each byte first. The bytes must end with four that are spare. */
export class BitReader {
  position: number;
  readonly #view: DataView;

  constructor(view: DataView, position: number) {
    this.#view = view;
    this.position = position;
  }

  /** From 1 to 25 bits. */
  bits(count: number): number {
    const { position } = this;
    this.position = position + count;
    return (this.#view.getInt32(position >>> 3) << (position & 7)) >>> (32 - count);
  }

  code(order: number): number {
    const { position } = this;
    const zeros = Math.clz32(this.#view.getInt32(position >>> 3) << (position & 7));
    this.position = position + zeros;
    return this.bits(zeros + order + 1) - (1 << order);
  }
}

/**
 * As a list is first read, it leaves a mark after every so many entries, from which a later search
 * goes on. A mark is the last entry's two ids, a position, and a byte for each lift and spread.
 */
const ENTRIES_A_MARK = 12;
const MARK_FIELDS = 4;
const NO_MARKS = new Int32Array();

/** A word of the trigram model. Its lifts are whole natural log units. */
export class ModelWord {
  /** From 1, commonest first. */
  readonly id: number;
  /** Its negative natural log frequency. */
  readonly rarity: number;
  /** The lift of any pair that opens with it and is not listed. */
  readonly backOff: number;
  readonly #reader: BitReader;
  readonly #start: number;
  readonly #end: number;
  #marks = NO_MARKS;
  #marked = 0;

  /** Its list is the reader's next `length` bits. */
  constructor(id: number, rarity: number, backOff: number, reader: BitReader, length: number) {
    this.id = id;
    this.rarity = rarity;
    this.backOff = backOff;
    this.#reader = reader;
    this.#start = reader.position;
    this.#end = reader.position + length;
  }

  /** The lift of the pair that it makes with a word, if that is listed. */
  pairLift(second: ModelWord): number | undefined {
    return this.#find(second.id, NO_THIRD);
  }

  tripleLift(second: ModelWord, third: ModelWord): number {
    const backOff = this.#find(second.id, 0);
    return backOff === undefined ? 0 : (this.#find(second.id, third.id) ?? backOff);
  }

  /** The lifts of its listed pairs, by their second ids. */
  pairLifts(): Map<number, number> {
    const lifts = new Map<number, number>();
    this.#readTo(2 ** 20, NO_THIRD, 0, lifts);
    return lifts;
  }

  #find(second: number, third: number): number | undefined {
    const marks = this.#marks;
    let low = 0;
    for (let high = this.#marked; low < high;) {
      const middle = (low + high) >>> 1;
      const at = middle * MARK_FIELDS;
      if ((marks[at] - second || marks[at + 1] - third) < 0) low = middle + 1;
      else high = middle;
    }
    return this.#readTo(second, third, low);
  }

  /** Reads on from the last of so many marks, until it meets or passes an entry. */
  #readTo(
    toSecond: number,
    toThird: number,
    passed: number,
    lifts?: Map<number, number>,
  ): number | undefined {
    const reader = this.#reader;
    const marks = this.#marks;
    const at = (passed - 1) * MARK_FIELDS;
    const state = passed > 0 ? marks[at + 3] : FIRST_SPREAD << 8;
    let second = passed > 0 ? marks[at] : 0;
    let third = passed > 0 ? marks[at + 1] : NO_THIRD;
    let pairLift = state >> 24;
    let tripleLift = (state << 8) >> 24;
    let pairSpread = (state >> 8) & 0xff;
    let tripleSpread = state & 0xff;
    let untilMark = passed === this.#marked ? ENTRIES_A_MARK : -1;
    reader.position = passed > 0 ? marks[at + 2] : this.#start;
    while (reader.position < this.#end) {
      if (reader.bits(1)) {
        const gap = reader.code(orderAt(pairSpread));
        second += gap + 1;
        third = NO_THIRD;
        pairSpread = spreadAfter(pairSpread, gap);
        pairLift += signed(reader.code(0));
        lifts?.set(second, pairLift);
      } else if (third === NO_THIRD) {
        third = 0;
        tripleSpread = FIRST_SPREAD;
        tripleLift = 0 - reader.code(0);
      } else {
        const gap = reader.code(orderAt(tripleSpread));
        third += gap + 1;
        tripleSpread = spreadAfter(tripleSpread, gap);
        tripleLift += signed(reader.code(0));
      }
      if (--untilMark === 0) {
        untilMark = ENTRIES_A_MARK;
        this.#mark(
          second,
          third,
          (pairLift << 24) | ((tripleLift & 0xff) << 16) | (pairSpread << 8) | tripleSpread,
        );
      }
      const order = second - toSecond || third - toThird;
      if (order === 0) return third === NO_THIRD ? pairLift : tripleLift;
      if (order > 0) break;
    }
    return undefined;
  }

  #mark(second: number, third: number, state: number): void {
    const at = this.#marked++ * MARK_FIELDS;
    if (at === this.#marks.length) {
      const grown = new Int32Array(4 * (at + MARK_FIELDS));
      grown.set(this.#marks);
      this.#marks = grown;
    }
    const marks = this.#marks;
    marks[at] = second;
    marks[at + 1] = third;
    marks[at + 2] = this.#reader.position;
    marks[at + 3] = state;
  }
}
