import { expect } from 'chai';
import { MAX_YAML_LENGTH } from '../../../src/readers/json/yaml.js';
import { failsWith } from '../../support/failure.js';
import { readAs, readShort } from '../read-as.js';

const TERMS = [
  { term: 'sofa', definition: 'a seat' },
  { term: 'saw', definition: 'a tool' },
];
const DEFINED = ['sofa: a seat', 'saw: a tool'];

describe('the shapes of JSON and YAML', () => {
  const cases: [value: unknown, expected: string[]][] = [
    [{ name: 'Ours', description: 'what we use', terms: TERMS }, DEFINED],
    [{ authors: [{ name: 'Sales' }], entries: TERMS }, DEFINED],
    [{ categories: [{ name: 'Things', terms: TERMS }] }, DEFINED],
    [{ en: { glossary: { sofa: 'a seat', saw: 'a tool' } } }, DEFINED],
    [{ Seats: { sofa: 'a seat' }, Tools: { saw: 'a tool' } }, DEFINED],
    [{ Seats: [{ sofa: 'a seat' }], Tools: [{ saw: 'a tool' }] }, DEFINED],
    [[{ sofa: 'a seat' }, { saw: { definition: 'a tool' } }], DEFINED],
    [{ sofa: { noun: 'a seat' }, saw: { noun: ['a tool'] } }, DEFINED],
    [TERMS.map((en) => ({ en, fr: { term: 'lit' } })), DEFINED],
    [
      [
        ['Word', 'Meaning'],
        ['sofa', 'a seat'],
        ['saw', 'a tool'],
      ],
      DEFINED,
    ],
    [TERMS.map(Object.values), DEFINED],
    [
      [
        ['sofa', 12],
        ['saw', 3],
      ],
      ['sofa 12', 'saw 3'],
    ],
    [
      [
        ['term', 'word'],
        ['tv', 'telly', 'box'],
      ],
      ['term=word', 'tv=telly=box'],
    ],
    [
      ['sofa, couch', 'tv, telly'],
      ['sofa=couch', 'tv=telly'],
    ],
    [
      ['Paris, Texas', 'Rome'],
      ['Paris, Texas', 'Rome'],
    ],
    [[{ id: 1, terms: ['sofa', 'couch'] }], ['sofa=couch']],
    [[{ category: 'Things', words: ['sofa', 'saw'] }], ['sofa', 'saw']],
    [{ name: 'Ours', words: ['sofa', 'saw'] }, ['sofa', 'saw']],
    [{ sofa: { definition: 'a seat', synonyms: [{ word: 'couch' }] } }, ['sofa=couch: a seat']],
    [
      { data: { definition: 'facts', owner: 'IT', source: 'us' }, sofa: 'a seat' },
      ['data: facts', 'sofa: a seat'],
    ],
    [[{ root: 'pet', synonyms: ['cat'], note: 'ours' }], ['pet>cat']],
    [[{ category: 'Things', terms: { sofa: 'a seat', saw: 'a tool' } }], DEFINED],
    [
      { A: { API: 'an interface', Alias: 'a name' }, S: { sofa: 'a seat' } },
      ['API: an interface', 'Alias: a name', 'sofa: a seat'],
    ],
    [{ groups: [{ id: 'a', terms: ['sofa', 'couch'] }] }, ['sofa=couch']],
    [{ name: 'Ours', synonyms: [['sofa', 'couch']] }, ['sofa=couch']],
    [
      { uk: ['britain', 'the island of great britain'] },
      ['uk>britain,the island of great britain'],
    ],
    [[{ word: 'the', rank: 2 }], ['the 500000']],
    [
      { word: 'a unit', definition: 'a gloss', saw: 'a tool' },
      ['word: a unit', 'definition: a gloss', 'saw: a tool'],
    ],
  ];
  for (const [value, expected] of cases) {
    const text = JSON.stringify(value);
    it(`reads ${text.slice(0, 70)}`, async () => {
      expect(await readShort('a.json', text)).to.deep.equal(expected);
      expect(await readShort('a.yaml', text)).to.deep.equal(expected);
    });
  }

  it('keeps strings whole when told to', async () => {
    expect(await readShort('a.json', '["Paris, Texas"]', { columns: { term: 1 } })).to.deep.equal([
      'Paris, Texas',
    ]);
  });
});

describe('YAML', () => {
  it('keeps terms as they are written, and repeated keys', async () => {
    const text =
      'no: a refusal\n3.10: a version\nnull:\n  synonyms: [none, null, 007, true]\nno: a vote\nbed: 12\ncot:';
    expect(await readShort('a.yml', text)).to.deep.equal([
      'no: a refusal',
      '3.10: a version',
      'null=none=007=true',
      'no: a vote',
      'bed 12',
      'cot',
    ]);
  });

  it('reads anchors and several documents, with their lines', async () => {
    const merged = await readAs(
      'a.txt',
      'terms:\n- &a\n  term: sofa\n  definition: a seat\n- <<: *a\n  term: couch',
    );
    expect(merged.records.map(({ definition }) => definition)).to.deep.equal(['a seat', 'a seat']);
    expect(merged.lines).to.deep.equal([3, 5]);
    expect(await readShort('a.yml', 'term: sofa\n---\nterm: saw\n---\n')).to.deep.equal([
      'sofa',
      'saw',
    ]);
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  const refused: [name: string, content: string, code: string, message: RegExp][] = [
    ['a colon in a text', 'a: b\nsofa: note: a seat', 'FILE_INVALID', /:2: .*quotes/],
    ['a program’s configuration', 'apiVersion: v1\nkind: Pod', 'FILE_INVALID', /configuration/],
    ['plain lines', 'sofa\nsaw', 'FILE_INVALID', /--format words/],
    ['an alias of itself', '&a [*a]', 'FILE_INVALID', /no anchor/],
    ['aliases that double', `a0: &a0 x\n${doubling.join('\n')}`, 'LIMIT_EXCEEDED', /aliases/],
    ['deep nesting', `${'- '.repeat(70)}a`, 'LIMIT_EXCEEDED', /nested/],
    ['very many values', `[${'a,'.repeat(600_000)}]`, 'LIMIT_EXCEEDED', /tokens/],
    ['a long file', '- a\n'.repeat(MAX_YAML_LENGTH / 4 + 1), 'LIMIT_EXCEEDED', /JSON/],
  ];
  for (const [name, content, code, message] of refused)
    it(`refuses ${name}`, () => failsWith(readAs('a.yaml', content), code, message));
});
