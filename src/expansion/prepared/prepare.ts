import type { VocabularyIndex } from '../../overlay/vocabulary-index.js';
import type { Fold } from '../../text/fold.js';
import { selectAlternatives } from '../alternatives/select.js';
import type { Expansion } from '../expansion.js';
import { FOR_DOCUMENTS, FOR_QUERIES, type ExpansionSettings } from '../options.js';
import { idsIn, type Alternative, type Entry } from './blocks.js';
import { strongEnoughForDocuments, type PreparedTable } from './table.js';

/** Gives the entry of a word in a table. */
export type EntrySource = (id: number) => Entry | undefined;

/**
 * Rarer words are in one list and in no count. They are a quarter of English but one in fifty of
 * the different words of a scientific text, so readers compute theirs.
 */
const LEAST_FREQUENCY = 5.6e-9;

const NO_STOP_WORDS = new Set<string>();

/** An index that notes every key which it is asked about, or gives in a row. */
function noting(index: VocabularyIndex, inputs: Set<string>): VocabularyIndex {
  const note = <Row extends { key: string }>(
    keys: readonly string[],
    rows: readonly Row[],
  ): readonly Row[] => {
    for (const key of keys) inputs.add(key);
    for (const { key } of rows) inputs.add(key);
    return rows;
  };
  return {
    ...index,
    words: (keys) => (note(keys, []), index.words(keys)),
    membershipsOf: (keys) => note(keys, index.membershipsOf(keys)),
    membersOf: (senses) => note([], index.membersOf(senses)),
    derivationsOf: (senses) => note([], index.derivationsOf(senses)),
    formsOf(keys) {
      const forms = index.formsOf(keys);
      return note([...keys, ...forms.map(({ lemmaKey }) => lemmaKey)], forms);
    },
  };
}

/** Computes entries, in a vocabulary that holds no rule of a user's. */
export function computedEntries(
  table: PreparedTable,
  index: VocabularyIndex,
  fold: Fold,
): EntrySource {
  const read = new Set<string>();
  const noted = noting(index, read);
  const sources = { dictionary: noted, thesaurus: noted, fold };
  const packed = (list: Expansion[]): Alternative[] =>
    list.map((each) => table.pack(fold(each.term), each) ?? [-1, 0]);
  return (own) => {
    const { segment, id } = table.wordAt(own)!;
    if (segment.wordAt(id).frequency < LEAST_FREQUENCY) return undefined;
    const select = (settings: ExpansionSettings): Expansion[] =>
      selectAlternatives(
        sources,
        segment.keys.at(id),
        { ...settings, limit: Infinity },
        NO_STOP_WORDS,
      );
    read.clear();
    const inQuery = select(FOR_QUERIES);
    const inDocument = select(FOR_DOCUMENTS);
    const entry: Entry = { inQuery: packed(inQuery), inputs: [] };
    if (JSON.stringify(inDocument) !== JSON.stringify(strongEnoughForDocuments(inQuery)))
      entry.inDocument = packed(inDocument);
    const named = new Set([own, ...idsIn(entry)]);
    entry.inputs = Array.from(read, (key) => table.idOf(key)).filter((input) => !named.has(input));
    return idsIn(entry).includes(-1) ? undefined : entry;
  };
}

/**
 * The entries of an earlier table, under the ids of another. Those are left out that rest on a word
 * which is among the `changed` keys, or which differs between the two.
 */
export function carriedEntries(
  table: PreparedTable,
  earlier: PreparedTable,
  changed: string[],
): EntrySource {
  const changedIds = new Set(changed.map((key) => earlier.idOf(key)));
  const newIds = new Int32Array(earlier.size).fill(-1);
  const oldIds = new Int32Array(table.size).fill(-1);
  for (let oldId = 0; oldId < earlier.size; oldId++) {
    const old = earlier.wordAt(oldId)!;
    const id = changedIds.has(oldId) ? -1 : table.idOf(old.segment.keys.at(old.id));
    const now = table.wordAt(id);
    if (now?.segment.isSameWord(now.id, old.segment, old.id)) oldIds[(newIds[oldId] = id)] = oldId;
  }
  const newId = (id: number): number => newIds[id] ?? -1;
  const moved = (list: Alternative[]): Alternative[] =>
    list.map(([id, description]) => [newId(id), description]);
  return (id) => {
    const old = oldIds[id] < 0 ? undefined : earlier.entryAt(oldIds[id]);
    const entry = old && {
      inQuery: moved(old.inQuery),
      inDocument: old.inDocument && moved(old.inDocument),
      inputs: old.inputs.map(newId),
    };
    return entry && !idsIn(entry).includes(-1) ? entry : undefined;
  };
}
