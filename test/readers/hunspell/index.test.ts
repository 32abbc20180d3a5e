import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { readHunspell, readHunspellWithin } from '../../../src/readers/hunspell/index.js';
import { failsWith } from '../../support/failure.js';
import { scratchFile, scratchFolder } from '../../support/scratch.js';
import { readAll } from '../read.js';

const FIXTURE = fileURLToPath(new URL('../../fixtures/hunspell/tiny.dic', import.meta.url));

const isWord = ({ type }: { type: string }) => type === 'word';

async function read(aff: string | Buffer, dic: string | Buffer, indexedForms = 1000) {
  const { records, warnings } = await readAll(
    (path, context) => readHunspellWithin(indexedForms, path, context),
    join(scratchFolder({ 'x.aff': aff, 'x.dic': dic }), 'x.dic'),
  );
  const words = records
    .filter(isWord)
    .map(({ term, status }) => (status === 'offensive' ? `${term}!` : term));
  return { words: [...new Set(words)], warnings: warnings.map(({ message }) => message) };
}

const suffix = (flag: string, ...adds: string[]) =>
  `SFX ${flag} Y ${adds.length}\n${adds.map((add) => `SFX ${flag} 0 ${add} .\n`).join('')}`;
const prefix = (flag: string, ...adds: string[]) => suffix(flag, ...adds).replaceAll('SFX', 'PFX');

describe('readHunspell', () => {
  it('expands stems, leaving out forbidden words and parts of compounds', async () => {
    const { records, warnings } = await readAll(readHunspell, FIXTURE);
    const terms = (status?: string) =>
      records.filter((each) => isWord(each) && each.status === status).map(({ term }) => term);
    expect(terms()).to.have.members(
      'café cafés pony ponies lock locked unlock unlocked go Zürich'.split(' '),
    );
    expect(terms('offensive')).to.have.members(['drat', 'drats']);
    expect(warnings).to.deep.equal([]);
  });

  const cases: [name: string, aff: string, entries: string, words: string][] = [
    [
      'two-character flags',
      `FLAG long\n${suffix('Aa', 's')}${suffix('()', 'ty')}${suffix('a(', 'x')}`,
      'cat/Aa()',
      'cat cats catty',
    ],
    [
      'aliases of numeric flags',
      `FLAG num\nAF 1\nAF 7,9\n${suffix('7', 's')}${suffix('9', 'ty')}${suffix('1', 'x')}`,
      'cat/1',
      'cat cats catty',
    ],
    [
      'Unicode flags',
      `SET UTF-8\nFLAG UTF-8\n${suffix('À', 's')}${suffix('Á', 'x')}`,
      'cat/À',
      'cat cats',
    ],
    ['data fields', suffix('S', 's'), 'chez po:prep\ncat/S po:noun\ndog\t12', 'chez cat cats dog'],
    ['escaped slashes', suffix('S', 's'), 'km\\/h/S', 'km/h km/hs'],
    [
      'Windows files',
      `\ufeffSET UTF-8\r\nSFX S Y 1\r\nSFX S 0 s .\r\n`,
      'cat/S\r\ndog\r\n',
      'cat cats dog',
    ],
    ['stems that need an affix', `NEEDAFFIX n\n${suffix('S', 's')}`, 'scissor/nS', 'scissors'],
    [
      'affixes that need another',
      `NEEDAFFIX n\n${suffix('A', 'a/nB')}${suffix('B', 'b')}`,
      'x/A',
      'x xab',
    ],
    [
      'circumfixes',
      `CIRCUMFIX c\n${prefix('G', 'ge/c')}${suffix('T', 't/cG')}`,
      'sag/T',
      'sag gesagt',
    ],
    ['a whole stem stripped', 'FULLSTRIP\nSFX P Y 1\nSFX P go went go', 'go/P', 'go went'],
    ['ignored and converted letters', "IGNORE ^\nOCONV 1\nOCONV ' ’", "ca^t\no'er", 'cat o’er'],
    [
      'forms of forbidden stems',
      `FORBIDDENWORD *\n${suffix('S', 's')}${suffix('D', 'er', 'ers')}`,
      'go/D\ngoer/*S',
      'go',
    ],
    [
      'a form of a rude stem that is listed as plain',
      `NOSUGGEST !\n${suffix('S', 's')}${suffix('T', 'ts')}`,
      'drat/!S\ndrats',
      'drat! drats',
    ],
  ];
  for (const [name, aff, entries, expected] of cases) {
    it(`reads ${name}`, async () => {
      const { words, warnings } = await read(aff, `9\n${entries}`);
      expect(words).to.have.members(expected.split(' '));
      expect(warnings).to.deep.equal([]);
    });
  }

  it('decodes both files as SET declares', async () => {
    const aff = Buffer.from(`SET ISO8859-1\n${suffix('S', '\xdf')}`, 'latin1');
    const { words } = await read(aff, Buffer.from('1\nf\xfcr/S', 'latin1'));
    expect(words).to.deep.equal(['für', 'fürß']);
  });

  it('reads other encodings as Hunspell does', async () => {
    const latin1 = (text: string) => Buffer.from(text, 'latin1');
    const oldFlags = latin1(
      `# by Andr\xe9\nSET UTF-8\n${suffix('\xe9', 's')}${suffix('\xe8', 'x')}`,
    );
    const mixed = Buffer.concat([Buffer.from('1\ncafé/'), latin1('\xe9')]);
    expect(await read(oldFlags, mixed)).to.deep.equal({ words: ['café', 'cafés'], warnings: [] });
    expect((await read('TRY a', latin1('1\ncaf\xe9'))).words).to.deep.equal(['café']);
    expect((await read('SET ISO8859-1', '1\ncafé')).words).to.deep.equal(['café']);
    const { words, warnings } = await read('SET UTF-8', latin1('2\ncaf\xe9\ntea'));
    expect(words).to.deep.equal(['tea']);
    expect(warnings.join()).to.match(/"caf\?", which is not UTF-8/);
  });

  it('warns of what it cannot honour', async () => {
    const warned = async (aff: string, entries: string) =>
      (await read(aff, `1\n${entries}`)).warnings.join();
    expect(await warned('', 'cat/S')).to.match(/affix file is empty/);
    expect(await warned('AF 1\nAF S', 'cat/2')).to.match(/no AF line "2"/);
    expect(await warned('SFX S 0 s .', 'cat/S')).to.match(/has no header/);
  });

  it('names the file that is missing or wrong', async () => {
    await failsWith(
      readAll(readHunspell, scratchFile('x.dic', '1\ncat')),
      'FILE_UNREADABLE',
      /x\.aff/,
    );
    await failsWith(readAll(readHunspell, scratchFile('x.aff', '')), 'FILE_INVALID', /\.dic/);
    await failsWith(read('\nFLAG wide', '1\ncat'), 'FILE_INVALID', /x\.aff:2:/);
  });

  it('indexes the shortest forms of every stem when not all fit, and warns of nothing', async () => {
    const aff = suffix('S', '-lo', 'issimo', 'e') + prefix('L', 're');
    const { words, warnings } = await read(aff, '2\nal/SL\nzo/SL', 4);
    expect(words).to.have.members('al ale real zo zoe rezo'.split(' '));
    expect(warnings).to.deep.equal([]);
  });
});
