import { Readable } from 'node:stream';
import { expect } from 'chai';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { type ExportFormat, exportText } from '../../../src/vocabulary/exporting/by-format.js';
import { readAs, sense, word } from '../../readers/read-as.js';
import { holdsAsync } from '../../support/property.js';

const AWKWARD = [
  ...[
    '#tag',
    'route 66',
    'a,b',
    'a,1,b',
    'a;b',
    'a|b',
    '"a"',
    '5"',
    '=1+1',
    "'=x",
    '-ism',
    'a;=b',
    '@a',
  ],
  ...['term', 'word count', 'word,count', 'total', 'Note:', 'sep=', 'n/a', '#N/A', '["a"]', '7'],
];
const pieces = fc.constantFrom(...'aé1 ,;"\'=-#()[]|:.');
const term = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: pieces, minLength: 1, maxLength: 6 }))
  .filter((text) => text === text.trim());
const words = fc
  .uniqueArray(fc.tuple(term, fc.constantFrom(undefined, 1, 2, 1234)), { selector: ([t]) => t })
  .map((entries) => entries.map(([text, count]) => word(text, count)));
const senses = fc.array(
  fc
    .tuple(fc.uniqueArray(term, { minLength: 1, maxLength: 4 }), term, fc.array(term), fc.boolean())
    .map(([terms, definition, examples, isOneWay]) => ({
      type: 'sense',
      rule: true,
      partOfSpeech: 'verb',
      definition,
      ...(examples.length > 0 && { examples }),
      members: terms.map((term, at) =>
        isOneWay ? { term, role: at ? 'target' : 'head' } : { term },
      ),
    })),
);

async function exported(format: ExportFormat, records: object[]) {
  const omitted: Record<string, number> = {};
  let text = '';
  const source = Readable.from(records);
  for await (const chunk of exportText(format, source, (what, n) => (omitted[what] = n))) {
    text += chunk;
  }
  return { text, omitted };
}

describe('exportText', () => {
  for (const format of ['csv', 'jsonl'] as const) {
    it(`writes ${format} that reads back the same`, () =>
      holdsAsync(
        fc.asyncProperty(words, senses, async (...kinds) => {
          const { text, omitted } = await exported(format, kinds.flat());
          expect((await readAs(`a.${format}`, text)).records).to.deep.equal(kinds.flat());
          expect(omitted).to.deep.equal({});
        }),
        200,
      ));
  }

  it('writes a word list that reads back the same', () =>
    holdsAsync(
      fc.asyncProperty(words, async (records) => {
        const { text, omitted } = await exported('words', records);
        const counts = new Map<string, number>();
        for (const { term, count = 0 } of (await readAs('a', text, { format: 'words' })).records) {
          counts.set(term, (counts.get(term) ?? 0) + count);
        }
        expect([...counts]).to.deep.equal(records.map(({ term, count = 0 }) => [term, count]));
        expect(omitted).to.deep.equal({});
      }),
      400,
    ));

  it('writes word lists that are detected as such', async () => {
    for (const first of AWKWARD) {
      const records = [word(first), word('ice cream')];
      const { text } = await exported('words', records);
      expect((await readAs('a.txt', text)).records, first).to.deep.equal(records);
    }
  });

  it('starts no cell with a formula, whichever separator a spreadsheet expects', async () => {
    const { text } = await exported('csv', [sense(AWKWARD), ...AWKWARD.map((t) => word(t))]);
    expect(text[0]).to.equal('\ufeff');
    const cells = [...parse(text).flat(), ...text.split(/[;\n]/)];
    expect(cells.filter((cell) => /^[-=+@]/.test(cell))).to.deep.equal([]);
  });

  it("adds up a word's counts, and tells what is left out", async () => {
    const records = [
      word('sofa', 2),
      { ...word('sofa', 3), status: 'offensive' },
      sense(['sofa', 'couch'], { definition: 'a seat' }),
      { type: 'pair', first: 'a', second: 'b', count: 1 },
    ];
    const lost = { 'offensive marks': 1, 'word pairs': 1 };
    expect(await exported('words', records)).to.deep.equal({
      text: 'sofa\t5\n',
      omitted: { ...lost, definitions: 1, 'synonym groups': 1 },
    });
    expect((await exported('csv', records)).omitted).to.deep.equal(lost);
  });

  it('writes a rule with several heads as a row for each', async () => {
    const [a, b, c] = [
      { term: 'a', role: 'head' },
      { term: 'b', role: 'head' },
      { term: 'c', role: 'target' },
    ];
    const { text } = await exported('csv', [{ type: 'sense', members: [a, b, c] }]);
    expect((await readAs('a.csv', text)).records.map(({ members }) => members)).to.deep.equal([
      [a, c],
      [b, c],
    ]);
  });
});
