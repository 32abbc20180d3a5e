import { expect } from 'chai';
import fc from 'fast-check';
import pg from 'pg';
import { MAX_QUERY_LENGTH } from '../../src/common/limits.js';
import { toPostgres, toTsquery, type PostgresQuery } from '../../src/engines/index.js';
import { tidy } from '../../src/text/fold.js';
import { english } from '../support/databases.js';
import { freshDatabaseUrl, startPostgres, stopPostgres } from '../support/postgres.js';
import { holdsAsync } from '../support/property.js';
import { keepsTheLaw, losesNothing, readsSyntax, type Engine, type Search } from './law.js';
import {
  DOCUMENTS,
  hostileText,
  hostileWords,
  operator,
  queryOf,
  SEARCHES,
  shop,
  splitAtSpaces,
} from './queries.js';

describe('a tsquery in PostgreSQL', () => {
  let client: pg.Client;

  before(async () => {
    client = new pg.Client(await freshDatabaseUrl());
    await client.connect();
  });
  after(() => client.end());

  async function search(query: string, configuration = 'simple') {
    const { rows } = await client.query(
      'SELECT body FROM unnest($1::text[]) body WHERE to_tsvector($2::regconfig, body) @@ to_tsquery($2, $3)',
      [DOCUMENTS, configuration, query],
    );
    return rows.map(({ body }) => body);
  }

  const engine =
    (configuration: string, write: (search: Search) => PostgresQuery): Engine =>
    async (documents, searches) => {
      await client.query('DROP TABLE IF EXISTS docs');
      await client.query(
        'CREATE TABLE docs AS SELECT body, to_tsvector($2::regconfig, body) v FROM unnest($1::text[]) body',
        [documents, configuration],
      );
      const found = [];
      for (const { where, rank, values } of searches.map(write)) {
        const sql = `SELECT body FROM docs WHERE ${where} ORDER BY ${rank} DESC`;
        found.push((await client.query(sql, values)).rows.map(({ body }) => body));
      }
      return found;
    };

  for (const configuration of ['simple', 'english']) {
    const unranked = (query: string, text: string) => ({
      where: `v @@ (SELECT ${query})`,
      rank: 'body',
      values: [configuration, text],
    });
    const plain = engine(configuration, ({ query, operator }) =>
      unranked(
        `replace(plainto_tsquery($1::regconfig, $2)::text, ' & ', '${operator === 'or' ? ' | ' : ' & '}')::tsquery`,
        query.text!,
      ),
    );
    const tsquery = engine(configuration, ({ query, operator }) =>
      unranked('to_tsquery($1::regconfig, $2)', toTsquery(query, { operator })),
    );
    const ranked = engine(configuration, ({ query, operator }) =>
      toPostgres(query, { vector: 'v', table: 'docs', configuration, operator }),
    );
    losesNothing(`toTsquery (${configuration})`, plain, tsquery);
    readsSyntax(`toTsquery (${configuration})`, tsquery);
    (configuration === 'simple' ? keepsTheLaw : losesNothing)(
      `toPostgres (${configuration})`,
      plain,
      ranked,
    );
  }

  it('binds whatever is typed, after the parameters of the statement', () =>
    holdsAsync(
      fc.asyncProperty(hostileText, async (text) => {
        const { where, rank, values } = toPostgres(await english.expandQuery(`${text} sofa`), {
          vector: "to_tsvector('english', $1)",
          operator: 'or',
          firstParameter: 2,
        });
        const { rows } = await client.query(`SELECT ${rank} AS rank WHERE ${where}`, [
          'green sofa',
          ...values,
        ]);
        expect(rows[0].rank).to.be.at.least(0);
      }),
    ));

  it('finds the right documents', async () => {
    for (const [text, operator, found] of SEARCHES)
      expect(
        await search(toTsquery(await shop.expandQuery(text), { operator })),
        text,
      ).to.deep.equal(found);
  });

  it("equals the query that PostgreSQL's own operators build from the terms as plain text", () =>
    holdsAsync(
      fc.asyncProperty(hostileWords, operator, async (words, operator) => {
        const values = [toTsquery(queryOf(words), { operator })];
        const phrase = (term: string) => `phraseto_tsquery('simple', $${values.push(tidy(term))})`;
        const built = words
          .map((terms) => `(${terms.map(phrase).join(' || ')})`)
          .join(operator === 'and' ? ' && ' : ' || ');
        const { rows } = await client.query(
          `SELECT to_tsquery('simple', $1)::text AS ours, (${built})::text AS built`,
          values,
        );
        expect(rows[0].ours).to.equal(rows[0].built);
      }),
      300,
    ));

  it('parses, and excludes nothing, whatever is typed', () =>
    holdsAsync(
      fc.asyncProperty(hostileText, fc.constantFrom(0, 1), async (text, index) => {
        const query = await [english, splitAtSpaces][index].expandQuery(`${text} sofa`);
        expect(await search(toTsquery(query, { operator: 'or' }), 'english')).to.include(
          'green sofa',
        );
      }),
      200,
    ));

  it('takes the longest query that can be expanded', async () => {
    for (const text of ['run ', 'x'].map((unit) => 'sofa '.padEnd(MAX_QUERY_LENGTH, unit))) {
      const query = toTsquery(await english.expandQuery(text), { operator: 'or' });
      expect(await search(query)).to.include('green sofa');
    }
  });
});

describe('the shared PostgreSQL server', () => {
  it('keeps its databases over a restart', async () => {
    const url = await freshDatabaseUrl();
    await stopPostgres();
    expect(await new pg.Client(url).connect().catch(({ code }) => code)).to.equal('ECONNREFUSED');
    await startPostgres();
    const client = new pg.Client(url);
    await client.connect();
    const { rows } = await client.query('SELECT current_database() AS name');
    await client.end();
    expect(url.endsWith(`/${rows[0].name}`)).to.be.true;
  });
});
