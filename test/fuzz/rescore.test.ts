import { expect } from 'chai';
import { getSuggestions } from '../../src/fuzz/similarity/get-suggestions.js';
import { DictoSaurus } from '../../src/index.js';
import { terms } from '../support/databases.js';
import { failsWith } from '../support/failure.js';

describe('suggestionsFor with a scorer', () => {
  let ds: any;
  before(async () => (ds = await DictoSaurus.english()));
  after(() => ds.close());
  const all = { scorer: () => 0.5, limit: Infinity };

  it('offers a wide pool without repeats, and breaks ties by the default ranking', async () => {
    const pool = await terms(ds.suggestionsFor('bodrer', all));
    const usual = await terms(ds.suggestionsFor('bodrer'));
    expect(new Set(pool).size).to.equal(pool.length).and.be.above(300);
    expect(pool.slice(0, usual.length)).to.deep.equal(usual);
  });

  it('ranks by the measure of getSuggestions', async () => {
    const pool = await terms(ds.suggestionsFor('speling', all));
    const found = await ds.suggestionsFor('speling', { scorer: 'similarity', limit: 5 });
    const expected = getSuggestions('speling', pool, { limit: 5, roundTo: 4 });
    expect(found.map(({ term, score }) => ({ term, similarity: score }))).to.deep.equal(expected);
  });

  it('hides offensive words unless asked', async () => {
    expect(await terms(ds.suggestionsFor('shitt', all))).not.to.include('shit');
    expect(await terms(ds.suggestionsFor('shitt', { ...all, offensive: true }))).to.include('shit');
  });

  it('takes any scale from maxScore, and refuses a score outside it', async () => {
    const scorer = (_, candidate) => (candidate === 'border' ? 5 : 0);
    expect(await ds.suggestionsFor('bodrer', { scorer, maxScore: 10 })).to.deep.equal([
      { term: 'border', score: 0.5 },
    ]);
    for (const bad of [scorer, () => NaN, () => -1, async () => 1])
      await failsWith(ds.suggestionsFor('bodrer', { scorer: bad }), 'INVALID_ARGUMENT', /maxScore/);
    await failsWith(ds.suggestionsFor('a', { scorer, maxScore: 0 }), 'INVALID_ARGUMENT');
    const throws = () => JSON.parse('{');
    await failsWith(ds.suggestionsFor('bodrer', { scorer: throws }), 'CALLBACK_FAILED');
  });
});
