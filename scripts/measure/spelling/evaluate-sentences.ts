import { withEnglish } from '../english.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { OUR_NAME } from './correctors.js';
import { scoreSentences } from './text-scores.js';
import { readSentences, SENTENCES_FILE } from './text-sets.js';

export async function evaluateSentences({ folder }: EvaluationOptions): Promise<string> {
  const pairs = await readSentences(folder);
  const written = pairs.map((pair) => pair.written);
  const correctAll = (realWords: boolean): Promise<string[]> =>
    withEnglish(async (english) => {
      const corrected: string[] = [];
      for (const sentence of written)
        corrected.push((await english.correctText(sentence, { realWords })).text);
      return corrected;
    });
  const row = (name: string, outputs: string[]): string[] => {
    const { errors, fixed, rightWords, damaged } = scoreSentences(pairs, outputs);
    return [
      name,
      figure(fixed),
      percent(fixed / errors),
      figure(damaged),
      percent(damaged / rightWords, 3),
    ];
  };
  const { sentences, errors, rightWords } = scoreSentences(pairs, written);
  return [
    `${figure(sentences)} of ${figure(pairs.length)} sentences have as many words as were intended. ` +
      `They hold ${figure(errors)} errors and ${figure(rightWords)} right words.`,
    table(
      [SENTENCES_FILE, 'Errors fixed', '%', 'Right words damaged', '%'],
      [
        row('Doing nothing', written),
        row(OUR_NAME, await correctAll(false)),
        row(`${OUR_NAME}, realWords`, await correctAll(true)),
      ],
    ),
  ].join('\n\n');
}
