import { Pacer } from '../common/pacer.js';
import { listAt, type Lists } from './lists.js';
import { FIELDS, type SenseTable } from './sense-table.js';
import { DIMENSIONS, LARGEST_COMPONENT } from './vectors.js';

/** What is too slow to work out at first use. */
export interface MeaningModel {
  table: SenseTable;
  irregulars: ReadonlyMap<string, string>;
  components: Int8Array;
  lengths: Uint8Array;
}

const LISTS = [...FIELDS, 'links'] as const;

/**
 * Writes varints: seven bits a byte, low bits first, with the top bit set if more follow.
 *
 * Ascending ids are stored as gaps. So 5, 8, 308 become 5, 3, 300, and then the bytes 5, 3, 172, 2.
 */
function packNumbers(numbers: Iterable<number>): Uint8Array {
  const bytes: number[] = [];
  for (let number of numbers) {
    for (; number > 0x7f; number >>>= 7) bytes.push((number & 0x7f) | 0x80);
    bytes.push(number);
  }
  return Uint8Array.from(bytes);
}

function unpackNumbers(bytes: Uint8Array): Int32Array {
  const numbers = new Int32Array(bytes.length);
  let count = 0;
  for (let i = 0, shift = 0; i < bytes.length; i++) {
    numbers[count] |= (bytes[i] & 0x7f) << shift;
    shift = bytes[i] > 0x7f ? shift + 7 : 0;
    if (shift === 0) count++;
  }
  return numbers.slice(0, count);
}

function gapsOf(ascending: Int32Array, from = 0): Int32Array {
  return ascending.map((value, i) => value - (i > 0 ? ascending[i - 1] : from));
}

/** Turns a run of gaps back into values, in place. */
function addUp(gaps: Int32Array, start = 0, end = gaps.length): Int32Array {
  for (let i = start + 1; i < end; i++) gaps[i] += gaps[i - 1];
  return gaps;
}

function packLists(lists: Lists): Uint8Array[] {
  const gaps = new Int32Array(lists.ids.length);
  for (let row = 0; row + 1 < lists.starts.length; row++)
    gaps.set(gapsOf(listAt(lists, row)), lists.starts[row]);
  return [packNumbers(gapsOf(lists.starts)), packNumbers(gaps)];
}

function unpackLists(sizes: Uint8Array, gaps: Uint8Array): Lists {
  const starts = addUp(unpackNumbers(sizes));
  const ids = unpackNumbers(gaps);
  for (let row = 0; row + 1 < starts.length; row++) addUp(ids, starts[row], starts[row + 1]);
  return { starts, ids };
}

/** Two components a byte, each shifted to the range 0 to 14. So -7 and 3 become 0xa0. */
function packComponents(components: Int8Array): Uint8Array {
  const nibble = (at: number): number => components[at] + LARGEST_COMPONENT;
  return new Uint8Array(components.length / 2).map(
    (_, i) => nibble(2 * i) | (nibble(2 * i + 1) << 4),
  );
}

function unpackComponents(bytes: Uint8Array): Int8Array {
  const components = new Int8Array(bytes.length * 2);
  for (let i = 0; i < bytes.length; i++) {
    components[2 * i] = (bytes[i] & 0xf) - LARGEST_COMPONENT;
    components[2 * i + 1] = (bytes[i] >> 4) - LARGEST_COMPONENT;
  }
  return components;
}

/**
 * A run of sections, each after its length in four bytes. Senses are counted from the first, so
 * that the model still holds when its rows are copied under other numbers.
 */
export function packModel({ table, irregulars, components, lengths }: MeaningModel): Uint8Array {
  const sections = [
    new TextEncoder().encode(JSON.stringify([table.stems, [...irregulars]])),
    packNumbers(gapsOf(table.senses, table.senses[0])),
    table.partsOfSpeech,
    table.familiarities,
    lengths,
    packComponents(components),
    ...LISTS.flatMap((name) => packLists(table[name])),
  ];
  const bytes = new Uint8Array(sections.reduce((all, { length }) => all + 4 + length, 0));
  let at = 0;
  for (const section of sections) {
    new DataView(bytes.buffer).setUint32(at, section.length, true);
    bytes.set(section, at + 4);
    at += 4 + section.length;
  }
  return bytes;
}

/** Gives nothing if the bytes are cut short. */
export async function unpackModel(
  bytes: Uint8Array,
  firstSense: number,
): Promise<MeaningModel | undefined> {
  const pacer = new Pacer();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sections: Uint8Array[] = [];
  for (let at = 0; at + 4 <= bytes.length;) {
    const end = at + 4 + view.getUint32(at, true);
    if (end <= bytes.length) sections.push(bytes.subarray(at + 4, end));
    at = end;
  }
  const [text, senses, partsOfSpeech, familiarities, lengths, vectors, ...packed] = sections;
  if (packed.length !== 2 * LISTS.length || (2 * vectors.length) % DIMENSIONS !== 0)
    return undefined;
  const [stems, irregulars] = JSON.parse(new TextDecoder().decode(text)) as [
    string[],
    [string, string][],
  ];
  const [definition, names, examples, links] = await pacer.map(LISTS.keys(), (i) =>
    unpackLists(packed[2 * i], packed[2 * i + 1]),
  );
  return {
    table: {
      stems,
      senses: addUp(unpackNumbers(senses)).map((sense) => sense + firstSense),
      // Copied, so that the packed bytes can be let go.
      partsOfSpeech: new Uint8Array(partsOfSpeech),
      familiarities: new Uint8Array(familiarities),
      definition,
      names,
      examples,
      links,
    },
    irregulars: new Map(irregulars),
    components: unpackComponents(vectors),
    lengths: new Uint8Array(lengths),
  };
}
