import pg from 'pg';
import { toPostgres, toTsquery, type PostgresQuery } from '../../../src/engines/index.js';
import { freshDatabaseUrl } from '../../../test/support/postgres.js';
import type { Runs, Trial } from './engine.js';

/** The `english` configuration, with a GIN index. */
export async function inPostgres(trial: Trial): Promise<Runs> {
  const { documents, texts, expansions, operator, limit } = trial;
  const client = new pg.Client(await freshDatabaseUrl());
  await client.connect();
  try {
    await client.query(`SET jit = off; SET max_parallel_workers_per_gather = 0;
      CREATE TABLE docs (id int, vector tsvector) WITH (toast_tuple_target = 8160)`);
    await client.query(
      `INSERT INTO docs SELECT place - 1, to_tsvector('english', body)
       FROM unnest($1::text[]) WITH ORDINALITY AS given (body, place)`,
      [documents],
    );
    await client.query('CREATE INDEX ON docs USING gin (vector); ANALYZE docs');
    const runs: Runs = {};
    const run = async (name: string, queries: PostgresQuery[]): Promise<void> => {
      runs[name] = [];
      for (const { where, rank, values } of queries) {
        const { rows } = await client.query<{ id: number }>(
          `SELECT id FROM docs WHERE ${where} ORDER BY ${rank} DESC, id LIMIT ${limit}`,
          values,
        );
        runs[name].push(rows.map(({ id }) => id));
      }
    };
    const ranked = (query: string, text: string, flags = 1): PostgresQuery => ({
      where: `vector @@ (SELECT ${query})`,
      rank: `ts_rank(vector, (SELECT ${query}), ${flags})`,
      values: [text],
    });
    const all = "plainto_tsquery('english', $1)";
    const plain = operator === 'and' ? all : `replace(${all}::text, ' & ', ' | ')::tsquery`;
    await run(
      'plain, `ts_rank` by length',
      texts.map((text) => ranked(plain, text)),
    );
    await run(
      'plain, `ts_rank`',
      texts.map((text) => ranked(plain, text, 0)),
    );
    for (const [name, queries] of Object.entries(expansions)) {
      const tsqueries = queries.map((query) => toTsquery(query, { operator }));
      await run(
        `\`toTsquery\`${name}`,
        tsqueries.map((text) => ranked("to_tsquery('english', $1)", text)),
      );
      const options = { vector: 'vector', table: 'docs', operator };
      await run(
        `\`toPostgres\`${name}`,
        queries.map((query) => toPostgres(query, options)),
      );
    }
    return runs;
  } finally {
    await client.end();
  }
}
