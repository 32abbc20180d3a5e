import type { Db } from '../store/schema.js';
import { countRows, countSynonymSets, readSources } from '../store/content/sources.js';
import type { Counts, Source } from './reports.js';

/** Gives, for any source's id, what it holds. */
export async function countsBySource(db: Db): Promise<(id: number) => Counts> {
  const counts: Record<keyof Counts, Map<number, number>> = {
    words: await countRows(db, 'terms'),
    definitions: await countRows(db, 'definitions'),
    synonyms: await countSynonymSets(db),
    relations: await countRows(db, 'relations'),
    forms: await countRows(db, 'forms'),
    pronunciations: await countRows(db, 'pronunciations'),
    pairs: await countRows(db, 'word_pairs'),
    misspellings: await countRows(db, 'misspellings'),
    blocks: await countRows(db, 'blocks'),
  };
  return (id) =>
    Object.fromEntries(
      Object.entries(counts).map(([kind, bySource]) => [kind, bySource.get(id) ?? 0]),
    ) as Record<keyof Counts, number>;
}

export async function summariseSources(db: Db): Promise<Source[]> {
  const countsOf = await countsBySource(db);
  return (await readSources(db)).map(({ id, name, built_in, weight }) => ({
    name,
    builtIn: built_in === 1,
    weight,
    counts: countsOf(id),
  }));
}
