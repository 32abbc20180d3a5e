import { withEnglish, type EnglishFor } from '../english.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { scoreSentences } from './text-scores.js';
import { readSentences, SENTENCE_SETS } from './text-sets.js';

export async function sentenceTable(folder: string, englishFor: EnglishFor): Promise<string> {
  const rows: string[][] = [];
  for (const set of SENTENCE_SETS) {
    const pairs = await readSentences(folder, set);
    const { errors, rightWords } = scoreSentences(
      pairs,
      pairs.map(({ written }) => written),
    );
    const row = [`${set}.tsv`, figure(errors), figure(rightWords)];
    for (const realWords of [false, true]) {
      const outputs: string[] = [];
      for (const { written } of pairs)
        outputs.push((await englishFor(written).correctText(written, { realWords })).text);
      const { fixed, damaged } = scoreSentences(pairs, outputs);
      row.push(percent(fixed / errors), percent(damaged / rightWords, 2));
    }
    rows.push(row);
  }
  const heading = ['Sentences', 'Errors', 'Right words', '% fixed', '% damaged'];
  return table([...heading, 'With `realWords`, % fixed', '% damaged'], rows);
}

export function evaluateSentences({ folder }: EvaluationOptions): Promise<string> {
  return withEnglish((english) => sentenceTable(folder, () => english));
}
