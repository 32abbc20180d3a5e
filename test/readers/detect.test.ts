import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import iconv from 'iconv-lite';
import { detectFormat } from '../../src/readers/detect/detect-format.js';
import { failsWith } from '../support/failure.js';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.js';

const ENTRY = '{"word":"a","lang_code":"en","senses":[{"glosses":["b"]}]}\n';

describe('detectFormat', () => {
  const cases = [
    ['words', 'a.txt', ''],
    ['words', 'a.txt', '# mine\ncafé\nice cream\nSt. Louis\n"a,b"'],
    ['words', 'a.txt', 'cat 9\ndog 1,200\nice cream 3'],
    ['words', 'a.csv', 'cat,9\ndog,3'],
    ['words', 'custom.dic', 'Kysely\nSQLite'],
    ['words', '.aspell.en.pws', 'personal_ws-1.1 en 1\nKysely'],
    ['words', 'standard.dic', 'OOoUserDict1\nlang: <none>\ntype: positive\n---\nKysely'],
    ['word-pairs', 'bigrams.txt', 'of the 9\nin a 3'],
    ['word-pairs', 'a.txt', 'of the 9\n'.repeat(50)],
    ['csv', 'a.txt', 'Our words\nTerm;Definition\na;b'],
    ['csv', 'a.CSV', 'a,b'],
    ['tsv', 'a.txt', 'term\tsynonyms\na\tb, c'],
    ['json', 'a.txt', '[\n"a"]'],
    ['json', 'a.json', '{"a":"b"}'],
    ['jsonl', 'a.json', '{"term":"a"}\n{"term":"b"}'],
    ['jsonl', 'a.ndjson', '"a"'],
    ['wiktextract', 'a.jsonl', ENTRY],
    ['wiktextract', 'a.json', ENTRY + ENTRY],
    ['solr', 'a.txt', '# rules\ntv, telly\npet => cat, dog'],
    ['solr', 'a.txt', 'word, term, name\nsofa, couch'],
    ['solr', 'synonyms.txt', 'sofa, couch'],
    ['hunspell', 'a.dic', '1\ncat/S'],
    ['mythes', 'a.dat', 'UTF-8\nsofa|1\n(noun)|couch'],
    ['wn-lmf', 'a.xml', '<?xml version="1.0"?>\n<LexicalResource>'],
    ['text', 'a.txt', 'The sofa, which was long, stood by\nthe door of the room for years.'],
    ['text', 'a.txt', 'The cat sat.\nIt was fed.'],
    ['misspellings', 'a.txt', 'teh->the\nwich->which, witch'],
  ];
  for (const [format, name, text] of cases) {
    it(`finds ${format} in ${name}: ${JSON.stringify(text.slice(0, 30))}`, async () => {
      const wide = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
      expect(await detectFormat(scratchFile(name, text))).to.equal(format);
      expect(await detectFormat(scratchFile(`${name}.gz`, gzipSync(wide)))).to.equal(format);
    });
  }

  it("judges a code page's text in the database's language", async () => {
    const path = scratchFile('a.txt', iconv.encode('今日は良い天気です。明日は雨です。\n', 'sjis'));
    expect(await detectFormat(path, { language: 'ja' })).to.equal('text');
  });

  it('sees folders, affix files and old code pages', async () => {
    const folder = scratchFolder({ 'a.dic': 'cat', 'a.aff': '' });
    expect(await detectFormat(scratchFolder({ 'data.noun': '' }))).to.equal('wordnet');
    expect(await detectFormat(join(folder, 'a.dic'))).to.equal('hunspell');
    const latin = Buffer.from('ISO8859-1\nfür|1\n-|pro', 'latin1');
    expect(await detectFormat(scratchFile('a.dat', latin))).to.equal('mythes');
  });

  const refused: [content: string, code: string, message: RegExp][] = [
    ['sofa,couch\nbed,cot', 'FILE_AMBIGUOUS', /commas.*--format solr/],
    ['of the 9\nin a 3', 'FILE_AMBIGUOUS', /--format word-pairs/],
    ['sofa: a seat\nbed: a cot', 'FILE_AMBIGUOUS', /definitions.*--format/],
    ['PK\x03\x04 opendocument.spreadsheet', 'FILE_INVALID', /CSV/],
    ['<?xml version="1.0"?><feed/>', 'FILE_INVALID', /not WN-LMF/],
    ['UTF-8\n2\nbed|6\nsofa|20', 'FILE_INVALID', /\.dat/],
  ];
  for (const [content, code, message] of refused) {
    it(`refuses ${JSON.stringify(content)}`, () =>
      failsWith(detectFormat(scratchFile('a.txt', content)), code, message));
  }

  it('does not open a pipe', async function () {
    if (process.platform === 'win32') this.skip();
    const pipe = scratchPath('pipe');
    execFileSync('mkfifo', [pipe]);
    await failsWith(detectFormat(pipe), 'FILE_AMBIGUOUS', /--format/);
  });
});
