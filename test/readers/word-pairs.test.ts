import { expect } from 'chai';
import { readWordPairs } from '../../src/readers/list/word-pairs.js';
import { scratchFile } from '../support/scratch.js';
import { readAll } from './read.js';

const read = (content: string) => readAll(readWordPairs, scratchFile('pairs.txt', content));

describe('readWordPairs', () => {
  it('reads pairs however they are separated', async () => {
    for (const content of [
      '\ufeffof the 1200\r\n',
      'of\tthe\t1,200',
      'of,the,1200',
      '"of";"the";1200',
      '1200 of the',
    ]) {
      expect((await read(content)).records, content).to.deep.equal([
        { type: 'pair', first: 'of', second: 'the', count: 1200, line: 1 },
      ]);
    }
  });

  it('reports the lines that are not pairs', async () => {
    const { records, warnings } = await read('of the 9\ncat 5\none two three 2\nin a 1');
    expect(records.map(({ line }) => line)).to.deep.equal([1, 4]);
    expect(warnings.map(({ line }) => line)).to.deep.equal([2, 3]);
  });
});
