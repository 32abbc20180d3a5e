import { buildSegments } from '../../autocorrect/lexicon/build-segments.js';
import { toBytes } from '../format/byte-order.js';
import { readMergedWords } from '../content/merged-words.js';
import type { Db } from '../schema.js';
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

/** Builds the segments and k-grams anew from the terms, and gives the number of words in them. */
export async function rebuildIndex(db: Db, settings: Settings): Promise<number> {
  const sources = await db.selectFrom('sources').select('id').execute();
  await refreshTotals(
    db,
    sources.map((source) => source.id),
  );
  const rules = await readWordRules(db, await readDictionaries(db, settings.language));
  const words = await readMergedWords(db, 'all', rules);
  for (const table of ['segments', 'kgrams', 'edited_terms'] as const)
    await db.deleteFrom(table).execute();
  let id = 0;
  for (const { packed, postings } of buildSegments(words, settings)) {
    id++;
    await insertRows(db, 'segments', [
      { id, ...packed, costs: toBytes(packed.costs), signatures: toBytes(packed.signatures) },
    ]);
    await insertRows(
      db,
      'kgrams',
      Array.from(postings, ([gram, ids]) => ({ gram, segment_id: id, postings: ids })),
    );
  }
  return words.length;
}
