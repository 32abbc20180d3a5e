import { expect } from 'chai';
import {
  clausesOf,
  exclusionsOf,
  operatorOf,
  type Clause,
} from '../../src/engines/query/clauses.js';
import { failsWith } from '../support/failure.js';
import { queryOf, shop } from './queries.js';

const outline = (clauses: Clause[]): unknown[] =>
  clauses.map(({ alternatives, words }) => [alternatives[0].term, ...outline(words)]);

const groupIn = (text: string, part: string, fields = {}, ...synonyms: string[]) => ({
  ...queryOf([[part, ...synonyms]]).groups[0],
  start: text.indexOf(part),
  end: text.indexOf(part) + part.length,
  ...fields,
});

describe('the clauses of a query', () => {
  it('hold the words of a phrase inside it, and no stop words', async () => {
    const clauses = clausesOf(await shop.expandQuery('a hot dog on the sofa'));
    expect(outline(clauses)).to.deep.equal([['hot dog', ['hot'], ['dog']], ['sofa']]);
  });

  it('keep stop words when there is nothing else', async () => {
    expect(outline(clausesOf(await shop.expandQuery('to be')))).to.deep.equal([['to'], ['be']]);
  });

  it('nest to any depth', () => {
    const parts = ['node.js app', 'node.js', 'node', 'js', 'app'];
    const groups = parts.map((part) => groupIn(parts[0], part));
    expect(outline(clausesOf({ groups }))).to.deep.equal([
      ['node.js app', ['node.js', ['node'], ['js']], ['app']],
    ]);
  });

  it('let the words of an overlapping phrase match on its alternatives', () => {
    const groups = ['cell phone', 'cell', 'phone case', 'phone', 'case'].map((part) =>
      groupIn('cell phone case', part, {}, ...(part === 'phone case' ? ['phone cover'] : [])),
    );
    const [cellPhone, last] = clausesOf({ groups });
    for (const { alternatives } of [cellPhone.words[1], last])
      expect(alternatives[1]).to.include({ term: 'phone cover', score: 0.25 });
  });

  it('carry weights and syntax, with exclusions apart', () => {
    const fields = [{ weight: 0.25 }, { quoted: true }, { prefix: true }, { excluded: true }];
    const groups = fields.map((each, at) => groupIn('a b c d', 'abcd'[at], each));
    expect(clausesOf({ groups })).to.have.length(3);
    clausesOf({ groups }).forEach((clause, at) => expect(clause).to.include(fields[at]));
    expect(outline(exclusionsOf({ groups }))).to.deep.equal([['d']]);
  });

  it('lose control characters and blank terms', () => {
    expect(outline(clausesOf(queryOf([['a\0b'], ['\0']])))).to.deep.equal([['a b']]);
  });

  it('refuse a query that was not awaited, and an unknown operator', async () => {
    await failsWith(() => clausesOf(shop.expandQuery('a') as any), 'INVALID_ARGUMENT', /awaited/);
    await failsWith(() => operatorOf({ operator: 'xor' as any }), 'INVALID_ARGUMENT', /and, or/);
  });
});
