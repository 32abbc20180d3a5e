import { expect } from 'chai';
import { readWordList } from '../../src/readers/list/word-list.js';
import { failsWith } from '../support/failure.js';
import { scratchFile } from '../support/scratch.js';
import { readAll } from './read.js';

async function read(content: string | Buffer) {
  const { records, warnings } = await readAll(readWordList, scratchFile('words.txt', content));
  const entries = records.map(({ term, count }) =>
    count === undefined ? term : `${term}=${count}`,
  );
  return { entries, warned: warnings.map(({ line }) => line) };
}

describe('readWordList', () => {
  const counted = ['cat=1200', 'ice cream=9', 'dog=5'];
  const cases: [name: string, content: string, entries: string[], warnedLines?: number[]][] = [
    ['a byte-order mark', '\ufeffcat 9', ['cat=9']],
    ['mixed line ends', 'cat\r\ndog\nfox\rhen', ['cat', 'dog', 'fox', 'hen']],
    ['property names', 'constructor 2\n__proto__ 1', ['constructor=2', '__proto__=1']],
    ['a count past 2^53', 'cat 99999999999999999999', [`cat=${2 ** 53 - 1}`]],
    ['comments, fences and empty rows', '```\n# pets\n\n,,\n cat \nC#\n```', ['cat', 'C#']],
    ['an empty file', '', []],
    ['spaces', 'cat 1200\nice cream 9\ndog 5', counted],
    ['tabs', 'cat\t1,200\nice cream\t9\ndog\t5', counted],
    ['semicolons', 'sep=;\ncat;1 200;\nice cream;9;\ndog;5;', counted],
    ['quoted cells', '"cat","1,200"\n"ice cream","9"\n"dog","5"', counted],
    ['the output of uniq -c', '   1200 cat\n      9 ice cream\n      5 dog', counted],
    ['a title and a header', 'My words\nWord,Count\ncat,1200\nice cream,9\ndog,5', counted, [1, 2]],
    ['a header alone', 'word,count\n', [], [1]],
    ['a row of totals', 'cat,1200\nice cream,9\ndog,5\nTotal,1214', counted, [4]],
    ['the word "total"', 'cat,3\ndog,2\ntotal,1', ['cat=3', 'dog=2', 'total=1']],
    ['an empty count', 'word,count\ncat,\ndog,2\nfox,1', ['cat', 'dog=2', 'fox=1'], [1]],
    ['an empty term', 'cat,3\n,7\ndog,2', ['cat=3', 'dog=2'], [2]],
    ['a word for a count', 'cat 3\ndog many\nfox 1', ['cat=3', 'dog many', 'fox=1'], [2]],
    ['a number in a plain list', 'cat\nroute 66\ndog', ['cat', 'route 66', 'dog'], [2]],
    ['a number on half of the lines', 'cat\nroute 66', ['cat', 'route 66'], [2]],
    ['a column of tags', 'cat\tnoun\t5', ['cat=5'], [1]],
    ['ranks', '1 the\n2 of\n3 a', ['the=1000000', 'of=500000', 'a=333333'], [1]],
    ['a stray definition', 'cat\nbed: a cot\ndog', ['cat', 'bed: a cot', 'dog'], [2]],
    ['a number in a counted term', 'cat 1200\nroute 66 120', ['cat=1200', 'route 66=120']],
    ['separators in quotes', '"a,1,b"\t2\n"a;b"\t5\n"c,2,d"', ['a,1,b=2', 'a;b=5', 'c,2,d']],
    ["Aspell's own list", 'personal_ws-1.1 en 2 \nKysely\nroute 66\n', ['Kysely', 'route 66']],
    [
      "LibreOffice's own list",
      'OOoUserDict1\r\nlang: <none>\r\ntype: positive\r\n---\r\nKy=se=ly=\r\nblog==dog\r\nSchif[f]fahrt',
      ['Kysely', 'blog', 'Schiffahrt'],
    ],
    ['the phrase "word count"', 'word count\ncat', ['word count', 'cat']],
  ];
  for (const [name, content, entries, warned = []] of cases) {
    it(`reads ${name}`, async () => {
      expect(await read(content)).to.deep.equal({ entries, warned });
    });
  }

  const refusals: [name: string, content: string, code: string, message: RegExp][] = [
    ['thousands or a decimal', 'cat 5\ndog 1.234', 'FILE_AMBIGUOUS', /:2: "1\.234"/],
    ['words to avoid', 'OOoUserDict1\ntype: negative\n---\nteh', 'FILE_INVALID', /:2: .*avoid/],
    ['a negative count', 'cat 5\ndog -1', 'FILE_INVALID', /:2: "-1" is not a count/],
    ['a spreadsheet error', 'word,count\ncat,#N/A\ndog,2\nfox,1', 'FILE_INVALID', /:2: "#N\/A"/],
    ['a column before the count', 'cat\tpet\t5', 'FILE_INVALID', /:1: .*CSV or TSV/],
    ['a column after the count', 'cat,5,pet\ndog,2,pet', 'FILE_INVALID', /:1: .*CSV or TSV/],
  ];
  for (const [name, content, code, message] of refusals) {
    it(`stops at ${name}`, () => failsWith(read(content), code, message));
  }

  it('reads the encoding that Aspell names', async () => {
    const content = Buffer.from('personal_ws-1.1 fr 1 iso-8859-1\ncafé\n', 'latin1');
    expect((await read(content)).entries).to.deep.equal(['café']);
  });

  it('keeps its layout and line numbers past the sample', async () => {
    const lines = Array.from({ length: 20_000 }, (_, index) => `word${index} ${index}`);
    const { records } = await readAll(readWordList, scratchFile('words.txt', lines.join('\n')));
    expect(records).to.have.length(20_000);
    expect(records.at(-1)).to.include({ term: 'word19999', count: 19_999, line: 20_000 });
  });
});
