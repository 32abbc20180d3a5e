import { expect } from 'chai';
import {
  calibration,
  isAmong,
  shareAgreeing,
  shareFound,
} from '../../../scripts/measure/spelling/accuracy.js';
import { drawChart } from '../../../scripts/measure/spelling/chart.js';
import { parseIspell } from '../../../scripts/measure/spelling/ispell.js';
import { readPairs } from '../../../scripts/measure/spelling/pairs.js';
import { scratchFile } from '../../support/scratch.js';

describe('scoring suggestions', () => {
  const pairs = [
    { misspelling: 'osloo', intended: 'oslo' },
    { misspelling: 'fren', intended: 'fern' },
  ];

  it('reads pairs, whatever the line ends and quotes', async () => {
    const path = scratchFile('a.tsv', '\uFEFFosloo\toslo\r\n\r\n"fren"\t"fern"');
    expect(await readPairs(path)).to.deep.equal(pairs);
  });

  it('names a line that is not a pair', async () => {
    const error = await readPairs(scratchFile('a.tsv', 'a\tb\nc d\n')).catch((error) => error);
    expect(error.message).to.contain('a.tsv:2:');
  });

  it('ignores case, and counts no answer as a miss', () => {
    expect(shareFound(pairs, [['Oslo'], ['wren', 'fern']], 1)).to.equal(0.5);
    expect(shareFound(pairs, [['Oslo'], ['wren', 'fern']], 5)).to.equal(1);
    expect(shareFound(pairs, [[], ['a', 'b', 'c', 'd', 'e', 'fern']], 5)).to.equal(0);
  });

  it('takes a pair as seen only if both of its words match', () => {
    const isSeen = isAmong(pairs);
    expect(isSeen({ misspelling: 'osloo', intended: 'Oslo' })).to.equal(true);
    expect(isSeen({ misspelling: 'fren', intended: 'wren' })).to.equal(false);
  });

  it('compares the first answers of two correctors', () => {
    const five = [['oak', 'elm'], [], ['fir', 'ash'], ['yew']];
    expect(shareAgreeing([['oak'], [], ['ash'], []], five)).to.equal(0.5);
  });

  it('puts each score in one bucket, edges included', () => {
    const guesses = [0, 0.5, 1].map((score) => ({ score, right: score === 1 }));
    expect(calibration(guesses, [0, 0.5, 1])).to.deep.equal([
      { from: 0, to: 0.5, size: 1, meanScore: 0, shareRight: 0 },
      { from: 0.5, to: 1, size: 2, meanScore: 0.75, shareRight: 0.5 },
    ]);
  });

  it("keeps Ispell's replies in step with the words", () => {
    const output = '@(#) banner\n*\n\n\n# qqq 1\n\n*\n*\n\n& fren 2 1: fern, f ren\n\n';
    const words = ['oak', '42', 'qqq', 'oak-elm', 'fren'];
    expect(parseIspell(output, words)).to.deep.equal([['oak'], [], [], [], ['fern', 'f ren']]);
    expect(() => parseIspell(output, ['oak'])).to.throw('Expected 1 replies');
  });

  it('charts time on a log axis, with better accuracy higher', () => {
    const points = [10, 100, 1000].map((microsecondsAWord, at) => {
      return { name: 'a<b', first: 0.5 + at / 10, microsecondsAWord, ours: false };
    });
    const svg = drawChart('Title', points);
    const [a, b, c] = [...svg.matchAll(/cx="(\d+)" cy="(\d+)"/g)].map(([, x, y]) => [+x, +y]);
    expect(b[0] - a[0])
      .to.be.above(0)
      .and.closeTo(c[0] - b[0], 1);
    expect(c[1]).to.be.below(a[1]);
    expect(svg).to.contain('>a&lt;b<');
  });
});
