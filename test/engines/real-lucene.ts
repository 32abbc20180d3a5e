// Needs Java, so `npm test` leaves it to scripts/lucene/check.sh.
import { expect } from 'chai';
import fc from 'fast-check';
import { plainQuery, searchLucene, type LuceneQuery } from '../../scripts/lucene/lucene.js';
import {
  solrSynonyms,
  toElasticsearch,
  toLucene,
  type SolrSynonymsOptions,
} from '../../src/engines/index.js';
import { DictoSaurus } from '../../src/index.js';
import { tidy } from '../../src/text/fold.js';
import { english } from '../support/databases.js';
import { keepsTheLaw, losesNothing, type Engine, type Search } from './law.js';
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

const STANDARD = 'standard lowercase';
const SYNONYMS = 'synonymGraph,synonyms=synonyms.txt';
const SAMPLE = { seed: 1828, numRuns: 1000 };

function lucene(queries: LuceneQuery[], { documents = DOCUMENTS, ...setUp }: any = {}) {
  const results = searchLucene(documents, queries, { index: STANDARD, trees: true, ...setUp });
  expect(results).to.have.length(queries.length);
  return results.map(({ tree, hits }) => ({
    tree: tree as any,
    found: hits.map((id) => documents[id]),
  }));
}

async function fileOf(ds: DictoSaurus, options?: SolrSynonymsOptions) {
  let file = '';
  for await (const line of solrSynonyms(ds, options)) file += line;
  return file;
}

describe('query strings in Lucene', () => {
  for (const defaultOperator of ['OR', 'AND']) {
    it(`find the right documents when the parser's default is ${defaultOperator}`, async () => {
      const queries = SEARCHES.map(async ([text, operator]) =>
        toLucene(await shop.expandQuery(text), { operator }),
      );
      const results = lucene(await Promise.all(queries), { defaultOperator });
      SEARCHES.forEach(([text, , found], i) =>
        expect(results[i].found, text).to.have.members(found),
      );
    });
  }

  it('keep their structure and terms, whatever the terms hold', () => {
    const cases = fc.sample(fc.tuple(hostileWords, operator), SAMPLE);
    const results = lucene(
      cases.map(([words, operator]) => toLucene(queryOf(words), { operator })),
      { index: 'keyword' },
    );
    const joined = (parts: unknown[], occur: string) =>
      parts.length > 1 ? { [occur]: parts } : parts[0];
    const unboosted = (tree: any): unknown => {
      if (typeof tree === 'string') return tree;
      if (Array.isArray(tree)) return tree[0];
      const [[occur, parts]] = Object.entries<unknown[]>(tree);
      return { [occur]: parts.map(unboosted) };
    };
    cases.forEach(([words, operator], i) => {
      const groups = words.map((terms) => joined(terms.map(tidy), 'SHOULD'));
      expect(unboosted(results[i].tree)).to.deep.equal(
        joined(groups, operator === 'and' ? 'MUST' : 'SHOULD'),
      );
    });
  });

  it('parse, and exclude nothing, whatever is typed', async () => {
    const queries = [];
    for (const text of fc.sample(hostileText, { ...SAMPLE, numRuns: 300 }))
      for (const ds of [english, splitAtSpaces]) queries.push(await ds.expandQuery(`${text} sofa`));
    for (const { found } of lucene(queries.map((query) => toLucene(query, { operator: 'or' }))))
      expect(found).to.include('green sofa');
  });

  it('stay within the limit on clauses', () => {
    const query = queryOf([Array.from({ length: 1100 }, (_, i) => `w${i}`)]);
    expect(lucene([toLucene(query)])[0].tree.SHOULD).to.have.length(1024);
    expect(() => lucene([toLucene(query, { maxClauses: 1025 })])).to.throw(/too many/i);
  });
});

describe('the law in Lucene', function () {
  this.timeout(300_000);
  const engine =
    (write: (search: Search) => LuceneQuery, setUp = {}): Engine =>
    (documents, searches) =>
      lucene(searches.map(write), { documents, hits: 1000, trees: false, ...setUp }).map(
        ({ found }) => found,
      );
  const plain = ({ query, operator }: Search) => plainQuery(query.text!, operator);
  const stemmed = { index: 'english', defaultOperator: 'AND' };
  for (const write of [toLucene, toElasticsearch]) {
    const ours = ({ query, operator }: Search) => write(query, { operator });
    keepsTheLaw(write.name, engine(plain), engine(ours));
    losesNothing(`${write.name}, stemmed,`, engine(plain, stemmed), engine(ours, stemmed));
  }

  it('toElasticsearch weighs fields, and finds words that are spread over them', async () => {
    const documents = [
      'red sofa\tsale item',
      'sale item\tred sofa',
      'red item\tsale couch',
      'red\tlamp',
    ];
    const query = toElasticsearch(await shop.expandQuery('red sofa'), {
      fields: ['title^3', 'text'],
    });
    const [{ found }] = lucene([query], { documents });
    expect(found[0]).to.equal(documents[1]);
    expect(found).to.have.members(documents.slice(0, 3));
  });
});

describe('synonyms files in Lucene', () => {
  it('find synonyms and whole phrases, and still find the original', async () => {
    const settings = { query: `${STANDARD} ${SYNONYMS}`, synonyms: await fileOf(shop) };
    const [sofa, hotDog] = lucene(['sofa', '"hot dog"'], settings);
    expect(sofa.found).to.have.members(['red couch', 'red sofa', 'green sofa']);
    expect(hotDog.found).to.deep.equal(['corn pup']);
  });

  it('carry boosts', async () => {
    const { score } = (await shop.expandTerm('sofa')).find(({ term }) => term === 'couch');
    const query = `${STANDARD} ${SYNONYMS} delimitedBoost`;
    const [{ tree }] = lucene(['sofa'], { query, synonyms: await fileOf(shop, { boosts: true }) });
    expect(tree.other).to.equal(`Synonym(couch^${score} sofa)`);
  });

  it('keep each term whole, whatever it holds', async () => {
    const terms = fc
      .sample(hostileText, SAMPLE)
      .map((text, i) => tidy(`w${i}${text}z`).toLowerCase());
    const synonymsIndex = new Map(terms.map((term) => [term, [`s${term}`]]));
    const synonyms = await fileOf(await DictoSaurus.inMemory({ synonymsIndex }), { stopWords: [] });
    const query = `keyword ${SYNONYMS},tokenizerFactory=org.apache.lucene.analysis.core.KeywordTokenizerFactory`;
    const results = lucene(
      terms.map((term) => toLucene(queryOf([[term]]))),
      { index: 'keyword', query, synonyms, documents: terms.map((term) => `s${term}`) },
    );
    terms.forEach((term, i) => expect(results[i].found).to.deep.equal([`s${term}`]));
  });

  it('load for all of English, though the analyzer drops symbols and stop words', async function () {
    this.timeout(600_000);
    const query = `${STANDARD} ${SYNONYMS},analyzer=org.apache.lucene.analysis.en.EnglishAnalyzer`;
    expect(lucene(['sofa'], { query, synonyms: await fileOf(english) })[0].found).to.include(
      'red couch',
    );
    for (const synonyms of ['plus => plus, +', 'view => view, point of view'])
      expect(() => lucene(['sofa'], { query, synonyms })).to.throw(/Invalid synonym rule/);
  });
});
