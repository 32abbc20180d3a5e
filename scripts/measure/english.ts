import { fileURLToPath } from 'node:url';
import Database from 'better-sqlite3';
import type { DictoSaurus } from '../../src/index.js';
import { loadPackage } from './load.js';
import type { Pair } from './spelling/pairs.js';

export async function withEnglish<Result>(
  use: (english: DictoSaurus) => Promise<Result>,
): Promise<Result> {
  const english = await (await loadPackage()).DictoSaurus.english();
  try {
    return await use(english);
  } finally {
    await english.close();
  }
}

/** The instance that is to correct a text. Cross-validation has one for each fold. */
export type EnglishFor = (text: string) => DictoSaurus;

function rowsOf<Row extends unknown[]>(query: string): Row[] {
  const path = fileURLToPath(new URL('../../data/english.db', import.meta.url));
  const database = new Database(path, { readonly: true });
  try {
    return database.prepare<[], Row>(query).raw().all();
  } finally {
    database.close();
  }
}

/** Every known word, without the phrases, and how often it is used. */
export function englishCounts(): Map<string, number> {
  return new Map(
    rowsOf<[string, number]>(
      `select key, sum(count) from terms where key not like '% %'
       group by key having max(known) order by key`,
    ),
  );
}

/** The pairs that the error model is trained on. */
export function trainingPairs(): Pair[] {
  return rowsOf<[string, string]>('select key, intended from misspellings').map(
    ([misspelling, intended]) => ({ misspelling, intended }),
  );
}

export function exampleSentences(): string[] {
  return rowsOf<[string]>(
    'select examples from definitions where examples is not null order by sense',
  ).flatMap(([examples]) => examples.split('\n'));
}

/** The curated words that are not known words. */
export function doubtfulWords(): string[] {
  return rowsOf<[string]>(
    `select key from terms join sources on id = source_id
     where name = 'english/doubtful-words' order by key`,
  ).flat();
}
