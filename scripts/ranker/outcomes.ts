import { DEFAULT_THRESHOLD } from '../../src/autocorrect/auto-correct.js';
import { groupBy, sum } from '../../src/common/collections.js';
import { figure, percent, table } from '../measure/markdown.js';
import { shareOf } from '../measure/statistics.js';
import type { Example } from './examples.js';
import { chancesOf } from './softmax.js';

export interface Outcome {
  set: string;
  isRightAsTyped: boolean;
  /** The best candidate is the word that was meant. */
  isFirst: boolean;
  isReplaced: boolean;
  /** How many words it stands for. */
  weight: number;
}

export function outcomeOf(example: Example, weights: number[]): Outcome {
  const { set, hypotheses, chosen } = example;
  const chances = chancesOf(example, weights).map((chance, at) =>
    typeof hypotheses[at] === 'string' ? 0 : chance,
  );
  const best = Math.max(...chances);
  return {
    set,
    weight: example.weight,
    isRightAsTyped: hypotheses[chosen] === 'asTyped',
    isFirst: best > 0 && chances[chosen] === best,
    isReplaced: best >= DEFAULT_THRESHOLD,
  };
}

function wordsIn(outcomes: Outcome[]): number {
  return sum(outcomes, ({ weight }) => weight);
}

export function outcomeTable(outcomes: Outcome[]): string {
  const rows = Array.from(
    groupBy(outcomes, ({ set }) => set),
    ([set, own]) => {
      const slips = own.filter(({ isRightAsTyped }) => !isRightAsTyped);
      const right = own.filter(({ isRightAsTyped }) => isRightAsTyped);
      return [
        set,
        figure(slips.length),
        percent(shareOf(slips, ({ isFirst }) => isFirst)),
        percent(shareOf(slips, ({ isFirst, isReplaced }) => isFirst && isReplaced)),
        percent(shareOf(slips, ({ isFirst, isReplaced }) => !isFirst && isReplaced)),
        figure(wordsIn(right)),
        percent(wordsIn(right.filter(({ isReplaced }) => isReplaced)) / wordsIn(right), 2),
      ];
    },
  );
  const heading = ['Words ranked', 'Slips', '% first', '% fixed', '% wrong', 'Right', '% damaged'];
  return table(heading, rows);
}
