/*
 * A block holds the entries of consecutive word ids, each ended by a zero byte. A word with an empty
 * entry has nothing prepared. An entry is a list of numbers, each stored as one more than it is, with
 * seven bits in each byte:
 *
 *   1. Twice the number of alternatives in a query, plus 1 if a document has a list of its own.
 *      Otherwise a document has those of the query's that are strong enough.
 *   2. Each alternative: its id as a step from the one before, or from the word's own, with a bit
 *      for whether its description is the same as the last, and if not, that description.
 *   3. The document's list, if any, after its length.
 *   4. The inputs, as steps between ascending ids.
 */

export const WORDS_A_BLOCK = 512;

/** A word by its id, and one number for its score, kind and spelling. */
export type Alternative = [id: number, description: number];

export interface Entry {
  inQuery: Alternative[];
  inDocument?: Alternative[];
  /** The other words that were read to find them. */
  inputs: number[];
}

/** The ids of all the words that an entry rests on, beside its own. */
export function idsIn({ inQuery, inDocument = [], inputs }: Entry): number[] {
  return [...inQuery, ...inDocument].map(([id]) => id).concat(inputs);
}

function pushEntry(bytes: number[], { inQuery, inDocument, inputs }: Entry, own: number): void {
  const push = (number: number): void => {
    for (number++; number > 0x7f; number >>>= 7) bytes.push((number & 0x7f) | 0x80);
    bytes.push(number);
  };
  const pushList = (list: Alternative[]): void => {
    let last: Alternative = [own, 0];
    for (const alternative of list) {
      const step = alternative[0] - last[0];
      const isSame = alternative[1] === last[1];
      push(4 * Math.abs(step) + (step < 0 ? 2 : 0) + Number(isSame));
      if (!isSame) push(alternative[1]);
      last = alternative;
    }
  };
  push(2 * inQuery.length + (inDocument ? 1 : 0));
  pushList(inQuery);
  if (inDocument) push(inDocument.length);
  pushList(inDocument ?? []);
  Uint32Array.from(inputs)
    .sort()
    .forEach((id, at, ids) => push(id - (at > 0 ? ids[at - 1] : 0)));
}

/** The blocks for the ids below `words`. */
export function* packBlocks(
  words: number,
  entryOf: (id: number) => Entry | undefined,
): Generator<Uint8Array> {
  for (let first = 0; first < words; first += WORDS_A_BLOCK) {
    const bytes: number[] = [];
    for (let id = first; id < Math.min(words, first + WORDS_A_BLOCK); id++) {
      const entry = entryOf(id);
      if (entry) pushEntry(bytes, entry, id);
      bytes.push(0);
    }
    yield Uint8Array.from(bytes);
  }
}

export class Block {
  readonly #bytes: Uint8Array;
  readonly #starts = new Uint32Array(WORDS_A_BLOCK + 1);
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    for (let place = 1, end = -1; (end = bytes.indexOf(0, end + 1)) >= 0; place++)
      this.#starts[place] = end + 1;
  }

  /** An entry that does not add up counts as not prepared. */
  entryOf(own: number): Entry | undefined {
    const end = this.#starts[(own % WORDS_A_BLOCK) + 1] - 1;
    this.#at = this.#starts[own % WORDS_A_BLOCK];
    if (this.#at >= end) return undefined;
    const head = this.#next();
    const inQuery = this.#nextList(head >>> 1, own, end);
    const inDocument = head & 1 ? this.#nextList(this.#next(), own, end) : undefined;
    const inputs: number[] = [];
    for (let id = 0; this.#at < end;) inputs.push((id += this.#next()));
    return this.#at === end ? { inQuery, inDocument, inputs } : undefined;
  }

  #nextList(count: number, id: number, end: number): Alternative[] {
    const list: Alternative[] = [];
    for (let description = 0; list.length < count && this.#at <= end;) {
      const step = this.#next();
      id += step & 2 ? -(step >>> 2) : step >>> 2;
      if (!(step & 1)) description = this.#next();
      list.push([id, description]);
    }
    return list;
  }

  #next(): number {
    let number = 0;
    for (let shift = 0, byte = 0x80; byte > 0x7f; shift += 7)
      number |= ((byte = this.#bytes[this.#at++]) & 0x7f) << shift;
    return (number - 1) >>> 0;
  }
}
