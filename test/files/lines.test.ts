import { Readable } from 'node:stream';
import { expect } from 'chai';
import {
  type Line,
  MAX_LONG_LINE_LENGTH,
  readLines,
  splitLines,
} from '../../src/files/input/lines.js';
import { failsWith } from '../support/failure.js';
import { scratchFile } from '../support/scratch.js';

async function all(batches: AsyncIterable<Line[]>) {
  const lines = [];
  for await (const batch of batches) lines.push(...batch.map(({ number, text }) => [number, text]));
  return lines;
}

describe('readLines', () => {
  it('numbers every line, blank and unfinished ones too', async () => {
    const lines = await all(readLines(scratchFile('words.txt', 'cat\r\n\r dog ')));
    expect(lines).to.deep.equal([
      [1, 'cat'],
      [2, ''],
      [3, ' dog '],
    ]);
  });

  it('joins a line that spans chunks', async () => {
    const lines = await all(splitLines(Readable.from(['c', 'a', 't\nd', 'og\n']), 'input'));
    expect(lines).to.deep.equal([
      [1, 'cat'],
      [2, 'dog'],
    ]);
  });

  it('refuses a line over the limit', async () => {
    const chunks = Readable.from(['cat\n', 'a'.repeat(MAX_LONG_LINE_LENGTH), 'a']);
    await failsWith(all(splitLines(chunks, 'input')), 'LIMIT_EXCEEDED', /^input:2:/);
  });
});
