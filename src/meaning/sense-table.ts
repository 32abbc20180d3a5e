import { PARTS_OF_SPEECH, type PartOfSpeech } from '../repository/types.js';
import { listAt, ListsBuilder, type Lists } from './lists.js';
import type { Stems } from './stems.js';

/** A defined sense, as the reverse dictionary takes it in. */
export interface SenseText {
  sense: number;
  definition: string;
  examples: string;
  /** The keys that have the sense. */
  names: string[];
  partOfSpeech: PartOfSpeech | null;
  /** The estimated uses of the sense by its likeliest name, as a share of running text. */
  frequency: number;
  /** The senses whose texts also say something of this one. */
  links: number[];
}

export const FIELDS = ['definition', 'names', 'examples'] as const;

export type SenseField = (typeof FIELDS)[number];

/** Some senses, a row each. Stems are numbered commonest first, and each list ascends. */
export interface SenseTable extends Record<SenseField, Lists> {
  stems: string[];
  senses: Int32Array;
  /** A place in `PARTS_OF_SPEECH`, counted from 1. It is 0 where none is known. */
  partsOfSpeech: Uint8Array;
  /** `familiarityOf` each sense, rounded. */
  familiarities: Uint8Array;
  /** Rows of this table. */
  links: Lists;
}

const RAREST = 1e-8;

/** 0 for the rarest, and 1 more each time that the frequency grows by a factor of e. */
export function familiarityOf(frequency: number): number {
  return Math.log1p(frequency / RAREST);
}

export function codeOf(partOfSpeech?: PartOfSpeech | null): number {
  return partOfSpeech ? PARTS_OF_SPEECH.indexOf(partOfSpeech) + 1 : 0;
}

function renumbered(lists: Lists, idOf: (id: number) => number | undefined): Lists {
  const result = new ListsBuilder();
  for (let row = 0; row + 1 < lists.starts.length; row++) {
    const ids = Array.from(listAt(lists, row), idOf).filter((id) => id !== undefined);
    result.add(ids.sort((a, b) => a - b));
  }
  return result.build();
}

export async function buildSenseTable(
  pages: AsyncIterable<SenseText[]> | Iterable<SenseText[]>,
  stems: Stems,
): Promise<SenseTable> {
  const found = new Map<string, { stem: string; id: number; count: number }>();
  const idsByKey = new Map<string, number>();
  const entries: { stem: string; id: number; count: number }[] = [];
  const idOf = (key: string): number => {
    const stem = stems.ofKey(key);
    if (stem === '') return -1;
    if (!found.has(stem)) {
      entries.push({ stem, id: entries.length, count: 0 });
      found.set(stem, entries[entries.length - 1]);
    }
    return found.get(stem)!.id;
  };
  const idsIn = (text: string): Set<number> => {
    const ids = new Set<number>();
    for (const key of stems.keysOf(text)) {
      let id = idsByKey.get(key);
      if (id === undefined) idsByKey.set(key, (id = idOf(key)));
      if (id >= 0) ids.add(id);
    }
    for (const id of ids) entries[id].count++;
    return ids;
  };

  const [definition, names, examples, links] = [0, 1, 2, 3].map(() => new ListsBuilder());
  const rows = new Map<number, number>();
  const partsOfSpeech: number[] = [];
  const familiarities: number[] = [];
  for await (const page of pages) {
    for (const text of page) {
      rows.set(text.sense, rows.size);
      partsOfSpeech.push(codeOf(text.partOfSpeech));
      familiarities.push(Math.round(familiarityOf(text.frequency)));
      definition.add(idsIn(text.definition));
      names.add(idsIn(text.names.join(' ')));
      examples.add(idsIn(text.examples));
      links.add(new Set(text.links));
    }
  }

  entries.sort((a, b) => b.count - a.count || a.id - b.id);
  const ranks = new Int32Array(entries.length);
  entries.forEach(({ id }, rank) => (ranks[id] = rank));
  const ranked = (lists: ListsBuilder): Lists => renumbered(lists.build(), (id) => ranks[id]);
  return {
    stems: entries.map(({ stem }) => stem),
    senses: Int32Array.from(rows.keys()),
    partsOfSpeech: Uint8Array.from(partsOfSpeech),
    familiarities: Uint8Array.from(familiarities),
    definition: ranked(definition),
    names: ranked(names),
    examples: ranked(examples),
    links: renumbered(links.build(), (sense) => rows.get(sense)),
  };
}
