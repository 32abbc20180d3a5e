import { withEnglish } from '../english.js';
import { loadNspell } from '../load.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { shareOf } from '../statistics.js';
import { outcomesOf, type Outcome } from './text-outcomes.js';
import { readTagged, TAGGED_FILE } from './text-sets.js';

export async function evaluateText({ folder }: EvaluationOptions): Promise<string> {
  const tagged = await readTagged(folder);
  const { corrections } = await withEnglish((english) => english.correctText(tagged.text));

  // Hunspell's dictionaries decide what is a word, so that an error that we accept counts as missed.
  const judges = [await loadNspell('dictionary-en'), await loadNspell('dictionary-en-gb')];
  const { nonWordErrors, correctWords } = outcomesOf(tagged, corrections, (word) =>
    judges.some((judge) => judge.correct(word)),
  );
  return table(
    [TAGGED_FILE, 'Count', '%'],
    [
      row('Non-word errors', nonWordErrors),
      row('… fixed', nonWordErrors, 'fixed'),
      row('… replaced wrongly', nonWordErrors, 'changed'),
      row('… only reported', nonWordErrors, 'reported'),
      row('… missed', nonWordErrors, 'untouched'),
      row('Correct words', correctWords),
      row('… damaged', correctWords, 'changed'),
      row('… only reported', correctWords, 'reported'),
    ],
  );
}

function row(name: string, outcomes: Outcome[], wanted?: Outcome): string[] {
  if (!wanted) return [name, figure(outcomes.length), ''];
  const matches = (outcome: Outcome): boolean => outcome === wanted;
  return [name, figure(outcomes.filter(matches).length), percent(shareOf(outcomes, matches), 2)];
}
