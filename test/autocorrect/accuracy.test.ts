import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';

const SLIP = /\{(.*?)\|(.*?)\}/g;
const lines = readFileSync(new URL('sentences.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => /^[^#]/.test(line));

const english = await DictoSaurus.english();

/** The slips that were not fixed, and the right words that were replaced. */
async function faultsWith(realWords: boolean) {
  const [unfixed, damaged] = [[], []] as string[][];
  for (const line of lines) {
    const { corrections } = await english.correctText(line.replace(SLIP, '$1'), { realWords });
    const replaced = new Set(corrections.filter(({ replacement }) => replacement !== null));
    for (const { 1: written, 2: meant, index } of line.matchAll(SLIP)) {
      const start = line.slice(0, index).replace(SLIP, '$1').length;
      const made = [...replaced].find((each) => each.start === start);
      if (written.replace(made?.original ?? '', made?.replacement ?? '') !== meant)
        unfixed.push(`${written} → ${made?.replacement ?? written}`);
      replaced.delete(made!);
    }
    for (const { original, replacement } of replaced) damaged.push(`${original} → ${replacement}`);
  }
  return { unfixed, damaged };
}

// Each limit is a few words from today's figure. The weights were not fitted on these sentences.
describe('accuracy on model-labelled sentences', () => {
  const slips = lines.join('\n').match(SLIP)!.length;

  for (const [realWords, leastFixed, mostDamaged] of [
    [false, 0.78, 1],
    [true, 0.93, 3],
  ] as const) {
    it(`fixes most slips and harms few words${realWords ? ', with realWords' : ''}`, async () => {
      const { unfixed, damaged } = await faultsWith(realWords);
      expect(1 - unfixed.length / slips, unfixed.join(', ')).to.be.at.least(leastFixed);
      expect(damaged.length, damaged.join(', ')).to.be.at.most(mostDamaged);
    });
  }
});
