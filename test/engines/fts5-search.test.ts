import Database from 'better-sqlite3';
import { expect } from 'chai';
import fc from 'fast-check';
import { Fts5Search } from '../../src/engines/index.js';
import { english } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { holdsAsync } from '../support/property.js';
import { scratchPath } from '../support/scratch.js';
import { hostileText, operator } from './queries.js';

const TITLES = [
  'Red couch',
  'Red leather sofa',
  'Blue sofas',
  'Zorblax cordless drill',
  'Running shoes',
  'Kitchen table',
  'The oak table lamp',
];

function tableOf(texts: string[], options = 'tokenize = porter', db = new Database(':memory:')) {
  db.exec(`create virtual table docs using fts5(text, ${options})`);
  const insert = db.prepare('insert into docs (rowid, text) values (?, ?)');
  texts.forEach((text, at) => insert.run(at + 1, text));
  return db;
}

async function over(texts: string[], options?: string) {
  const db = tableOf(texts, options);
  const index = await Fts5Search.over(english, db, 'docs');
  const find = async (query: string, options?: object) =>
    (await index.search(query, options)).hits.map(({ rowid }) => texts[rowid - 1]);
  return { db, index, find };
}

describe('Fts5Search', () => {
  for (const options of [
    'tokenize = porter',
    'tokenize = unicode61',
    `tokenize = "porter unicode61 remove_diacritics 0 tokenchars '-_,)'", prefix = '2 3'`,
    'detail = column',
    "/* a, b */ DETAIL='none', tokenize = 'porter ascii'",
    'columnsize = 0',
    "content = ''",
    "content = '', detail = none, columnsize = 0",
    "content = '', contentless_delete = 1",
  ]) {
    it(`finds forms, synonyms and corrections with ${options}`, async () => {
      const { find } = await over(TITLES, options);
      expect(await find('couch')).to.have.members(TITLES.slice(0, 3));
      expect(await find('red couch', { operator: 'and' })).to.eql(TITLES.slice(0, 2));
      expect((await find('kitchn tables'))[0]).to.equal('Kitchen table');
      expect(await find('"table lamp"', { syntax: true })).to.eql(['The oak table lamp']);
      expect(await find('zorb', { prefix: true })).to.eql(['Zorblax cordless drill']);
      expect(await find('sofa', { filter: { where: 'rowid > 2' } })).to.eql(['Blue sofas']);
    });
  }

  it("orders the rows of one word as FTS5's bm25() does", async () => {
    const texts = Array.from(
      { length: 30 },
      (_, at) => 'qux '.repeat(1 + (at % 4)) + 'zed '.repeat(at),
    );
    const { db, find } = await over([...texts, ...Array(40).fill('lamp')]);
    const plain = db.prepare("select text from docs('qux') order by rank, rowid").pluck().all();
    expect(await find('qux', { limit: Infinity })).to.eql(plain);
  });

  it("corrects toward the table's words, and never corrects one of them", async () => {
    const { index } = await over([...TITLES, 'A kitchn sign']);
    expect((await index.search('zorblx drill')).corrected).to.equal('Zorblax drill');
    expect((await index.search('kitchn')).corrected).to.equal('kitchn');
  });

  it('finds a new row at once, and its new words by a typo after a refresh', async () => {
    const { db, index } = await over(TITLES);
    expect((await index.search('kitchn')).corrected).to.equal('kitchen');
    db.exec("insert into docs (rowid, text) values (50, 'Quuxolator kitchn')");
    const { corrected, hits } = await index.search('kitchn tabel');
    expect(corrected).to.equal('kitchn table');
    expect(hits.map(({ rowid }) => rowid)).to.include(50);
    await index.refresh();
    expect((await index.search('quuxolater')).hits[0].rowid).to.equal(50);
  });

  it('forgets rows that are deleted or rolled back', async () => {
    const { db, find } = await over(TITLES);
    db.exec("begin; insert into docs values ('drill')");
    expect(await find('drill')).to.have.length(2);
    db.exec('rollback');
    expect(await find('drill')).to.have.length(1);
    db.exec('delete from docs where rowid = 4');
    expect(await find('drill')).to.eql([]);
  });

  it('reads a read-only database, and sees what others commit to it', async () => {
    const path = scratchPath();
    const writer = tableOf(TITLES, undefined, new Database(path));
    const db = new Database(path, { readonly: true }).defaultSafeIntegers();
    db.pragma('query_only = 1');
    const index = await Fts5Search.over(english, db, 'DOCS', { sample: 2 });
    expect((await index.search('drill')).hits.map(({ rowid }) => rowid)).to.eql([4]);
    writer.exec("insert into docs values ('drill')");
    expect((await index.search('drill')).hits.map(({ rowid }) => rowid)).to.eql([8, 4]);
    db.close();
    writer.close();
  });

  describe('over external content, with odd names', () => {
    const db = new Database(':memory:');
    db.exec(`
      create table items (id integer primary key, "the title", body, kind);
      insert into items values
        (-5, 'Lamp', 'Stands by a sofa', 'light'), (9000000000, '<b>Sofa</b> & co', 'Has four legs', 'seat'),
        (3, 'Rug', null, 'sofa');
      create virtual table "my ""(docs)" using FTS5(
        "the title", [body], kind UNINDEXED, content = items, content_rowid = id);
      insert into "my ""(docs)" ("my ""(docs)") values ('rebuild')`);
    const search = async (text: string, options?: object) =>
      (await (await Fts5Search.over(english, db, 'my "(docs)')).search(text, options)).hits;
    const rowids = async (options: object) =>
      (await search('sofa', options)).map(({ rowid }) => rowid);

    it('weighs columns', async () => {
      expect(await rowids({ weights: { 'the title': 5 } })).to.eql([9000000000, -5]);
      expect(await rowids({ weights: { 'the title': 0 } })).to.eql([-5, 9000000000]);
    });

    it('filters by bound values', async () => {
      const where = 'rowid in (select id from items where kind = @kind)';
      expect(await rowids({ filter: { where, parameters: { kind: 'light' } } })).to.eql([-5]);
      expect(await rowids({ filter: { where: 'kind = ?', parameters: ["' or 1 --"] } })).to.eql([]);
    });

    it('marks what matched, and escapes the text', async () => {
      const [hit] = await search('couches leg', { highlight: true });
      expect(hit.highlights).to.eql({
        'the title': '&lt;b&gt;<mark>Sofa</mark>&lt;/b&gt; &amp; co',
        body: 'Has four <mark>legs</mark>',
      });
      const format = (text: string, matched: boolean) => (matched ? `[${text}]` : text);
      expect((await search('stand', { snippet: 2, format }))[0].snippet).to.equal('[Stands] by…');
    });
  });

  it('falls back from all words to some, if asked', async () => {
    const { find } = await over(TITLES);
    expect(await find('blue drill', { operator: 'and' })).to.eql([]);
    expect(await find('blue drill', { operator: 'and', fallback: true })).to.have.length(2);
    expect(await find('blue sofa', { operator: 'and', fallback: true })).to.eql(['Blue sofas']);
  });

  it('completes the last word at every keystroke, though the table holds stems', async () => {
    const { index, find } = await over(TITLES);
    for (const typed of ['r', 'ru', 'run', 'runn', 'runni', 'runnin']) {
      const query = `shoes ${typed}`;
      expect(await find(query, { prefix: true, operator: 'and' }), typed).to.eql(['Running shoes']);
      expect((await index.search(query, { prefix: true })).corrected).to.equal(query);
    }
  });

  it('reads syntax only if asked', async () => {
    const { find } = await over(TITLES);
    expect(await find('red -leather', { syntax: true })).to.eql(['Red couch']);
    expect((await find('red -leather'))[0]).to.equal('Red leather sofa');
    expect(await find('cord*', { syntax: true })).to.eql(['Zorblax cordless drill']);
    expect(await find('-red', { syntax: true })).to.eql([]);
  });

  it('raises rows that are like the best ones with feedback, unless they are short', async () => {
    const order = async (length: number) => {
      const padded = (text: string) => text + ' the'.repeat(length);
      const texts = ['qux qux basalt', 'qux pillow', 'qux basalt', ...Array(30).fill('lamp')];
      const { index } = await over(texts.map(padded));
      return (await index.search('qux', { feedback: true })).hits.map(({ rowid }) => rowid);
    };
    expect((await order(60)).at(-1)).to.equal(2);
    expect(await order(0)).to.eql([1, 2, 3]);
  });

  it('finds more rows with feedback, but none that lack a word or fail the filter', async () => {
    const texts = ['qux basalt', 'basalt', 'basalt', ...Array(30).fill('lamp')];
    const { find } = await over(texts.map((text) => text + ' the'.repeat(60)));
    expect(await find('qux', { feedback: true })).to.have.length(3);
    expect(await find('qux', { feedback: true, operator: 'and' })).to.have.length(1);
    expect(await find('qux', { feedback: true, filter: { where: 'rowid < 3' } })).to.have.length(2);
  });

  describe('keeps the law', () => {
    const word = fc.constantFrom(
      ...`sofa couch sofas the of a IT glasses glass covid-19 node.js 3.11 max_connections o’reilly men's
      wi-fi wifi head phones headphones hot dog café cafe Straße c++ 128gb kitchn İstanbul 東京 हिन्दी`.split(
        /\s+/,
      ),
    );
    const text = fc
      .array(fc.oneof({ arbitrary: word, weight: 6 }, hostileText), { minLength: 1, maxLength: 4 })
      .map((words) => words.join(' '));
    const tokenizer = fc.constantFrom('porter', 'unicode61', `"unicode61 tokenchars '-_+'"`);

    it('finds whatever the plain query finds, in pages of one order', async () => {
      const texts = fc.array(text, { minLength: 1, maxLength: 12 });
      await holdsAsync(
        fc.asyncProperty(
          texts,
          text,
          tokenizer,
          operator,
          async (texts, other, tokenizer, operator) => {
            const { db, index } = await over(texts, `tokenize = ${tokenizer}`);
            for (const query of [texts[0], other]) {
              const words = query.split(/[\s\0]+/).map((word) => `"${word.replaceAll('"', '""')}"`);
              const plain = db
                .prepare('select rowid from docs(?)')
                .pluck()
                .all(words.join(operator === 'or' ? ' OR ' : ' '));
              const { hits } = await index.search(query, {
                operator,
                limit: Infinity,
                highlight: true,
              });
              expect(hits.map(({ rowid }) => rowid)).to.include.members(plain);
              const page = await index.search(query, {
                operator,
                limit: 2,
                offset: 1,
                highlight: true,
              });
              expect(page.hits).to.eql(hits.slice(1, 3));
            }
          },
        ),
        120,
      );
    });

    it('ranks the typed word first, however common it is', async () => {
      const pair = fc
        .constantFrom(
          ['sofa', 'couch'],
          ['glasses', 'glass'],
          ['aids', 'aid'],
          ['color', 'colour'],
          ['café', 'cafe'],
          ['wifi', 'wi-fi'],
          ['head phones', 'headphones'],
          ['hot dog', 'hot dogs'],
          ['separate', 'seperate'],
        )
        .chain((pair) => fc.constantFrom(pair, pair.toReversed()));
      const copies = fc.integer({ min: 1, max: 25 });
      await holdsAsync(
        fc.asyncProperty(
          pair,
          copies,
          copies,
          tokenizer,
          async ([typed, other], many, others, tokenizer) => {
            const texts = [
              ...Array(others).fill(`red ${other}`),
              ...Array(many).fill(`red ${typed}`),
            ];
            const { find } = await over(texts, `tokenize = ${tokenizer}`);
            expect(await find(typed, { limit: many })).to.eql(texts.slice(others));
          },
        ),
        100,
      );
    });
  });

  it('does not bury a rare typed form under a common one', async () => {
    const typed = 'Tools that build parsers for your files';
    const others = Array.from({ length: 30 }, (_, at) => `parser parser ${at}`);
    const { find } = await over(
      [...others, typed, ...Array(60).fill('a b c d')],
      'tokenize = unicode61',
    );
    const found = await find('parsers');
    expect(found[0]).to.equal(typed);
    expect(found).to.have.length(10);
  });

  it('breaks ties by the stop words that were typed', async () => {
    const texts = ['Flights from Paris', 'Flights to Paris', 'To Paris flights'];
    const { find } = await over(texts);
    expect((await find('flights from paris'))[0]).to.equal(texts[0]);
    expect(await find('flights to')).to.eql([texts[1], texts[2], texts[0]]);
  });

  for (const options of ['tokenize = porter', "content = ''", 'detail = none']) {
    it(`counts a negator with ${options}`, async () => {
      const texts = ['Shirt with sleeves', 'Blue shirt, no sleeves', 'Blue shirt without sleeves'];
      const { find } = await over([...texts, 'Without', ...TITLES], options);
      expect(await find('shirt without sleeves')).to.eql([...texts.toReversed(), 'Without']);
      expect((await find('shirt with sleeves'))[0]).to.equal(texts[0]);
    });
  }

  it('does not correct a word that the table writes apart', async () => {
    const { index } = await over(['Mens shirt', 'Blue shirt', 'Red shirt', 'Plain cotton T-shirt']);
    const { corrected, hits } = await index.search('tshirt');
    expect([corrected, hits[0].rowid]).to.eql(['tshirt', 4]);
  });

  it('tells words apart by their signs', async () => {
    const texts = ['C# primer', 'C primer', 'A long primer of C++17', 'Net', 'Sites in ASP.NET'];
    const { find } = await over(texts);
    for (const [query, place] of [
      ['c#', 0],
      ['c', 1],
      ['c++', 2],
      ['.net', 4],
    ] as const)
      expect((await find(query))[0], query).to.equal(texts[place]);
    expect(await find('c++')).to.have.length(3);
    expect(await find('primer -c++', { syntax: true })).to.eql(texts.slice(0, 2));
  });

  it('refuses an unknown option, and names the right one', async () => {
    const { db, index } = await over(TITLES);
    for (const [options, message] of [
      [{ where: 'rowid > 2' }, /"where"\. Use filter/],
      [{ columns: ['text'] }, /"columns"\. Use weights/],
      [{ limt: 3 }, /"limt"\. It takes limit/],
      [{ filter: { where: '1', params: [] } }, /"params"\. It takes where, parameters/],
    ] as [object, RegExp][]) {
      await failsWith(index.search('red', options), 'INVALID_ARGUMENT', message);
      await failsWith(Fts5Search.over(english, db, 'docs', options), 'INVALID_ARGUMENT', message);
    }
  });

  it('takes the longest query, and one without words', async () => {
    const { find } = await over(TITLES);
    expect(await find('red sofa '.repeat(1111), { highlight: true })).to.have.length(3);
    for (const query of ['', ' ', '"*\0']) expect(await find(query)).to.eql([]);
  });

  it('refuses what it cannot do, and says why', async () => {
    const { db, index } = await over(TITLES, "content = ''");
    const refuses = (promise: Promise<unknown>, message: RegExp) =>
      failsWith(promise, 'INVALID_ARGUMENT', message);
    await refuses(Fts5Search.over(english, {} as any, 'docs'), /db/);
    await refuses(Fts5Search.over(english, db, 'docs_data'), /FTS5 table/);
    await refuses(over(TITLES, 'tokenize = trigram'), /trigram/);
    await refuses(index.search('red', { highlight: true }), /contentless/);
    await refuses(index.search('red', { weights: { title: 2 } }), /one of text/);
    await refuses(index.search('red', { offset: -1 }), /offset/);
    await refuses(index.search('red', { filter: { where: 'price < 3' } }), /no such column/);
    db.exec("insert into docs (rowid, text) values (9007199254740993, 'red')");
    await failsWith(index.search('red'), 'LIMIT_EXCEEDED', /rowid/);
  });
});
