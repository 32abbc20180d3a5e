import type { PreparedList, VocabularyIndex } from '../../overlay/vocabulary-index.js';
import type { Analyzer } from '../../text/analyzer.js';
import { RulePlurals } from '../alternatives/rule-plurals.js';
import { listAlternatives } from '../alternatives/select.js';
import type { ListedAlternative } from '../expansion.js';
import { FOR_DOCUMENTS, FOR_QUERIES } from '../options.js';
import { idsIn, type Alternative, type Entry } from './blocks.js';
import { isStrongEnoughForDocuments, type PreparedTable } from './table.js';

/** A key's alternatives at the default settings, and every key that was read to find them. */
export type Computed = Record<PreparedList, ListedAlternative[]> & { inputs: string[] };

/** Gives the entry of a word in a table. */
export type EntrySource = (id: number) => Entry | undefined;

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
    // These would be reads that are not noted.
    wholeLexicon: undefined,
    isUntouched: undefined,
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

export function computerFor(index: VocabularyIndex, analyzer: Analyzer): (key: string) => Computed {
  const inputs = new Set<string>();
  const noted = noting(index, inputs);
  // The singular of a phrase is an input, and its last word is not.
  const plurals = new RulePlurals(index.isAllBuiltIn ? index : noted, noted, analyzer);
  const sources = { dictionary: noted, thesaurus: noted, fold: analyzer.fold, plurals };
  return (key) => {
    inputs.clear();
    const inQuery = listAlternatives(sources, key, FOR_QUERIES);
    return {
      inQuery,
      inDocument: listAlternatives(sources, key, FOR_DOCUMENTS),
      inputs: [...inputs],
    };
  };
}

/** A word gets no entry if an input of it is no word, since an edit of that would go unnoticed. */
export function computedEntries(
  table: PreparedTable,
  compute: (key: string) => Computed,
): EntrySource {
  return (own) => {
    const { segment, id } = table.wordAt(own)!;
    const { inQuery, inDocument, inputs } = compute(segment.keys.at(id));
    const entry: Entry = { inQuery: inQuery.map((each) => table.pack(each)), inputs: [] };
    if (JSON.stringify(inDocument) !== JSON.stringify(inQuery.filter(isStrongEnoughForDocuments)))
      entry.inDocument = inDocument.map((each) => table.pack(each));
    const named = new Set([own, ...idsIn(entry)]);
    entry.inputs = inputs.map((key) => table.idOf(key)).filter((input) => !named.has(input));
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
    const old = earlier.currentEntryAt(oldIds[id]);
    const entry = old && {
      inQuery: moved(old.inQuery),
      inDocument: old.inDocument && moved(old.inDocument),
      inputs: old.inputs.map(newId),
    };
    return entry && !idsIn(entry).includes(-1) ? entry : undefined;
  };
}
