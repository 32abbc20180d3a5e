import { buildSegments } from '../../autocorrect/lexicon/build-segments.js';
import { toBytes } from '../binary.js';
import { readMergedWords } from '../merged-words.js';
import type { Db } from '../schema.js';
import type { Settings } from '../settings.js';
import { readDictionaries, readWordRules } from '../stored-rules.js';
import { insertRows } from './row-buffer.js';

/** Notes how much each of these sources has counted, which turns its counts into frequencies. */
export async function refreshTotals(db: Db, sourceIds: readonly number[]): Promise<void> {
  if (sourceIds.length === 0) return;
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
  for (const id of sourceIds) {
    const own = words.find((totals) => totals.source_id === id);
    await db
      .updateTable('sources')
      .set({
        word_count: Number(own?.rows ?? 0),
        word_total: own?.total ?? 0,
        pair_total: pairs.find((totals) => totals.source_id === id)?.total ?? 0,
      })
      .where('id', '=', id)
      .execute();
  }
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
