import { Segment, type PackedPostings } from '../../autocorrect/lexicon/segment.js';
import type { Steps } from '../../common/steps.js';
import { fromBytes } from '../format/byte-order.js';
import { damaged } from '../connecting/database-errors.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import { FIRST_EDITED_SEGMENT, type Schema } from '../schema.js';
import { RowCache, type KeyedQuery } from './row-cache.js';

type GramRow = [gram: string, segment: number, postings: Uint8Array];

const GRAMS: KeyedQuery<string, GramRow, GramRow> = {
  sql: 'select gram, segment_id, postings from kgrams where gram in ?',
  rowsOf: (rows) => rows,
  keysOf: ([gram]) => [gram],
  isSmall: true,
};

function unpack(row: Schema['segments'], postings: PackedPostings, name: string): Segment {
  const size = row.flags.length;
  if (row.costs.length !== 2 * size || row.signatures.length % 4 !== 0) {
    throw damaged(name, 'its word index is cut short');
  }
  const segment = new Segment({
    ...row,
    costs: fromBytes(row.costs, Uint16Array),
    signatures: fromBytes(row.signatures, Int32Array),
    postings,
    summary:
      row.total_frequency === null
        ? undefined
        : { totalFrequency: row.total_frequency, leastCost: row.least_cost! },
  });
  const { signatures, keys } = segment;
  if (
    keys.starts[size] !== row.keys.length ||
    signatures[1 + signatures[0]] !== signatures.length
  ) {
    throw damaged(name, 'its word index does not add up');
  }
  return segment;
}

/** The segments of the whole index, or those of the edited words. Grams are read as they are needed. */
export function* readSegments(sql: Sql, which: 'main' | 'edited'): Steps<Segment[]> {
  const query = `select * from segments where id ${which === 'main' ? '<' : '>='} ? order by id`;
  const gramRows = new RowCache(sql, GRAMS);
  return (yield* rowsOf<Schema['segments']>(sql, query, [FIRST_EDITED_SEGMENT])).map((row) => {
    const postings: PackedPostings = (grams) => {
      const lists = new Map<string, Uint8Array>();
      for (const [gram, id, ids] of gramRows.get(grams)) if (id === row.id) lists.set(gram, ids);
      return lists;
    };
    return unpack(row, postings, sql.name);
  });
}
