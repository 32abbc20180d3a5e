import type { Segment } from '../../autocorrect/lexicon/segment.js';
import { EXPANSION_KINDS, type ListedAlternative } from '../../expansion/expansion.js';
import { Block } from '../../expansion/prepared/blocks.js';
import { PreparedTable } from '../../expansion/prepared/table.js';
import type { VocabularyIndex } from '../../overlay/vocabulary-index.js';
import type { Sql } from '../connecting/sql.js';
import type { Settings } from '../content/settings.js';
import { RowCache, type KeyedQuery } from './row-cache.js';

const BLOCKS: KeyedQuery<number, [number, Uint8Array], [number, Block]> = {
  sql: 'select block, data from alternatives where block in ?',
  rowsOf: (rows) => rows.map(([place, bytes]) => [place, new Block(bytes)]),
  keysOf: ([place]) => [place],
};

type EditedRow = [key: string, inQuery: string, inDocument: string, inputs: string];

const EDITED: KeyedQuery<string, EditedRow, EditedRow> = {
  sql: 'select key, in_query, in_document, inputs from edited_alternatives where key in ?',
  rowsOf: (rows) => rows,
  keysOf: ([key]) => [key],
  isSmall: true,
};

/** A line for each alternative. No term holds a tab or a newline. */
export function textOfAlternatives(alternatives: ListedAlternative[]): string {
  return alternatives
    .map(({ key, term, score, kind, isOwn, isWritten }) =>
      [
        term,
        score,
        EXPANSION_KINDS.indexOf(kind),
        +isOwn + +isWritten,
        key === term ? '' : key,
      ].join('\t'),
    )
    .join('\n');
}

function alternativesIn(text: string): ListedAlternative[] {
  return (text === '' ? [] : text.split('\n')).map((line) => {
    const [term, score, kind, ownership, key] = line.split('\t');
    return {
      key: key || term,
      term,
      score: +score,
      kind: EXPANSION_KINDS[+kind],
      isOwn: ownership !== '0',
      isWritten: ownership === '2',
    };
  });
}

/** The table that was prepared for the main segments. A block is read when it is first needed. */
function storedTable(sql: Sql, segments: Segment[]): PreparedTable {
  const blocks = new RowCache(sql, BLOCKS);
  return new PreparedTable(segments, (place) => blocks.get([place]).at(0)?.[1]);
}

/** Looks in that table, and then among the entries that were computed again after edits. */
export function storedAlternatives(
  sql: Sql,
  segments: Segment[],
  { latestKeys = [] }: Settings,
): Pick<VocabularyIndex, 'preparedAlternatives' | 'isUntouched'> {
  const table = storedTable(sql, segments);
  const edited = new RowCache(sql, EDITED);
  const latest = new Set(latestKeys);
  return {
    // An edit supersedes its word, and a new index drops the entries of words with senses of the user's.
    isUntouched: (key) => table.hasEntryFor(key),
    preparedAlternatives(key, list) {
      const prepared = table.get(key, list);
      if (prepared) return prepared;
      const row = edited.get([key]).at(0);
      const isStale = (input: string): boolean => latest.has(input);
      if (!row || (latest.size > 0 && row[3].split('\n').some(isStale))) return undefined;
      return alternativesIn(row[list === 'inQuery' ? 1 : 2]);
    },
  };
}
