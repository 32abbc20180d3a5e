import type { ContentTables, Db, Schema } from '../schema.js';

export type SourceRow = Schema['sources'];

export function readSources(db: Db): Promise<SourceRow[]> {
  return db.selectFrom('sources').selectAll().orderBy('id').execute();
}

/** How many rows of a table each source has. */
export async function countRows(db: Db, table: keyof ContentTables): Promise<Map<number, number>> {
  const counts = await db
    .selectFrom(table)
    .select(({ fn }) => ['source_id', fn.countAll<number>().as('rows')])
    .groupBy('source_id')
    .execute();
  return new Map(counts.map(({ source_id, rows }) => [source_id, Number(rows)]));
}

/** How many senses with two terms or more each source has. */
export async function countSynonymSets(db: Db): Promise<Map<number, number>> {
  const sets = db
    .selectFrom('synonyms')
    .select('source_id')
    .groupBy(['sense', 'source_id'])
    .having(({ fn }) => fn.countAll(), '>', 1);
  const counts = await db
    .selectFrom(sets.as('sets'))
    .select(({ fn }) => ['source_id', fn.countAll<number>().as('rows')])
    .groupBy('source_id')
    .execute();
  return new Map(counts.map(({ source_id, rows }) => [source_id, Number(rows)]));
}
