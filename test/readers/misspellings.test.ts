import { expect } from 'chai';
import { readMisspellings } from '../../src/readers/list/misspellings.js';
import { failsWith } from '../support/failure.js';
import { scratchFile } from '../support/scratch.js';
import { imported, termsOf } from './imported.js';
import { readAll } from './read.js';

describe('the reader of misspellings', () => {
  const cases: [name: string, content: string, warnedLines?: number[]][] = [
    ['arrows', '# typos\nteh->the, ten,\n\nalot -> a lot'],
    ['tabs', 'teh\tthe\tten\nalot\ta lot'],
    ['commas', 'teh,the,ten\nalot,a lot'],
    ['a tab inside a cell', 'teh,the,ten\nalot,a\tlot'],
    ['a tab inside a correction', 'teh->the,ten\nalot->a\tlot'],
    ['one line of tabs', 'teh,the\nteh,ten\nalot\ta lot'],
    ['semicolons and quotes', 'sep=;\n"teh"; "the"\nteh;ten\n;\nalot;"a lot"'],
    ['a header', 'Wrong,Right\nteh,"the, ten"\nalot,a lot'],
    ['a half-known header', 'typo,meant\nteh,the,ten\nalot,a lot'],
    ['other columns', 'n,correct,misspelling\n1,the,teh\n2,ten,teh\n3,a lot,alot'],
    ['a broken cell', 'teh,the,ten\n"a\nb",c\nalot,a lot', [2, 3]],
    ['a title', 'Typos, spring\nwrong,right\nteh,the,ten\nalot,a lot', [1]],
    ['counts and notes', 'teh,the,ten,12\nalot->a lot, off as it clashes\nstray', [1, 2, 3]],
  ];
  for (const [name, content, warnedLines = []] of cases) {
    it(`reads a file with ${name}`, async () => {
      const { records, warnings } = await readAll(readMisspellings, scratchFile('a', content));
      const pairs = records.filter(({ type }) => type === 'misspelling');
      expect(pairs.map(({ term, intended }) => `${term}>${intended}`)).to.eql([
        'teh>the',
        'teh>ten',
        'alot>a lot',
      ]);
      expect(warnings.map(({ line }) => line)).to.eql(warnedLines);
    });
  }

  it('makes words of the corrections alone', async () => {
    const { ds } = await imported('misspellings', 'teh->the\nparis->Paris');
    expect(termsOf(await ds.wordsMatching('*'))).to.have.members(['the', 'Paris']);
  });

  it('refuses a file with no pairs', () =>
    failsWith(imported('misspellings', 'teh the\n'), 'FILE_INVALID', /input:1: /));
});
