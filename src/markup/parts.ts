import { ESCAPES, type Escape } from './escapes.js';

export interface Span {
  start: number;
  end: number;
}

/** A stretch of a view, and the source that it stands for. */
export interface Part {
  start: number;
  end: number;
  /** Where it starts in the view. */
  at: number;
  /** It is the source letter for letter, unlike an entity or an accent command. */
  isCopy: boolean;
  escape: Escape;
}

const NAMES = [null, ...Object.keys(ESCAPES)] as Escape[];
const FIELDS = 4;

/** Parts as numbers in one array, since a document may have millions and cross between threads. */
export class Parts {
  length: number;
  #numbers: Int32Array;

  constructor(numbers: Int32Array = new Int32Array()) {
    this.#numbers = numbers;
    this.length = numbers.length / FIELDS;
  }

  get(place: number): Part | undefined {
    if (place < 0 || place >= this.length) return undefined;
    const [numbers, first] = [this.#numbers, FIELDS * place];
    const kind = numbers[first + 3];
    return {
      start: numbers[first],
      end: numbers[first + 1],
      at: numbers[first + 2],
      isCopy: (kind & 1) === 1,
      escape: NAMES[kind >> 1],
    };
  }

  get last(): Part | undefined {
    return this.get(this.length - 1);
  }

  push({ start, end, at, isCopy, escape }: Part): void {
    const first = FIELDS * this.length++;
    if (first === this.#numbers.length) {
      const grown = new Int32Array(2 * first + FIELDS);
      grown.set(this.#numbers);
      this.#numbers = grown;
    }
    this.#numbers.set([start, end, at, 2 * NAMES.indexOf(escape) + Number(isCopy)], first);
  }

  extendLast(end: number): void {
    this.#numbers[FIELDS * (this.length - 1) + 1] = end;
  }

  packed(): Int32Array {
    return this.#numbers.slice(0, FIELDS * this.length);
  }
}
