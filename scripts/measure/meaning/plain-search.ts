import Database from 'better-sqlite3';
import { packageFile } from '../../../src/files/package-files.js';
import { ENGLISH } from '../../../src/text/languages/english.js';

/** What one would do without a reverse dictionary: FTS5's BM25 over the same definitions. */
export function plainSearch(): (description: string, limit: number) => { term: string }[] {
  const english = new Database(packageFile('data/english.db'), { readonly: true });
  english.exec(`create virtual table temp.glosses using fts5(definition, tokenize = porter);
    insert into glosses (rowid, definition) select sense, definition from definitions`);
  const search = english.prepare<[string, number], { term: string }>(
    `select term from (select rowid, rank from glosses(?) order by rank limit ?) as hits
     join synonyms on sense = hits.rowid group by key order by min(hits.rank), position`,
  );
  return (description, limit) => {
    const words = description.toLowerCase().match(/[a-z]+/g) ?? [];
    const query = words.filter((word) => !ENGLISH.stopWords.includes(word)).join(' OR ');
    return query === '' ? [] : search.all(query, limit).slice(0, limit);
  };
}
