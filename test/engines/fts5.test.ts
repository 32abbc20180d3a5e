import Database from 'better-sqlite3';
import { expect } from 'chai';
import fc from 'fast-check';
import { Fts5Index, toFts5 } from '../../src/engines/index.js';
import { DictoSaurus } from '../../src/index.js';
import { english } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { holds, holdsAsync } from '../support/property.js';
import {
  DOCUMENTS,
  hostileText,
  operator,
  queryOf,
  SEARCHES,
  shop,
  splitAtSpaces,
} from './queries.js';

/** A real table, and a function that gives the texts that an expression matches, best first. */
function tableOf(columns: string, rows: object[], weights = '1') {
  const db = new Database(':memory:');
  db.exec(`create virtual table docs using fts5(${columns})`);
  const insert = db.prepare(`insert into docs values (${columns.replace(/\w+/g, '@$&')})`);
  for (const row of rows) insert.run(row);
  const select = db.prepare(
    `select text from docs where docs match ? order by bm25(docs, ${weights}), rowid`,
  );
  return (match: string) => select.pluck().all(match) as string[];
}

function plainTable(texts: string[]) {
  return tableOf(
    'text',
    texts.map((text) => ({ text })),
  );
}

async function indexed(index: Fts5Index, texts: string[]) {
  const rows = await Promise.all(texts.map((text) => index.row(text)));
  const find = tableOf(Fts5Index.columns, rows, Fts5Index.weights);
  return async (query: string, options?: object) => find(await index.match(query, options));
}

describe('toFts5', () => {
  const find = plainTable(DOCUMENTS);

  it('joins alternatives by OR and words by AND', async () => {
    expect(toFts5(await shop.expandQuery('red sofa'))).to.equal(
      '"red" AND ("sofa" OR "sofas" OR "couch" OR "couches")',
    );
  });

  for (const [query, operator, found] of SEARCHES) {
    it(`finds ${JSON.stringify(query)} with ${operator}`, async () => {
      expect(find(toFts5(await shop.expandQuery(query), { operator }))).to.have.members(found);
    });
  }

  it('does not let a term without a token empty the query', async () => {
    expect(find(toFts5(await splitAtSpaces.expandQuery('red & couch')))).to.eql(['red couch']);
  });

  it('matches the same rows whatever syntax surrounds the words', () => {
    const words = ['red', 'and', 'or', 'not', 'near'];
    const rows = Array.from({ length: 32 }, (_, set) => words.filter((_, at) => (set >> at) & 1));
    const findAmong = plainTable(rows.map((row) => row.join(' ')));
    const noise = fc.string({
      unit: fc.constantFrom(...`"'\\(){}:^*+-,\0\n \ud800`),
      maxLength: 3,
    });
    const term = fc.record({ before: noise, word: fc.constantFrom(...words), after: noise });
    const query = fc.array(fc.array(term, { minLength: 1, maxLength: 3 }), {
      minLength: 1,
      maxLength: 3,
    });
    holds(
      fc.property(query, operator, (groups, operator) => {
        const typed = groups.map((terms) =>
          terms.map(({ before, word, after }) => before + word.toUpperCase() + after),
        );
        const expected = rows.filter((row) =>
          groups[operator === 'and' ? 'every' : 'some']((terms) =>
            terms.some(({ word }) => row.includes(word)),
          ),
        );
        expect(findAmong(toFts5(queryOf(typed), { operator }))).to.have.members(
          expected.map((row) => row.join(' ')),
        );
      }),
    );
  });

  it('writes quotes, minus and a star that were read as syntax', async () => {
    const among = plainTable(['red couch', 'couch red', 'red lamp', 'lampshade']);
    const search = async (text: string) =>
      among(toFts5(await shop.expandQuery(text, { syntax: true }), { operator: 'or' }));
    expect(await search('"red couch" lamp')).to.eql(['red couch']);
    expect(await search('red -couch')).to.eql(['red lamp']);
    expect(await search('lamps*')).to.eql(['lampshade']);
    expect(await search('-red')).to.eql([]);
  });

  it('refuses a query that was not awaited', async () => {
    await failsWith(() => toFts5(shop.expandQuery('red') as any), 'INVALID_ARGUMENT', /awaited/);
  });
});

describe('Fts5Index', () => {
  const index = new Fts5Index(english);

  it('finds other forms, derivations, spellings and synonyms, and corrects typos', async () => {
    const cases = {
      'buying mouse': 'She bought mice',
      retrieve: 'retrieval',
      color: 'colours',
      couches: 'sofa',
      elefants: 'an elephant',
      "child's": 'children',
      'x 15': 'the X-15',
      'b-52': 'B 52',
      was: 'it was',
    };
    const search = await indexed(index, Object.values(cases));
    for (const [query, text] of Object.entries(cases))
      expect(await search(query), query).to.eql([text]);
  });

  it('ranks a rare synonym below the common word that was typed', async () => {
    const search = await indexed(index, ['couch', 'sofa', 'sofas', ...Array(9).fill('lamp')]);
    expect((await search('sofa')).at(-1)).to.equal('couch');
  });

  it('ranks a word that it does not know above its correction', async () => {
    const pairs = { kubernetes: 'hibernate', gpus: 'gap', oauth: 'oath', kitchn: 'kitchen' };
    for (const [typed, other] of Object.entries(pairs)) {
      const search = await indexed(index, [other, typed, typed, typed, ...Array(20).fill('lamp')]);
      expect((await search(typed))[0]).to.equal(typed);
    }
  });

  it('finds and highlights the typed word, in columns of your own too', async () => {
    const db = new Database(':memory:');
    db.exec(`create virtual table docs using fts5(${Fts5Index.columns}, title)`);
    const insert = db.prepare('insert into docs values (@text, @strong, @medium, @weak, @title)');
    insert.run({ ...(await index.row('Two couches')), title: 'Batteries' });
    const marked = db.prepare("select highlight(docs, 0, '[', ']') from docs(?)").pluck();
    expect(marked.all(await index.match('batteries couches'))).to.eql(['Two [couches]']);
  });

  it('ranks a phrase above its scattered words', async () => {
    const search = await indexed(index, [
      'dog hot',
      'hot dog',
      ...Array(9).fill('hot tea dog'),
      ...Array(20).fill('lamp'),
    ]);
    const found = await search('hot dog');
    expect(found).to.include.members(['hot dog', 'dog hot']).and.not.include('lamp');
    expect(found[0]).to.equal('hot dog');
  });

  it('keeps added phrases whole and apart', async () => {
    const search = await indexed(new Fts5Index(shop), ['corn pup', 'hot dog', 'corn', 'red']);
    expect(await search('hot dog')).to.have.members(['hot dog', 'corn pup']);
    expect(await search('dog')).to.eql(['hot dog']);
    expect(await search('hot red')).to.eql([]);
  });

  it("follows a user's rule in its own direction, and ranks a two-way rule as one term", async () => {
    const ds = await DictoSaurus.inMemory({
      vocabulary: ['macbook'],
      synonymsIndex: { laptop: ['macbook'], tv: ['flat screen'], 'flat screen': ['tv'] },
    });
    const own = new Fts5Index(ds);
    const search = await indexed(own, ['laptop', 'macbook', 'tv', 'flat screen']);
    expect(await search('laptop')).to.have.members(['laptop', 'macbook']);
    expect(await search('macbook')).to.eql(['macbook']);
    expect(await own.match('tv')).to.equal('("tv" OR "tv")');
    expect(await search('tv')).to.have.members(['tv', 'flat screen']);
    expect(await search('screen')).to.eql(['flat screen']);
  });

  for (const [query, operator, found] of SEARCHES) {
    it(`finds ${JSON.stringify(query)} with ${operator}`, async () => {
      const search = await indexed(new Fts5Index(shop), DOCUMENTS);
      expect(await search(query, { operator })).to.have.members(found);
    });
  }

  it('finds a document by its own text, whatever is in it', async () => {
    const word = fc.constantFrom(
      'Leaves',
      "dogs'",
      "O'Brien's",
      'cafés',
      'Straße',
      'was',
      'ice creams',
      'e-mails',
      'İstanbul',
      'ﬁshes',
      'हिन्दी',
      'saw',
    );
    await holdsAsync(
      fc.asyncProperty(hostileText, word, hostileText, async (before, word, after) => {
        const text = `${before} ${word} ${after}`;
        expect(await (await indexed(index, [text]))(text)).to.have.length(1);
      }),
      200,
    );
  });

  it('matches nothing for a query without words', async () => {
    const search = await indexed(index, ['red', '']);
    for (const query of ['', ' ', '"*\0']) expect(await search(query)).to.eql([]);
  });

  it('refuses what is not a DictoSaurus, a text or an operator', async () => {
    await failsWith(() => new Fts5Index(Promise.resolve(english) as any), 'INVALID_ARGUMENT');
    await failsWith(index.row(null as any), 'INVALID_ARGUMENT', /text/);
    await failsWith(index.match('red', { operator: 'not' as any }), 'INVALID_ARGUMENT', /operator/);
  });
});

describe('FTS5 expressions', () => {
  const find = tableOf(
    Fts5Index.columns,
    DOCUMENTS.map((text) => ({ text, strong: '', medium: '', weak: '' })),
  );

  it('hold nothing but quoted terms, brackets, AND and OR, whatever is typed', async () => {
    const ds = fc.constantFrom(shop, splitAtSpaces);
    await holdsAsync(
      fc.asyncProperty(ds, hostileText, operator, async (ds, text, operator) => {
        const plain = toFts5(await ds.expandQuery(text), { operator });
        for (const match of [plain, await new Fts5Index(ds).match(text, { operator })]) {
          find(match);
          expect(match.replace(/(-\{strong medium weak\}:)?"([^"]|"")*"/g, 't')).to.match(
            /^\(*t\)*( (AND|OR) \(*t\)*)*$/,
          );
        }
      }),
      300,
    );
  });

  it('find whatever the plain query finds', async () => {
    const word = fc.constantFrom(
      ...`couches covid-19 node.js 3.11 max_connections o’reilly men's wi-fi head phones hot dogs
      cafés Straße c++ 128gb kitchn ice craem saw`.split(/\s+/),
    );
    const words = fc.array(word, { minLength: 1, maxLength: 4 });
    const index = new Fts5Index(english);
    await holdsAsync(
      fc.asyncProperty(fc.array(words), words, operator, async (rows, typed, operator) => {
        const texts = [...rows, typed, typed.toReversed()].map((row) => row.join(' '));
        const among = plainTable(texts);
        const plain = among(typed.map((word) => `"${word}"`).join(` ${operator.toUpperCase()} `));
        const query = typed.join(' ');
        expect(among(toFts5(await english.expandQuery(query), { operator }))).to.include.members(
          plain,
        );
        expect(await (await indexed(index, texts))(query, { operator })).to.include.members(plain);
      }),
      100,
    );
  });

  it('are accepted for the longest query', async () => {
    const query = 'red sofa '.repeat(1111);
    expect(find(toFts5(await shop.expandQuery(query)))).to.have.length(2);
    expect(find(await new Fts5Index(shop).match(query))).to.have.length(2);
  });
});
