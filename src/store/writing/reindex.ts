import { buildSegments, type WordToIndex } from '../../autocorrect/lexicon/build-segments.js';
import { summarise } from '../../autocorrect/lexicon/segment.js';
import { finish } from '../../common/steps.js';
import { toBytes } from '../format/byte-order.js';
import { sqlOf } from '../connecting/sql.js';
import { readMergedWords } from '../content/merged-words.js';
import { FIRST_EDITED_SEGMENT, type Db } from '../schema.js';
import type { Settings } from '../content/settings.js';
import type { SourceRow } from '../content/sources.js';
import { readDictionaries, readWordRules } from '../content/hunspell-dictionaries.js';
import { insertRows } from './row-buffer.js';

type Totals = Pick<SourceRow, 'id' | 'word_count' | 'word_total' | 'pair_total'>;

/** How much each of these sources has counted, which turns its counts into frequencies. */
export async function countTotals(db: Db, sourceIds: readonly number[]): Promise<Totals[]> {
  if (sourceIds.length === 0) return [];
  const totalsIn = (
    table: 'terms' | 'word_pairs',
  ): Promise<{ source_id: number; rows: number; total: number }[]> =>
    db
      .selectFrom(table)
      .select(({ fn }) => [
        'source_id',
        fn.countAll<number>().as('rows'),
        fn.sum<number>('count').as('total'),
      ])
      .where('source_id', 'in', sourceIds)
      .groupBy('source_id')
      .execute();
  const words = await totalsIn('terms');
  const pairs = await totalsIn('word_pairs');
  return sourceIds.map((id) => {
    const own = words.find((totals) => totals.source_id === id);
    return {
      id,
      word_count: Number(own?.rows ?? 0),
      word_total: own?.total ?? 0,
      pair_total: pairs.find((totals) => totals.source_id === id)?.total ?? 0,
    };
  });
}

export async function refreshTotals(db: Db, sourceIds: readonly number[]): Promise<void> {
  for (const { id, ...totals } of await countTotals(db, sourceIds))
    await db.updateTable('sources').set(totals).where('id', '=', id).execute();
}

export async function wordsToIndex(
  db: Db,
  settings: Settings,
  which: 'all' | 'edited',
): Promise<WordToIndex[]> {
  const rules = await finish(
    readWordRules(sqlOf(db), await finish(readDictionaries(sqlOf(db), settings.language))),
  );
  return finish(readMergedWords(sqlOf(db), which, rules));
}

/** Replaces the segments from an id on, and notes that no edit is left for readers to index. */
async function saveSegments(
  db: Db,
  settings: Settings,
  words: WordToIndex[],
  id: number,
): Promise<void> {
  await db.deleteFrom('segments').where('id', '>=', id).execute();
  await db.deleteFrom('kgrams').where('segment_id', '>=', id).execute();
  for (const { packed, postings } of buildSegments(words, settings)) {
    const { totalFrequency, leastCost } = summarise(packed.costs);
    const [costs, signatures] = [packed.costs, packed.signatures].map(toBytes);
    await insertRows(db, 'segments', [
      { id, ...packed, costs, signatures, total_frequency: totalFrequency, least_cost: leastCost },
    ]);
    await insertRows(
      db,
      'kgrams',
      Array.from(postings, ([gram, ids]) => ({ gram, segment_id: id, postings: ids })),
    );
    id++;
  }
  settings.editsRevision = settings.revision;
  settings.latestKeys = [];
}

/**
 * Builds the segments and k-grams anew from the terms, and notes that in `settings`. The prepared
 * alternatives go, since they refer to the old segments.
 */
export async function rebuildIndex(db: Db, settings: Settings): Promise<void> {
  const sources = await db.selectFrom('sources').select('id').execute();
  await refreshTotals(
    db,
    sources.map((source) => source.id),
  );
  const words = await wordsToIndex(db, settings, 'all');
  for (const table of [
    'segments',
    'kgrams',
    'edited_terms',
    'alternatives',
    'edited_alternatives',
  ] as const)
    await db.deleteFrom(table).execute();
  await saveSegments(db, settings, words, 1);
  settings.indexedWords = words.length;
  settings.indexRevision = settings.revision;
}

/** The same for the edited words alone. */
export async function indexEditedWords(db: Db, settings: Settings): Promise<void> {
  await saveSegments(
    db,
    settings,
    await wordsToIndex(db, settings, 'edited'),
    FIRST_EDITED_SEGMENT,
  );
}
