import { withEnglish } from '../english.js';
import { table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { accuracies, DESCRIPTION_SETS, placeOf, readDescriptions } from './descriptions.js';
import { plainSearch } from './plain-search.js';

export function evaluateReverse({ folder }: EvaluationOptions): Promise<string> {
  return withEnglish(async (english) => {
    const search = plainSearch();
    const rows: string[][] = [];
    for (const set of DESCRIPTION_SETS) {
      const ours: number[] = [];
      const plain: number[] = [];
      for (const { word, description } of await readDescriptions(folder, set)) {
        ours.push(placeOf(word, await english.wordsMeaning(description, { limit: 100 })));
        plain.push(placeOf(word, search(description, 100)));
      }
      rows.push([`${set} (${ours.length})`, accuracies(ours), accuracies(plain)]);
    }
    return table(
      ['% in the first 1 / 10 / 100', '`wordsMeaning`', 'FTS5 over the definitions'],
      rows,
    );
  });
}
