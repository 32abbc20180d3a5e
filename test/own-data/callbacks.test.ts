import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { callbackOver, gramsOf } from '../support/constructors.js';
import { terms } from '../support/databases.js';
import { failsWith } from '../support/failure.js';

describe('DictoSaurus.async', () => {
  const words = new Map([
    ['собака', ['животное']],
    ['кошка', []],
  ]);

  it('serves any language and k, asking for grams in one batch', async () => {
    const batches: string[][] = [];
    const grams = callbackOver(gramsOf(words.keys(), 2));
    const ds = DictoSaurus.async({
      configuration: { language: 'ru' },
      k: 2,
      vocabulary: callbackOver(words),
      kGramIndex: (keys) => (batches.push(keys), grams(keys)),
    });
    expect((await terms(ds.suggestionsFor('Сабака')))[0]).to.equal('Собака');
    expect(batches).to.have.length(1);
  });

  it('sees a change in the store at once', async () => {
    const store = new Map<string, string[]>();
    const ds = DictoSaurus.async({ vocabulary: callbackOver(store) });
    expect(await ds.isWord('cat')).to.equal(false);
    store.set('cat', []);
    expect(await ds.isWord('cat')).to.equal(true);
  });

  it('names the callback that failed or answered wrongly', async () => {
    const cause = new Error('store is down');
    const failing = DictoSaurus.async({ vocabulary: () => Promise.reject(cause) });
    expect(
      (await failsWith(failing.isWord('cat'), 'CALLBACK_FAILED', /vocabulary.*store is down/))
        .cause,
    ).to.equal(cause);
    await failsWith(
      DictoSaurus.async({ vocabulary: () => 7 as any }).isWord('cat'),
      'INVALID_ARGUMENT',
      /vocabulary/,
    );
    await failsWith(
      () => DictoSaurus.async({} as any),
      'INVALID_ARGUMENT',
      /vocabulary must be a function/,
    );
  });
});
