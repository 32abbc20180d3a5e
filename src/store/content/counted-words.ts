import type { Usage } from '../../autocorrect/evidence/usage.js';
import { corpusSizeOf } from './merged-words.js';
import { pagesOf } from './pages.js';
import type { Db } from '../schema.js';
import { readSources } from './sources.js';

export interface CountedWords {
  /** Every word that has a count, known or not. */
  keys: string[];
  /** Those that are not known. One that a source lists without a count is curated. */
  unknown: Map<string, Usage>;
}

/**
 * The words that built-in sources have counted. A user's counted words are left out: they are
 * what an import's `minCount` took for typos.
 */
export async function readCountedWords(db: Db): Promise<CountedWords> {
  const sources = (await readSources(db)).filter((source) => source.built_in);
  const keys = new Set<string>();
  const unknown = new Map<string, Usage>();
  if (sources.length === 0) return { keys: [], unknown };
  const sizes = new Map(sources.map((source) => [source.id, corpusSizeOf(source)]));
  const known = new Set<string>();
  for await (const rows of pagesOf(db, 'terms', [...sizes.keys()])) {
    for (const row of rows) {
      const { key, count } = row;
      if (key.includes(' ')) continue;
      if (count > 0 && !key.includes("'")) keys.add(key);
      if (row.known) {
        known.add(key);
        continue;
      }
      const usage = unknown.get(key) ?? { rarity: Infinity, isCurated: false };
      if (count > 0) usage.rarity = -Math.log(count / sizes.get(row.source_id)!);
      else usage.isCurated = true;
      unknown.set(key, usage);
    }
  }
  for (const key of unknown.keys()) if (known.has(key)) unknown.delete(key);
  return { keys: [...keys], unknown };
}
