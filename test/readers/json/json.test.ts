import { expect } from 'chai';
import fc from 'fast-check';
import { ItemSplitter, MAX_NESTING } from '../../../src/readers/json/items.js';
import { failsWith } from '../../support/failure.js';
import { holds } from '../../support/property.js';
import { readAs, sense, word } from '../read-as.js';

const SEAT = sense(['sofa'], { definition: 'a seat' });
const read = async (value: unknown, columns?: object) =>
  (await readAs('a.json', JSON.stringify(value, null, 1), { columns })).records;

describe('JSON glossaries', () => {
  it('splits a document as JSON.parse reads it, wherever the chunks end', () => {
    const value = fc.jsonValue({ maxDepth: 3 });
    const document = fc.oneof(fc.array(value), fc.dictionary(fc.string(), value));
    holds(
      fc.property(document, fc.integer({ min: 1, max: 9 }), (whole, size) => {
        const text = JSON.stringify(whole, null, size % 2);
        const splitter = new ItemSplitter('a.json');
        const chunks = text.match(new RegExp(`.{1,${size}}`, 'gs')) ?? [];
        const items = chunks.flatMap((chunk) => splitter.push(chunk));
        splitter.end();
        expect(items.map(({ key, value }, index) => [key ?? String(index), value])).to.deep.equal(
          Object.entries(JSON.parse(text)),
        );
      }),
    );
  });

  it('reads strings, glossary objects and records, from an array or from lines', async () => {
    const entries = ['bed', { Word: 'sofa', meaning: 'a seat' }, word('cot', 2)];
    const expected = [word('bed'), SEAT, word('cot', 2)];
    expect(await read(entries)).to.deep.equal(expected);
    const lines = entries.map((entry) => JSON.stringify(entry)).join('\n');
    expect((await readAs('a.jsonl', lines)).records).to.deep.equal(expected);
  });

  it('reads an object whose keys are terms', async () => {
    const text = '{"sofa":"a seat","__proto__":3,"bed":{"synonyms":["cot"]},"term":null}';
    expect((await readAs('a.json', text)).records).to.deep.equal([
      SEAT,
      word('__proto__', 3),
      sense(['bed', 'cot']),
      word('term'),
    ]);
  });

  it('reads one entry, a wrapped list and nested meanings', async () => {
    const entry = { term: 'sofa', definition: 'a seat' };
    expect(await read(entry)).to.deep.equal([SEAT]);
    expect(await read({ version: '1', terms: [entry] })).to.deep.equal([SEAT]);
    const meanings = [{ pos: 'n', definitions: [{ definition: 'a seat' }] }];
    expect(await read([{ word: 'sofa', meanings }])).to.deep.equal([
      { ...SEAT, partOfSpeech: 'noun' },
    ]);
  });

  it('never takes lists of strings for definitions silently', async () => {
    const map = { sofa: ['couch'] };
    const mixed = { sofa: ['couch', 'a long and soft seat'] };
    await failsWith(read(mixed), 'FILE_AMBIGUOUS', /:2: .*--columns synonyms=2/);
    expect(await read(map, { synonyms: 2 })).to.deep.equal([sense(['sofa', 'couch'])]);
    expect(await read(map, { term: 2 })).to.deep.equal([word('couch')]);
    expect(await read({ sofa: ['a seat'] }, { definition: 2 })).to.deep.equal([SEAT]);
    const { records, warnings } = await readAs('a.json', '{"sofa":["a long and soft seat"]}');
    expect(records[0].definition).to.equal('a long and soft seat');
    expect(warnings[0]).to.match(/as definitions/);
  });

  it('reports an unknown field once, and reads it when told', async () => {
    const entry = { term: 'sofa', blurb: 'a seat' };
    const { warnings } = await readAs('a.json', JSON.stringify([entry, entry]));
    expect(warnings.join('\n')).to.match(/^1: .*"blurb".*$/);
    expect(await read([entry], { definition: 'blurb' })).to.deep.equal([SEAT]);
  });

  const refused: [content: string, code: string, message: RegExp][] = [
    ['[\n"a",\n{"term":"b"', 'FILE_INVALID', /:3: the file ends/],
    ['[\n"a"\n"b"]', 'FILE_INVALID', /:2: this is not valid JSON/],
    ['["a"}', 'FILE_INVALID', /does not close/],
    ['["a"]\n["b"]', 'FILE_INVALID', /:2: .*--format jsonl/],
    ['[{"label":"a"}]', 'FILE_INVALID', /--columns term=/],
    ['{"a":0.5}', 'FILE_INVALID', /whole number/],
    ['{"sofa":{"text":"a seat"},"bed":{"text":"a cot"}}', 'FILE_AMBIGUOUS', /no known field/],
    ['['.repeat(MAX_NESTING + 1), 'LIMIT_EXCEEDED', /nested/],
  ];
  for (const [content, code, message] of refused) {
    it(`refuses ${JSON.stringify(content.slice(0, 40))}`, () =>
      failsWith(readAs('a.json', content), code, message));
  }
});
