import { join } from 'node:path';
import { withEnglish } from '../english.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { shareOf } from '../statistics.js';
import { myThesOrder } from './mythes-order.js';
import { precisionAt, readTargets } from './substitutes.js';
import { wordNetOrder } from './wordnet-order.js';

export async function evaluateThesaurus({ folder }: EvaluationOptions): Promise<string> {
  const targets = await readTargets(join(folder, 'thesaurus', 'coinco.tsv'));
  const ours = await withEnglish(async (english) => {
    const answers: string[][] = [];
    for (const { lemma, partOfSpeech } of targets) {
      const synonyms = await english.synonymsOf(lemma, { partOfSpeech, limit: 5 });
      answers.push(synonyms.map(({ term }) => term));
    }
    return answers;
  });
  const row = (name: string, answers: string[][]): string[] => [
    name,
    percent(precisionAt(1, targets, answers)),
    percent(precisionAt(5, targets, answers)),
    percent(shareOf(answers, (terms) => terms.length > 0)),
  ];
  const myThes = myThesOrder();
  return [
    `CoInCo: ${figure(targets.length)} pairs of a lemma and a part of speech.`,
    table(
      ['Thesaurus', 'P@1, %', 'P@5, %', 'Answered, %'],
      [
        row('DictoSaurus `synonymsOf`', ours),
        ...(myThes ? [row("MyThes, LibreOffice's thesaurus", targets.map(myThes))] : []),
        row("WordNet's own order", targets.map(wordNetOrder())),
      ],
    ),
  ].join('\n\n');
}
