import type Database from 'better-sqlite3';
import {
  Fts5Index,
  Fts5Search,
  toFts5,
  type Fts5SearchOptions,
} from '../../../src/engines/index.js';
import { englishCounts, withEnglish } from '../english.js';
import { figure, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { evenSample, median, percentile } from '../statistics.js';
import { readCollection, readCollections, SIX, type Collection } from './collections.js';
import { anyWord, searchBy, tableOf, textTable } from './fts5-table.js';
import { gainTable, type Scores } from './gain.js';
import { meanNdcg, ndcgOfEach, ndcgTable, type Search } from './ndcg.js';
import { withTypos } from './typos.js';
import { queryWords } from './words.js';

const ANY = { operator: 'or' } as const;
const TITLES = 3000;

function read(folder: string, name: string): Promise<Collection> {
  return readCollection(`${folder}/retrieval`, name);
}

function searchWith(index: Fts5Search, options?: Fts5SearchOptions): Search {
  return async (text) => (await index.search(text, options)).hits.map(({ rowid }) => rowid - 1);
}

async function rowsOf(index: Fts5Index, documents: string[]): Promise<Database.Database> {
  const rows: string[][] = [];
  for (const document of documents) {
    const { text, strong, medium, weak } = await index.row(document);
    rows.push([text, strong, medium, weak]);
  }
  return tableOf(Fts5Index.columns, rows);
}

/** `Fts5Search` beside the plain query, on the six collections. */
export async function evaluateFts5({ folder }: EvaluationOptions): Promise<string> {
  const knownWords = [...englishCounts().keys()];
  const rows = new Map<string, Scores>();
  await withEnglish(async (english) => {
    for (const name of SIX) {
      const { documents, queries } = await read(folder, name);
      const mistyped = withTypos(queries, knownWords);
      const score = async (row: string, search: Search, asked = queries): Promise<unknown> =>
        rows.set(row, [...(rows.get(row) ?? []), await ndcgOfEach(asked, search)]);
      for (const tokenizer of ['porter', 'unicode61']) {
        const db = textTable(documents, tokenizer);
        const index = await Fts5Search.over(english, db, 'docs');
        await score(`\`${tokenizer}\``, searchBy(db));
        await score(`\`Fts5Search\` on \`${tokenizer}\``, searchWith(index));
        if (tokenizer === 'porter') {
          await score('The same with `feedback`', searchWith(index, { feedback: true }));
          await score('With a typo: `porter`', searchBy(db), mistyped);
          await score('With a typo: `Fts5Search`', searchWith(index), mistyped);
        }
        db.close();
      }
    }
  });
  return gainTable(SIX, rows.get('`porter`')!, [...rows]);
}

/** Each query is timed once, on both sides in turn, and has no word that an earlier one had. */
export async function timeFts5({ folder }: EvaluationOptions): Promise<string> {
  const rows: string[][] = [];
  for (const name of ['shop', 'scifact']) {
    const { documents, queries } = await read(folder, name);
    const db = textTable(documents, 'porter');
    const times: number[][] = [[], [], []];
    const seen = new Set<string>();
    const unseen = queries.filter(({ text }) => {
      const words = queryWords(text);
      return !words.some((word) => seen.has(word)) && words.every((word) => seen.add(word));
    });
    // A new DictoSaurus, so that no expansion is remembered from the other collection.
    await withEnglish(async (english) => {
      const start = performance.now();
      const index = await Fts5Search.over(english, db, 'docs');
      const opening = performance.now() - start;
      for (const [label, asked] of [
        ['unseen words', unseen],
        ['the rest', queries.filter((query) => !unseen.includes(query))],
      ] as const) {
        const sides = [searchBy(db), searchWith(index)];
        for (const { text } of asked) {
          for (const [side, search] of sides.entries()) {
            const before = performance.now();
            await search(text);
            times[side].push(performance.now() - before);
          }
        }
        const [plain, ours] = times.map((each) => each.splice(0));
        rows.push([
          `${name}, ${label}`,
          figure(asked.length),
          ...[median(plain), median(ours), median(ours) / median(plain)].map((each) =>
            figure(each, 2),
          ),
          ...[plain, ours].map((each) => figure(percentile(each, 0.95), 1)),
          figure(opening),
        ]);
      }
    });
    db.close();
  }
  return table(
    [
      'Median, ms',
      'Queries',
      '`porter`',
      '`Fts5Search`',
      'Ratio',
      'p95 `porter`',
      'p95 ours',
      '`over`',
    ],
    rows,
  );
}

/** Searches real titles by their own text and by their first words, and counts the rows lost. */
export async function checkFts5Law({ folder }: EvaluationOptions): Promise<string> {
  const titles = evenSample((await read(folder, 'shop')).documents, TITLES);
  const plainQuery = (text: string): string =>
    text
      .split(/\s+/)
      .filter((word) => /[\p{L}\p{N}]/u.test(word))
      .map((word) => `"${word.replaceAll('"', '""')}"`)
      .join(' ') || '""';
  const matches = (db: Database.Database): ((match: string) => number[]) => {
    const select = db
      .prepare<[string], number>('select rowid - 1 from docs where docs match ?')
      .pluck();
    return (match) => select.all(match);
  };
  return withEnglish(async (english) => {
    const [porter, plain] = [textTable(titles, 'porter'), textTable(titles, 'unicode61')];
    const index = new Fts5Index(english);
    const expanded = await rowsOf(index, titles);
    const [inPlain, inExpanded] = [matches(plain), matches(expanded)];
    const all = async (db: Database.Database): Promise<Search> =>
      searchWith(await Fts5Search.over(english, db, 'docs'), { operator: 'and', limit: Infinity });
    const contestants: [string, (match: string) => number[], Search][] = [
      ['`Fts5Search` on `porter`', matches(porter), await all(porter)],
      ['`Fts5Search` on `unicode61`', inPlain, await all(plain)],
      ['`toFts5`', inPlain, async (text) => inPlain(toFts5(await english.expandQuery(text)))],
      ['`Fts5Index`', inPlain, async (text) => inExpanded(await index.match(text))],
    ];
    const rows: string[][] = [];
    for (const [name, findPlainly, search] of contestants) {
      let [wanted, lost] = [0, 0];
      for (const text of titles.flatMap((title) => [
        title,
        title.split(' ').slice(1, 3).join(' '),
      ])) {
        const found = new Set(await search(text));
        const expected = findPlainly(plainQuery(text));
        wanted += expected.length;
        lost += expected.filter((place) => !found.has(place)).length;
      }
      rows.push([name, figure(wanted), figure(lost)]);
    }
    for (const db of [porter, plain, expanded]) db.close();
    return table([`${figure(titles.length)} titles`, 'Found by the plain query', 'Lost'], rows);
  });
}

/** The two ways that give a MATCH expression, on the four small collections. */
export async function evaluateFts5Expressions({ folder }: EvaluationOptions): Promise<string> {
  const collections = await readCollections(folder);
  return withEnglish(async (english) => {
    const columns: Record<string, number>[] = [];
    for (const { documents, queries } of collections) {
      const index = new Fts5Index(english);
      const [porter, plain] = [textTable(documents, 'porter'), textTable(documents, 'unicode61')];
      const expanded = await rowsOf(index, documents);
      const viaToFts5 = async (text: string): Promise<string> =>
        toFts5(await english.expandQuery(text), ANY);
      columns.push({
        '`porter`': await meanNdcg(queries, searchBy(porter, anyWord)),
        '`toFts5` on `unicode61`': await meanNdcg(queries, searchBy(plain, viaToFts5)),
        '`Fts5Index`': await meanNdcg(
          queries,
          searchBy(expanded, (text) => index.match(text, ANY), Fts5Index.weights),
        ),
      });
      for (const db of [porter, plain, expanded]) db.close();
    }
    return ndcgTable(collections, columns);
  });
}
