import { DictoSaurus } from '../../src/index.js';
import type { EnglishFor } from '../measure/english.js';
import { percent, table } from '../measure/markdown.js';
import { proseTable } from '../measure/spelling/evaluate-prose.js';
import { queryTable } from '../measure/spelling/evaluate-queries.js';
import { sentenceTable } from '../measure/spelling/evaluate-sentences.js';
import { readSentences } from '../measure/spelling/text-sets.js';
import { shareOf } from '../measure/statistics.js';
import { drawFor, setWeights, type Example } from './examples.js';

async function wordTable(folder: string, englishFor: EnglishFor): Promise<string> {
  const rows: string[][] = [];
  for (const set of ['toefl', 'birkbeck']) {
    const share = shareOf(await readSentences(folder, set), ({ written, intended }) => {
      const [best] = englishFor(written).sync.suggestionsFor(written, { limit: 5 });
      return best?.term.toLowerCase() === intended;
    });
    rows.push([`${set}.tsv`, percent(share)]);
  }
  return table(['Words', '% first'], rows);
}

/**
 * Runs the whole corrector, safeguards and all, on each word, sentence, query and document. The
 * weights are fitted without any example from that text, or from the others in its fold.
 */
export async function crossValidate(
  folder: string,
  examples: Example[],
  fit: (examples: Example[]) => number[],
  folds: number,
): Promise<string> {
  const foldOf = (draw: number): number => Math.floor(draw * folds);
  const fitted: { weights: number[]; english: DictoSaurus }[] = [];
  for (let fold = 0; fold < folds; fold++) {
    const weights = fit(examples.filter(({ draw }) => foldOf(draw) !== fold));
    // An instance remembers points, so each set of weights needs its own.
    fitted.push({ weights, english: await DictoSaurus.english() });
  }
  const englishFor: EnglishFor = (text) => {
    const { weights, english } = fitted[foldOf(drawFor(text))];
    setWeights(weights);
    return english;
  };
  const tables: string[] = [];
  for (const tableOf of [wordTable, sentenceTable, queryTable, proseTable])
    tables.push(await tableOf(folder, englishFor));
  for (const { english } of fitted) await english.close();
  return tables.join('\n\n');
}
