import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { estypes } from '@elastic/elasticsearch';
import type { ElasticsearchQuery } from '../../src/engines/index.js';

const JARS = process.env.LUCENE_JARS ?? '/usr/share/java';
const NEEDED = /^lucene-(core|queryparser|analyzers-common)-8.*\.jar$/;

export type LuceneQuery = string | ElasticsearchQuery;

export interface LuceneSetUp {
  /** `english`, or a tokenizer and its filters. */
  index: string;
  query?: string;
  synonyms?: string;
  defaultOperator?: string;
  hits?: number;
  trees?: boolean;
}

const jars = (): string[] =>
  (existsSync(JARS) ? readdirSync(JARS) : [])
    .filter((name) => NEEDED.test(name))
    .map((name) => join(JARS, name));

export const hasLucene = (): boolean => jars().length > 0;

let folder: string | undefined;

function compiled(): string {
  if (folder) return folder;
  const made = mkdtempSync(join(tmpdir(), 'dictosaurus-lucene-'));
  process.once('exit', () => rmSync(made, { recursive: true }));
  const sources = ['Probe.java', 'Dsl.java'].map((name) =>
    fileURLToPath(new URL(name, import.meta.url)),
  );
  execFileSync('javac', ['-cp', jars().join(delimiter), '-d', made, ...sources]);
  return (folder = made);
}

/** Java has no JSON reader of its own, so Dsl.java is given a flat list. */
function cellsOf(query: ElasticsearchQuery): (string | number)[] {
  // Here `tsc` holds our type to the official client's.
  query satisfies estypes.QueryDslQueryContainer;
  if ('match_none' in query) return ['match_none'];
  if ('dis_max' in query) {
    const { queries } = query.dis_max;
    return ['dis_max', queries.length, ...queries.flatMap(cellsOf)];
  }
  if ('bool' in query) {
    const clauses = Object.entries(query.bool).flatMap(([occur, queries]) =>
      queries.map((each) => [occur.toUpperCase(), ...cellsOf(each)]),
    );
    return ['bool', clauses.length, ...clauses.flat()];
  }
  const { type, operator, boost = 1, fields = ['text'], query: text } = query.multi_match;
  const occur = operator === 'and' ? 'MUST' : 'SHOULD';
  return ['multi_match', type, occur, boost, fields.join(), text.replace(/\s/g, ' ') || ' '];
}

/** The text left to the analyzer, as a `match` query leaves it. */
export const plainQuery = (query: string, operator: 'and' | 'or'): ElasticsearchQuery => ({
  multi_match: { query, type: 'best_fields', operator },
});

/** Indexes the documents in real Lucene, and gives each query's hits, best first. */
export function searchLucene(
  documents: string[],
  queries: LuceneQuery[],
  { index, query = index, synonyms = '', defaultOperator = 'OR', hits = 100, trees }: LuceneSetUp,
): { tree: unknown; hits: number[] }[] {
  const home = compiled();
  const lines = documents.map((text) => `${text.replace(/[\r\n]/g, ' ')}\n`);
  writeFileSync(join(home, 'documents.txt'), lines.join(''));
  writeFileSync(join(home, 'synonyms.txt'), synonyms);
  const input = queries
    .map((each) => (typeof each === 'string' ? each : `\t${cellsOf(each).join('\t')}`))
    .join('\n');
  const settings = ['-cp', [home, ...jars()].join(delimiter), `-Dhits=${hits}`, `-Dtrees=${trees}`];
  const probe = ['Probe', home, defaultOperator, index, query];
  return execFileSync(
    'java',
    ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', ...settings, ...probe],
    {
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
      stdio: 'pipe',
    },
  )
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line) as { tree: unknown; hits: number[] });
}
