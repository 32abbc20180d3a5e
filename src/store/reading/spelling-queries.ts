import { ErrorModel } from '../../autocorrect/channel/error-model.js';
import { LetterModel } from '../../autocorrect/evidence/letter-model.js';
import { UsageTable } from '../../autocorrect/evidence/usage.js';
import type { SpellingModels } from '../../autocorrect/lexicon/lexicon.js';
import type { DialectSpellings, WordPair } from '../../autocorrect/spelling-index.js';
import { chunksOf } from '../../common/collections.js';
import type { Steps } from '../../common/steps.js';
import { fromBytes } from '../format/byte-order.js';
import { damaged } from '../connecting/database-errors.js';
import { placeholdersFor, rowsOf, type Sql } from '../connecting/sql.js';
import { LEAST_CORPUS_SIZE } from '../content/merged-words.js';
import { SPELLING_MODELS, type Schema } from '../schema.js';
import type { KeyedQuery } from './row-cache.js';

function numbersOf(data: Uint8Array): Int32Array {
  return data.length % 4 === 0 ? fromBytes(data, Int32Array) : new Int32Array();
}

export function* querySpellingModels(sql: Sql): Steps<SpellingModels> {
  const names = Object.values(SPELLING_MODELS);
  // A scan, since SQLite reads each wide row whole to compare it in a search.
  const query = `select * from models where name || '' in (${placeholdersFor(names)})`;
  const rows = yield* rowsOf<Schema['models']>(sql, query, names);
  const read = <Model>(
    model: keyof typeof SPELLING_MODELS,
    unpack: (data: Uint8Array) => Model | undefined,
  ): Model | undefined => {
    const data = rows.find((row) => row.name === SPELLING_MODELS[model])?.data;
    if (!data) return undefined;
    const unpacked = unpack(data);
    if (!unpacked) throw damaged(sql.name, `its model of ${SPELLING_MODELS[model]} is cut short`);
    return unpacked;
  };
  return {
    errors: read('errors', (data) => ErrorModel.unpack(numbersOf(data))) ?? ErrorModel.untrained,
    usage: read('usage', (data) => UsageTable.unpack(numbersOf(data))),
    wordLetters: read('wordLetters', (data) => LetterModel.unpack(data)),
    slipLetters: read('slipLetters', (data) => LetterModel.unpack(data)),
  };
}

export const MISSPELLINGS: KeyedQuery<string, [string, string], { key: string; intended: string }> =
  {
    // Naming the sources lets the primary key serve.
    sql: 'select key, intended from misspellings where source_id in (select id from sources) and intended in ?',
    rowsOf: (rows) => rows.map(([key, intended]) => ({ key, intended })),
    keysOf: ({ intended }) => [intended],
  };

export type PairRow = Schema['word_pairs'] & Pick<Schema['sources'], 'weight' | 'pair_total'>;

/** Batches are padded to one of these sizes, so that few statements serve them all. */
const BATCHES = [4, 16, 512].map((size) => ({
  size,
  statement: `select first, second, count, weight, pair_total
    from (values ${new Array(size).fill('(?, ?)').join()}) as wanted cross join word_pairs cross join sources
    where first = column1 and second = column2 and sources.id = source_id and built_in = 0
    order by source_id`,
}));

export function* queryPairFrequencies(
  sql: Sql,
  pairs: readonly WordPair[],
): Steps<Map<string, number>> {
  const frequencies = new Map<string, number>();
  const distinctPairs = [...new Map(pairs.map((pair) => [pair.join(' '), pair])).values()];
  for (const batch of chunksOf(distinctPairs, BATCHES.at(-1)!.size)) {
    const { size, statement } = BATCHES.find((each) => each.size >= batch.length)!;
    const keys = batch.flat().concat(new Array<string>(2 * (size - batch.length)).fill(''));
    const rows = yield* rowsOf<PairRow>(sql, statement, keys);
    yield;
    for (const { first, second, count, weight, pair_total } of rows) {
      const pair = `${first} ${second}`;
      frequencies.set(
        pair,
        (frequencies.get(pair) ?? 0) + (weight * count) / Math.max(pair_total, LEAST_CORPUS_SIZE),
      );
    }
  }
  return frequencies;
}

/** A later source has the last word. */
export function* queryDialectSpellings(sql: Sql): Steps<DialectSpellings> {
  const rows = yield* rowsOf<Schema['dialect_spellings']>(
    sql,
    'select * from dialect_spellings order by source_id',
  );
  return new Map(rows.map((row) => [row.key, row]));
}
