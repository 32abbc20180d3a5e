import { join } from 'node:path';
import type { DictoSaurus, ExpandedQuery } from '../../../src/index.js';
import { removePostgres } from '../../../test/support/postgres.js';
import { hasLucene } from '../../lucene/lucene.js';
import { withEnglish } from '../english.js';
import { figure, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { readCollection, SIX, type Collection } from '../retrieval/collections.js';
import { CUTOFF, ndcg, ndcgTable } from '../retrieval/ndcg.js';
import { evenSample, mean } from '../statistics.js';
import type { Engine } from './engine.js';
import { inLucene } from './lucene.js';
import { inMiniSearch } from './minisearch.js';
import { inPostgres } from './postgres.js';

const TITLES = 3000;
/** A title shares some word with most others, so fewer are tried with `or`. */
const TITLES_WITH_OR = 100;

const ENGINES: [string, Engine][] = Object.entries({
  MiniSearch: inMiniSearch,
  PostgreSQL: inPostgres,
  ...(hasLucene() && { Lucene: inLucene }),
});

async function expandAll(ds: DictoSaurus, texts: string[]): Promise<ExpandedQuery[]> {
  const expanded = [];
  for (const text of texts) expanded.push(await ds.expandQuery(text));
  return expanded;
}

async function scoresOn(
  english: DictoSaurus,
  { documents, queries }: Collection,
): Promise<Record<string, number>> {
  const texts = queries.map(({ text }) => text);
  const expansions = {
    '': await expandAll(english, texts),
    ', with the corpus': await expandAll(await english.withCorpus(documents), texts),
  };
  const scores: Record<string, number> = {};
  for (const [engine, search] of ENGINES) {
    const runs = await search({ documents, texts, expansions, operator: 'or', limit: CUTOFF });
    for (const [run, found] of Object.entries(runs))
      scores[`${engine}: ${run}`] = mean(found.map((hits, at) => ndcg(hits, queries[at].relevant)));
  }
  return scores;
}

/** Searches titles by their own text, and counts the searches that lose a plain query's document. */
async function lossesAmong(english: DictoSaurus, documents: string[]): Promise<string> {
  const expanded = await expandAll(english, documents);
  const rows: Record<string, string[]> = {};
  for (const [operator, size] of [
    ['and', TITLES],
    ['or', TITLES_WITH_OR],
  ] as const) {
    const texts = evenSample(documents, size);
    const expansions = { '': evenSample(expanded, size) };
    for (const [engine, search] of ENGINES) {
      const runs = await search({ documents, texts, expansions, operator, limit: TITLES });
      const [plain] = Object.values(runs);
      for (const [run, found] of Object.entries(runs)) {
        if (run.startsWith('plain')) continue;
        const lost = texts.filter((_, at) => {
          const ours = new Set(found[at]);
          return plain[at].some((document) => !ours.has(document));
        });
        if (lost.length > 0) console.error(`${engine} ${run} ${operator}:`, lost.slice(0, 5));
        (rows[`${engine}: ${run}`] ??= []).push(
          `${figure(lost.length)} of ${figure(texts.length)}`,
        );
      }
    }
  }
  return table(
    ['Searches that lose a document', '`and`', '`or`'],
    Object.entries(rows).map(([name, cells]) => [name, ...cells]),
  );
}

async function withServers(use: (english: DictoSaurus) => Promise<string>): Promise<string> {
  try {
    const report = await withEnglish(use);
    return hasLucene() ? report : `${report}\n\nLucene 8 is not installed, and was left out.`;
  } finally {
    await removePostgres();
  }
}

export function evaluateEngines({ folder, sample }: EvaluationOptions): Promise<string> {
  return withServers(async (english) => {
    const collections = [];
    const columns = [];
    for (const name of SIX) {
      const collection = await readCollection(join(folder, 'retrieval'), name);
      collections.push(collection);
      columns.push(
        await scoresOn(english, { ...collection, queries: evenSample(collection.queries, sample) }),
      );
    }
    return ndcgTable(collections, columns);
  });
}

export async function evaluateTitles({ folder }: EvaluationOptions): Promise<string> {
  const { documents } = await readCollection(join(folder, 'retrieval'), 'shop');
  return withServers((english) => lossesAmong(english, evenSample(documents, TITLES)));
}
