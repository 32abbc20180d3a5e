import { expect } from 'chai';
import fc from 'fast-check';
import type { Operator } from '../../src/engines/index.js';
import type { ExpandedQuery } from '../../src/index.js';
import { english } from '../support/databases.js';

export type Search = { query: ExpandedQuery; operator: Operator };

/** For each search, the documents found, best first. */
export type Engine = (documents: string[], searches: Search[]) => string[][] | Promise<string[][]>;

const RUNS = [
  ...['\x89ÛÒ', 'cafe\u0301', 'soft\u00adware', '&amp;', '1-1/4', '2.0Ah'],
  ...['covid-19', 'node.js', '3.11', 'max_connections', 'o’reilly', 'c++', 'C#', '.NET', 'wi-fi'],
  ...['1/2', '3/4-in.', '1,000', '128GB', 'me@example.com', "men's", 'café', 'Straße', '東京'],
  ...['the', 'a', 'IT', 'will', 'can', 'would', 'being', 'don', 'vitamin', 'opener', '&'],
  ...['red', 'cuoch', 'couch', 'hot dog', 'cell phone case', 'head phones', 'AIDS', 'glasses'],
];

const text = fc
  .array(fc.tuple(fc.constantFrom(...RUNS), fc.constantFrom(' ', ' ', ' ', ', ', '. ', ' - ')), {
    minLength: 1,
    maxLength: 4,
  })
  .map((parts) => parts.flat().join('').trim());

const TEXTS = [...new Set([...RUNS, ...fc.sample(text, { seed: 1828, numRuns: 120 })])];

async function found(engine: Engine, documents: string[], typed: string, operator: Operator) {
  const query = await english.expandQuery(typed, { syntax: true });
  return (await engine(documents, [{ query, operator }]))[0];
}

/** Whatever the plain query finds, ours finds. */
export function losesNothing(name: string, plain: Engine, ours: Engine) {
  it(`${name} finds all that the plain query finds`, async () => {
    const documents = [
      ...new Set([...TEXTS, ...TEXTS.map((each) => each.split(' ').reverse().join(' x '))]),
    ];
    const searches: Search[] = [];
    for (const typed of TEXTS) {
      const query = await english.expandQuery(typed);
      searches.push({ query, operator: 'and' }, { query, operator: 'or' });
    }
    const [expected, actual] = [await plain(documents, searches), await ours(documents, searches)];
    expect(expected.filter((hits) => hits.length > 0)).to.have.length.above(TEXTS.length);
    searches.forEach(({ query, operator }, at) => {
      const lost = expected[at].filter((document) => !actual[at].includes(document));
      expect(lost, `${query.text} (${operator})`).to.deep.equal([]);
    });
  });
}

/** All else equal, the typed word ranks first. The engine must not stem, or it could not tell. */
export function ranksTypedFirst(name: string, ours: Engine) {
  it(`${name} ranks the typed word above each alternative, and above a list of them`, async () => {
    for (const typed of ['couch', 'AIDS', 'glasses', 'car']) {
      const query = await english.expandQuery(typed);
      const others = query.groups[0].alternatives.slice(1).map(({ term }) => term);
      const padded = (terms: string[]) =>
        [...terms.join(' ').split(/[ -]/), ...Array(40).fill('x')].slice(0, 40).join(' ');
      // Twice, so that the typed word is no rarer than the others.
      const best = [padded([typed]), padded(['y', typed])];
      const documents = [padded(others), ...others.map((term) => padded([term])), ...best];
      const searches = (['and', 'or'] as const).map((operator) => ({ query, operator }));
      for (const hits of await ours([...new Set(documents)], searches)) {
        expect(hits.length, typed).to.be.above(2);
        expect(hits.slice(0, 2), typed).to.have.members(best);
      }
    }
  });
}

export function readsSyntax(name: string, ours: Engine) {
  it(`${name} honours quotes, minus and star`, async () => {
    const documents = ['red couch', 'red sofa', 'green sofa', 'green lamp'];
    const cases: [string, Operator, string[]][] = [
      ['sofa -green', 'and', ['red couch', 'red sofa']],
      ['sofa lamp -"green sofa"', 'or', ['red couch', 'red sofa', 'green lamp']],
      ['"red sofa" lamp', 'or', ['red sofa']],
      ['green sof*', 'and', ['green sofa']],
      ['-red', 'or', []],
    ];
    for (const [typed, operator, hits] of cases)
      expect(await found(ours, documents, typed, operator), typed).to.have.members(hits);
  });
}

export function ranksByRelated(name: string, ours: Engine) {
  it(`${name} ranks by related terms, but finds nothing by them`, async () => {
    const query = {
      ...(await english.expandQuery('sofa')),
      related: [{ term: 'red', score: 0.3 }],
    };
    const [hits] = await ours(['green sofa', 'red sofa', 'red lamp'], [{ query, operator: 'or' }]);
    expect(hits).to.deep.equal(['red sofa', 'green sofa']);
  });
}

export function keepsTheLaw(name: string, plain: Engine, ours: Engine) {
  losesNothing(name, plain, ours);
  ranksTypedFirst(name, ours);
  readsSyntax(name, ours);
  ranksByRelated(name, ours);
}
