import { CompiledQuery, sql } from 'kysely';
import { ErrorModel } from '../../autocorrect/channel/error-model.js';
import { LetterModel } from '../../autocorrect/evidence/letter-model.js';
import { UsageTable } from '../../autocorrect/evidence/usage.js';
import type { SpellingModels } from '../../autocorrect/lexicon/lexicon.js';
import type { DialectSpellings, WordPair } from '../../autocorrect/spelling-index.js';
import { chunksOf } from '../../common/collections.js';
import type { Steps } from '../../common/steps.js';
import { fromBytes } from '../format/byte-order.js';
import type { NamedDb } from '../connecting/connection.js';
import { damaged } from '../connecting/database-errors.js';
import { rowsOf } from '../connecting/driver.js';
import { LEAST_CORPUS_SIZE } from '../content/merged-words.js';
import { SPELLING_MODELS, type Db, type Schema } from '../schema.js';

function numbersOf(data: Uint8Array): Int32Array {
  return data.length % 4 === 0 ? fromBytes(data, Int32Array) : new Int32Array();
}

export function* querySpellingModels({ db, name }: NamedDb): Steps<SpellingModels> {
  const rows = yield* rowsOf(
    db,
    db
      .selectFrom('models')
      .selectAll()
      // A scan, since SQLite reads each wide row whole to compare it in a search.
      .where(sql`name || ''`, 'in', Object.values(SPELLING_MODELS)),
  );
  const read = <Model>(
    model: keyof typeof SPELLING_MODELS,
    unpack: (data: Uint8Array) => Model | undefined,
  ): Model | undefined => {
    const data = rows.find((row) => row.name === SPELLING_MODELS[model])?.data;
    if (!data) return undefined;
    const unpacked = unpack(data);
    if (!unpacked) throw damaged(name, `its model of ${SPELLING_MODELS[model]} is cut short`);
    return unpacked;
  };
  return {
    errors: read('errors', (data) => ErrorModel.unpack(numbersOf(data))) ?? ErrorModel.untrained,
    usage: read('usage', (data) => UsageTable.unpack(numbersOf(data))),
    wordLetters: read('wordLetters', (data) => LetterModel.unpack(data)),
    slipLetters: read('slipLetters', (data) => LetterModel.unpack(data)),
  };
}

type PairRow = Schema['word_pairs'] & Pick<Schema['sources'], 'weight' | 'pair_total'>;

/** Batches are padded to one of these sizes, so that their statements are compiled only once. */
const BATCH_SIZES = [16, 512];
const statements = new WeakMap<Db, Map<number, string>>();

function pairStatement(db: Db, size: number): string {
  const compiled = statements.get(db) ?? new Map<number, string>();
  statements.set(db, compiled);
  if (!compiled.has(size)) {
    const wanted = sql.join(Array.from({ length: size }, () => sql`(${null}, ${null})`));
    const query = sql`select first, second, count, weight, pair_total from (values ${wanted}) as wanted
      cross join word_pairs cross join sources
      where first = column1 and second = column2 and sources.id = source_id order by source_id`;
    compiled.set(size, query.compile(db).sql);
  }
  return compiled.get(size)!;
}

export function* queryPairFrequencies(
  db: Db,
  pairs: readonly WordPair[],
): Steps<Map<string, number>> {
  const frequencies = new Map<string, number>();
  const distinctPairs = [...new Map(pairs.map((pair) => [pair.join(' '), pair])).values()];
  for (const batch of chunksOf(distinctPairs, Math.max(...BATCH_SIZES))) {
    const size = BATCH_SIZES.find((each) => each >= batch.length)!;
    const keys = batch.flat().concat(new Array<string>(2 * (size - batch.length)).fill(''));
    const rows = yield* rowsOf<PairRow>(db, CompiledQuery.raw(pairStatement(db, size), keys));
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
export function* queryDialectSpellings(db: Db): Steps<DialectSpellings> {
  const rows = yield* rowsOf(
    db,
    db.selectFrom('dialect_spellings').selectAll().orderBy('source_id'),
  );
  return new Map(rows.map((row) => [row.key, row]));
}
