import { expect } from 'chai';
import { toElasticsearch } from '../../src/engines/index.js';
import { failsWith } from '../support/failure.js';
import { queryOf } from './queries.js';

// real-lucene.ts runs these queries.
describe('a query in the Query DSL', () => {
  const query = queryOf([['sofa', 'couch', 'settee']]);
  const fields = ['title^3', 'body'];

  it("counts a word's best alternative", () => {
    const request: any = { query: toElasticsearch(query, { fields }) };
    expect(request.query?.dis_max?.queries.slice(0, 2)).to.deep.equal([
      { multi_match: { query: 'sofa', type: 'phrase', fields } },
      { multi_match: { query: 'couch', type: 'phrase', fields, boost: 0.5 } },
    ]);
  });

  it('matches nothing without a word', () => {
    expect(toElasticsearch(queryOf([]))).to.deep.equal({ match_none: {} });
  });

  it('counts a clause for each field', async () => {
    expect(JSON.stringify(toElasticsearch(query, { fields, maxClauses: 5 })))
      .to.include('couch')
      .and.not.include('settee');
    await failsWith(() => toElasticsearch(query, { fields, maxClauses: 1 }), 'LIMIT_EXCEEDED', /2/);
  });

  it('refuses fields that are not names with boosts', async () => {
    for (const fields of [[], [''], ['title^high'], 3] as any[])
      await failsWith(() => toElasticsearch(query, { fields }), 'INVALID_ARGUMENT', /fields/);
  });
});
