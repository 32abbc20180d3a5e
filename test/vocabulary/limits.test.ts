import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { readText } from '../../src/files/input/text.js';
import { DictoSaurus, type ImportOptions, Vocabulary } from '../../src/index.js';
import { readHunspell } from '../../src/readers/hunspell/index.js';
import { readAll } from '../readers/read.js';
import { failsWith } from '../support/failure.js';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.js';

const MIB = 2 ** 20;

const x = (length: number) => 'x'.repeat(length);
const numbered = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join('');
const nested = (open: string, close: string, depth: number) =>
  open.repeat(depth) + close.repeat(depth);
const lexicon = (content: string) =>
  `<LexicalResource><Lexicon language="en">${content}</Lexicon></LexicalResource>`;

describe('the stated limits', () => {
  let vocabulary: Vocabulary;
  let ds: DictoSaurus;
  before(async () => {
    const location = scratchPath();
    vocabulary = await Vocabulary.create(location);
    ds = await DictoSaurus.open(location);
  });
  after(() => Promise.all([vocabulary.close(), ds.close()]));

  let sources = 0;
  const load = (name: string, content: string, options?: ImportOptions) =>
    vocabulary.import(scratchFile(name, content), { source: `${sources++}`, ...options });
  const hunspell = (dic: string, aff: string) =>
    readAll(readHunspell, join(scratchFolder({ 'a.dic': dic, 'a.aff': aff }), 'a.dic'));
  async function unpack(bytes: Buffer) {
    let length = 0;
    for await (const chunk of readText(scratchFile('a.gz', gzipSync(bytes))))
      length += chunk.length;
    expect(length).to.equal(bytes.length);
  }

  const refused: [
    what: string,
    limit: number,
    job: (n: number) => Promise<unknown>,
    code?: string,
  ][] = [
    ['a term in a file', 256, (n) => load('a.dic', x(n))],
    ['a term with decomposed accents', 256, (n) => load('a.dic', 'α\u0313\u0300\u0345'.repeat(n))],
    ['a term that is added', 256, (n) => vocabulary.addWords(x(n))],
    ['a term that is looked up', 256, (n) => ds.suggestionsFor(x(n))],
    ['a query', 10_000, (n) => ds.expandQuery('a b'.padEnd(n, ' c'))],
    ['a definition', 20_000, (n) => load('a.csv', `term,definition\na,${x(n)}`)],
    ['an example', 20_000, (n) => vocabulary.define('a', 'b', { examples: [x(n)] })],
    [
      'the terms of a rule',
      10_000,
      (n) => load('a.syn', `${numbered(n - 1, (i) => `r${i}, `)}=> to`),
    ],
    ['a line', 4_000_000, (n) => load('a', `a\n#${x(n - 1)}`, { format: 'words' })],
    ['a line of JSON', 32_000_000, (n) => load('a', '"a"'.padEnd(n), { format: 'jsonl' })],
    ['an item of JSON', 32_000_000, (n) => load('a', `[${'"a"'.padEnd(n)}]`, { format: 'json' })],
    ['JSON nesting', 64, (n) => load('a.json', `[{"term":"a","x":${nested('[', ']', n - 2)}}]`)],
    ['XML nesting', 32, (n) => load('a.xml', lexicon(nested('<a>', '</a>', n - 2)))],
    ['gzip that packs very well', 32 * MIB, (n) => unpack(Buffer.alloc(n, 'a'))],
    ['a Hunspell affix', 1000, (n) => hunspell('a/S', `SFX S Y 1\nSFX S 0 ${x(n)} .`)],
    ['a Hunspell stem', 1000, (n) => hunspell(x(n), '')],
    [
      'Hunspell homonyms',
      200,
      (n) =>
        hunspell(
          numbered(n, (i) => `a/${i}\n`),
          'FLAG num',
        ),
    ],
    [
      'Hunspell flags',
      65_535,
      (n) =>
        hunspell(
          numbered(n, (i) => `a${i}/${i}\n`),
          'FLAG num',
        ),
    ],
    [
      'a recipe',
      10_000_000,
      (n) => Vocabulary.build(scratchFile('a.json', '{"sources":[]}'.padEnd(n))),
    ],
    [
      'the row of a header',
      20,
      (n) => load('a.csv', `${'Our words,\n'.repeat(n - 1)}term,definition\na,b`),
      'FILE_AMBIGUOUS',
    ],
    [
      'the line of a header',
      200,
      (n) => load('a.csv', `Our words,${'\n'.repeat(n - 1)}term,definition\na,b`),
      'FILE_AMBIGUOUS',
    ],
    ["a source's weight", 1000, (weight) => load('a.dic', 'a', { weight }), 'INVALID_ARGUMENT'],
    [
      'k',
      5,
      async (k) => (await Vocabulary.create(scratchPath(), { k })).close(),
      'INVALID_ARGUMENT',
    ],
  ];
  for (const [what, limit, job, code = 'LIMIT_EXCEEDED'] of refused) {
    it(`takes ${what} at ${limit}, and refuses one more`, async () => {
      await job(limit);
      await failsWith(job(limit + 1), code);
    });
  }

  it('takes a table row of 8 MiB, and refuses a longer one', async () => {
    // Rows above it keep it out of the lines that are parsed once for each delimiter.
    const table = (n: number) => `term,notes\n${'a,b\n'.repeat(200)}a,${x(n - 1)}`;
    await load('a.csv', table(8 * MIB));
    await failsWith(load('a.csv', table(8 * MIB + 8)), 'LIMIT_EXCEEDED', /:202: /);
  });

  it('lets large gzip unpack to less than 200 times its size', async () => {
    const packing = (ratio: number) => {
      const noise = randomBytes(Math.round((33 * MIB) / ratio)).toString('base64');
      return Buffer.from(noise.padEnd(33 * MIB, 'a'));
    };
    // The run of letters packs to a thousandth, so these come to about 180 and 220 times.
    await unpack(packing(220));
    await failsWith(unpack(packing(290)), 'LIMIT_EXCEEDED', /200 times/);
  });

  it('takes an XML attribute or comment of 65,536 characters, and refuses one of twice that', async () => {
    for (const wrap of [(text: string) => `<a b="${text}"/>`, (text: string) => `<!--${text}-->`]) {
      await load('a.xml', lexicon(wrap(x(65_536))));
      await failsWith(load('a.xml', lexicon(wrap(x(2 * 65_536)))), 'FILE_INVALID');
    }
  });

  it('skips, in a bulk format, a term or a definition that is one unit too long', async () => {
    const entry = (word: string, gloss: string) =>
      load('a.jsonl', JSON.stringify({ word, senses: [{ glosses: [gloss] }] }));
    expect((await entry(x(256), x(20_000))).warnings).to.have.length(0);
    expect((await entry(x(257), 'a')).warnings[0].message).to.match(/over 256/);
    expect((await entry('a', x(20_001))).warnings[0].message).to.match(/over 20,000/);
  });
});
