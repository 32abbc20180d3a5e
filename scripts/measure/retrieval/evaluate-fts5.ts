import Database from 'better-sqlite3';
import { Fts5Index } from '../../../src/engines/fts5-index.js';
import { toFts5 } from '../../../src/engines/fts5.js';
import type { DictoSaurus } from '../../../src/index.js';
import { ENGLISH } from '../../../src/text/languages/english.js';
import { englishCounts, withEnglish } from '../english.js';
import { figure, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { readCollections, type Collection } from './collections.js';
import { CUTOFF, meanNdcg, ndcgTable, type Search } from './ndcg.js';
import { withTypos } from './typos.js';
import { queryWords, STOP_WORDS } from './words.js';

const OUR_STOP_WORDS = new Set(ENGLISH.stopWords);
const ANY = { operator: 'or' } as const;

type Match = (text: string) => string | Promise<string>;

class Table {
  readonly #database = new Database(':memory:');

  constructor(definition: string, rows: string[][]) {
    this.#database.exec(`create virtual table docs using fts5(${definition})`);
    const insert = this.#database.prepare(
      `insert into docs values (${rows[0].map(() => '?').join()})`,
    );
    this.#database.transaction(() => rows.forEach((row) => insert.run(row)))();
  }

  searchBy(match: Match, weights = '1'): Search {
    const select = this.#database
      .prepare<[string], number>(
        `select rowid - 1 from docs where docs match ?
         order by bm25(docs, ${weights}), rowid limit ${CUTOFF}`,
      )
      .pluck();
    return async (text) => select.all(await match(text));
  }

  /** Gives the bytes that it took. */
  close(): number {
    const { length } = this.#database.serialize();
    this.#database.close();
    return length;
  }
}

function anyWordBut(stopWords: ReadonlySet<string>): Match {
  return (text) =>
    queryWords(text, stopWords)
      .map((word) => `"${word}"`)
      .join(' OR ') || '""';
}

async function measure(
  { documents, queries }: Collection,
  english: DictoSaurus,
  knownWords: string[],
): Promise<Record<'scores' | 'bytes', Record<string, number>>> {
  const index = new Fts5Index(english);
  const rows: string[][] = [];
  for (const document of documents) {
    const { text, strong, medium, weak } = await index.row(document);
    rows.push([text, strong, medium, weak]);
  }
  const texts = documents.map((text) => [text]);
  const plain = new Table('text', texts);
  const porter = new Table('text, tokenize = porter', texts);
  const expanded = new Table(Fts5Index.columns, rows);
  const stemmed = porter.searchBy(anyWordBut(STOP_WORDS));
  const ours = expanded.searchBy((text) => index.match(text, ANY), Fts5Index.weights);
  const mistyped = withTypos(queries, knownWords);
  const scores = {
    '`unicode61`': await meanNdcg(queries, plain.searchBy(anyWordBut(STOP_WORDS))),
    '`porter`': await meanNdcg(queries, stemmed),
    "`porter`, with DictoSaurus's stop words": await meanNdcg(
      queries,
      porter.searchBy(anyWordBut(OUR_STOP_WORDS)),
    ),
    '`unicode61`, queried by `toFts5`': await meanNdcg(
      queries,
      plain.searchBy(async (text) => toFts5(await english.expandQuery(text), ANY)),
    ),
    '`Fts5Index`': await meanNdcg(queries, ours),
    'With a typo: `porter`': await meanNdcg(mistyped, stemmed),
    'With a typo: `Fts5Index`': await meanNdcg(mistyped, ours),
  };
  const bytes = {
    '`unicode61`': plain.close(),
    '`porter`': porter.close(),
    '`Fts5Index`': expanded.close(),
  };
  return { scores, bytes };
}

export async function evaluateFts5({ folder }: EvaluationOptions): Promise<string> {
  const collections = await readCollections(folder);
  const knownWords = [...englishCounts().keys()];
  return withEnglish(async (english) => {
    const results: Awaited<ReturnType<typeof measure>>[] = [];
    for (const collection of collections)
      results.push(await measure(collection, english, knownWords));
    const sizes = Object.keys(results[0].bytes).map((name) => [
      name,
      figure(results.reduce((sum, { bytes }) => sum + bytes[name], 0) / 1e6, 1),
    ]);
    return [
      ndcgTable(
        collections,
        results.map(({ scores }) => scores),
      ),
      table(['Tables of all collections, with their text', 'MB'], sizes),
    ].join('\n\n');
  });
}
