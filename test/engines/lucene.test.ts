import { expect } from 'chai';
import { toLucene } from '../../src/engines/index.js';
import { failsWith } from '../support/failure.js';
import { queryOf } from './queries.js';

describe('a Lucene query string', () => {
  const query = queryOf([
    ['red', 'scarlet'],
    ['sofa', 'couch', 'day bed'],
  ]);

  it('brackets every operation, and shares a boost among alternatives', () => {
    expect(toLucene(query)).to.equal(
      '(("red" OR "scarlet"^0.4) AND ("sofa" OR "couch"^0.32 OR "day bed"^0.08))',
    );
  });

  it('holds no macro for Solr to expand', () => {
    expect(toLucene(queryOf([['${x}']]))).to.equal('"$\\{x}"');
  });

  it('writes tiny boosts without an exponent', () => {
    expect(toLucene(queryOf([Array(30).fill('x')]))).to.not.include('e');
  });

  it('loses its weakest alternatives to stay within the limit', () => {
    expect(toLucene(query, { maxClauses: 5 }))
      .to.include('couch')
      .and.not.include('day bed');
    expect(toLucene(query, { maxClauses: 2 })).to.equal('("red" AND "sofa")');
  });

  it('is refused when what was typed does not fit', () =>
    failsWith(() => toLucene(queryOf(Array(1025).fill(['x']))), 'LIMIT_EXCEEDED', /1025.*1024/));
});
