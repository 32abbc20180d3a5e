/*
 * A block holds the entries of consecutive word ids, each after its length in bytes. A word with an
 * empty entry has nothing prepared. All numbers have seven bits in each byte, and an entry is:
 *
 *   1. The number of alternatives in a query, and each of them: its id as a step from the one
 *      before, or from the word's own, and then its description.
 *   2. 0 if a document has those of them that are strong enough. Otherwise 1, and its own list.
 *   3. The inputs, as steps between ascending ids.
 */

export const WORDS_A_BLOCK = 128;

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

function pushNumber(bytes: number[], number: number): void {
  for (; number > 0x7f; number >>>= 7) bytes.push((number & 0x7f) | 0x80);
  bytes.push(number);
}

function bytesOf({ inQuery, inDocument, inputs }: Entry, own: number): number[] {
  const bytes: number[] = [];
  const pushList = (list: Alternative[]): void => {
    pushNumber(bytes, list.length);
    list.forEach(([id, description], at) => {
      const step = id - (at > 0 ? list[at - 1][0] : own);
      pushNumber(bytes, step < 0 ? -2 * step - 1 : 2 * step);
      pushNumber(bytes, description);
    });
  };
  pushList(inQuery);
  bytes.push(inDocument ? 1 : 0);
  if (inDocument) pushList(inDocument);
  Uint32Array.from(inputs)
    .sort()
    .forEach((id, at, ids) => pushNumber(bytes, id - (at > 0 ? ids[at - 1] : 0)));
  return bytes;
}

/** The blocks for the ids below `words`. */
export function* packBlocks(
  words: number,
  entryOf: (id: number) => Entry | undefined,
): Generator<Uint8Array> {
  for (let first = 0; first < words; first += WORDS_A_BLOCK) {
    const block: number[] = [];
    for (let id = first; id < Math.min(words, first + WORDS_A_BLOCK); id++) {
      const entry = entryOf(id);
      const bytes = entry ? bytesOf(entry, id) : [];
      pushNumber(block, bytes.length);
      for (const byte of bytes) block.push(byte);
    }
    yield Uint8Array.from(block);
  }
}

/** Reads a word's entry from its block. One that is cut short counts as not prepared. */
export function entryIn(block: Uint8Array, own: number): Entry | undefined {
  let at = 0;
  const next = (): number => {
    let number = 0;
    for (let shift = 0, byte = 0x80; byte > 0x7f; shift += 7)
      number |= ((byte = block[at++]) & 0x7f) << shift;
    return number >>> 0;
  };
  let end = 0;
  for (let place = 0; place <= own % WORDS_A_BLOCK; place++) {
    at = end;
    end = next() + at;
  }
  if (end === at || end > block.length) return undefined;
  const nextList = (): Alternative[] => {
    const list: Alternative[] = [];
    for (let count = next(), id = own; list.length < count && at < end;) {
      const step = next();
      list.push([(id += step & 1 ? -(step >>> 1) - 1 : step >>> 1), next()]);
    }
    return list;
  };
  const entry: Entry = {
    inQuery: nextList(),
    inDocument: next() ? nextList() : undefined,
    inputs: [],
  };
  for (let id = 0; at < end;) entry.inputs.push((id += next()));
  return at === end ? entry : undefined;
}
