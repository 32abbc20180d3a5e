import { figure, table } from '../markdown.js';
import { mean } from '../statistics.js';
import type { Collection, Query } from './collections.js';

export const CUTOFF = 10;

export type Search = (text: string) => number[] | Promise<number[]>;

function gainOf(hits: boolean[]): number {
  return hits.slice(0, CUTOFF).reduce((sum, hit, at) => sum + Number(hit) / Math.log2(at + 2), 0);
}

/** Every relevant document counts 1. */
export function ndcg(found: number[], relevant: number[]): number {
  const hits = found.map((document) => relevant.includes(document));
  return gainOf(hits) / gainOf(relevant.map(() => true));
}

export async function ndcgOfEach(queries: Query[], search: Search): Promise<number[]> {
  const scores: number[] = [];
  for (const { text, relevant } of queries) scores.push(ndcg(await search(text), relevant));
  return scores;
}

export async function meanNdcg(queries: Query[], search: Search): Promise<number> {
  return mean(await ndcgOfEach(queries, search));
}

/** `columns` has, for each collection, the figure of each named contestant. */
export function ndcgTable(collections: Collection[], columns: Record<string, number>[]): string {
  return table(
    [`nDCG@${CUTOFF}`, ...collections.map(({ name }) => name), 'mean'],
    Object.keys(columns[0]).map((name) => {
      const scores = columns.map((column) => column[name]);
      return [name, ...[...scores, mean(scores)].map((score) => figure(score, 3))];
    }),
  );
}
