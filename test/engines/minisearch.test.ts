import { expect } from 'chai';
import fc from 'fast-check';
import MiniSearch from 'minisearch';
import { miniSearchHooks, searchMiniSearch, toMiniSearch } from '../../src/engines/index.js';
import { DictoSaurus } from '../../src/index.js';
import { tidy } from '../../src/text/fold.js';
import { holds } from '../support/property.js';
import { keepsTheLaw, losesNothing, type Engine, type Search } from './law.js';
import {
  DOCUMENTS,
  hostileWords,
  operator,
  queryOf,
  SEARCHES,
  shop,
  splitAtSpaces,
} from './queries.js';

function indexOf(texts: string[], options = {}) {
  const index = new MiniSearch({ fields: ['text'], ...options });
  index.addAll([...new Set(texts)].map((text) => ({ id: text, text })));
  return index;
}

const ids = (results: { id: string }[]) => results.map(({ id }) => id);

describe('a query in MiniSearch', () => {
  it('finds the right documents, with our hooks and without', async () => {
    for (const index of [indexOf(DOCUMENTS), indexOf(DOCUMENTS, miniSearchHooks(shop))]) {
      for (const [text, operator, found] of SEARCHES) {
        const query = toMiniSearch(await shop.expandQuery(text), { operator });
        expect(ids(index.search(query)), text).to.have.members(found);
      }
    }
  });

  it('scales a match by the score of its alternative', () => {
    const [sofa, couch] = indexOf(['couch', 'sofa']).search(
      toMiniSearch(queryOf([['sofa', 'couch']])),
    );
    expect(sofa.id).to.equal('sofa');
    expect(couch.score).to.equal(sofa.score / 2);
  });

  it('is not emptied by a term of punctuation', async () => {
    const query = toMiniSearch(await splitAtSpaces.expandQuery('red & sofa'));
    expect(ids(indexOf(DOCUMENTS).search(query))).to.deep.equal(['red sofa']);
  });

  it('compares words as the dictionary does, through the hooks', async () => {
    const ds = await DictoSaurus.inMemory({ synonymsIndex: { hallo: ['Grüße'] } });
    const index = indexOf(['GRU\u0308SSE'], miniSearchHooks(ds));
    expect(index.search(toMiniSearch(await ds.expandQuery('hallo')))).to.have.length(1);
  });

  it('matches as a plain reference does, whatever the terms hold', () => {
    const hooks = miniSearchHooks(shop);
    const wordsOf = (text: string) => hooks.tokenize(tidy(text)).map(hooks.processTerm);
    holds(
      fc.property(hostileWords, hostileWords, operator, (words, others, operator) => {
        const texts = [...new Set([...words, ...others].flat().map(tidy))];
        const matches = (text: string) =>
          words[operator === 'and' ? 'every' : 'some']((terms) =>
            terms.some((term) => wordsOf(term).every((word) => wordsOf(text).includes(word))),
          );
        const results = indexOf(texts, hooks).search(toMiniSearch(queryOf(words), { operator }));
        expect(ids(results)).to.have.members(texts.filter(matches));
      }),
    );
  });
});

describe('the law in MiniSearch', () => {
  type Find = (index: MiniSearch, search: Search) => { id: string }[];
  const engine =
    (find: Find, options = {}): Engine =>
    (documents, searches) => {
      const index = indexOf(documents, options);
      return searches.map((search) => ids(find(index, search)));
    };
  const plain: Find = (index, { query, operator }) =>
    index.search(query.text!, { combineWith: operator });
  const ours: Record<string, Find> = {
    toMiniSearch: (index, { query, operator }) => index.search(toMiniSearch(query, { operator })),
    searchMiniSearch: (index, { query, operator }) => searchMiniSearch(index, query, { operator }),
  };
  const dropsWords = {
    processTerm: (term: string) => (/^(a|it|can|don)$/i.test(term) ? null : term.toLowerCase()),
  };
  for (const [name, find] of Object.entries(ours)) {
    keepsTheLaw(name, engine(plain), engine(find));
    for (const [how, options] of Object.entries({
      hooks: miniSearchHooks(shop),
      'stop words': dropsWords,
    }))
      losesNothing(`${name}, with ${how},`, engine(plain, options), engine(find, options));
  }
});
