import Database from 'better-sqlite3';
import { CUTOFF, type Search } from './ndcg.js';
import { queryWords } from './words.js';

type Match = (text: string) => string | Promise<string>;

/** A real FTS5 table called `docs`, in which a document's rowid is its place plus 1. */
export function tableOf(definition: string, rows: string[][]): Database.Database {
  const db = new Database(':memory:');
  db.exec(`create virtual table docs using fts5(${definition})`);
  const insert = db.prepare(`insert into docs values (${rows[0].map(() => '?').join()})`);
  db.transaction(() => rows.forEach((row) => insert.run(row)))();
  return db;
}

export function textTable(documents: string[], tokenizer: string): Database.Database {
  return tableOf(
    `text, tokenize = ${tokenizer}`,
    documents.map((text) => [text]),
  );
}

export function anyWord(text: string): string {
  return (
    queryWords(text)
      .map((word) => `"${word}"`)
      .join(' OR ') || '""'
  );
}

export function searchBy(db: Database.Database, match: Match = anyWord, weights = '1'): Search {
  const select = db
    .prepare<[string], number>(
      `select rowid - 1 from docs where docs match ?
       order by bm25(docs, ${weights}), rowid limit ${CUTOFF}`,
    )
    .pluck();
  return async (text) => select.all(await match(text));
}
