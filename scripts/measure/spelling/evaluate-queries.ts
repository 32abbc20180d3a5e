import { withEnglish, type EnglishFor } from '../english.js';
import { figure, percent, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { evenSample } from '../statistics.js';
import { OUR_NAME } from './correctors.js';
import { scoreQueries } from './text-scores.js';
import { QUERIES_FILE, readQueries } from './text-sets.js';

export async function queryTable(
  folder: string,
  englishFor: EnglishFor,
  sample = Infinity,
): Promise<string> {
  const all = await readQueries(folder);
  const queries = evenSample(all, sample);
  const typed = queries.map(({ written }) => written);
  const corrected: string[] = [];
  for (const query of typed) corrected.push((await englishFor(query).expandQuery(query)).corrected);
  const row = (name: string, outputs: string[]): string[] => {
    const { right, fixed, changed } = scoreQueries(queries, outputs);
    return [name, percent(right, 2), percent(fixed, 2), percent(changed, 2)];
  };
  const size = figure(queries.length) + (queries === all ? '' : ` of ${figure(all.length)}`);
  return table(
    [
      `${QUERIES_FILE} (${size} queries)`,
      '% right',
      '% of wrong queries fixed',
      '% of right queries changed',
    ],
    [row('Doing nothing', typed), row(OUR_NAME, corrected)],
  );
}

export function evaluateQueries({ folder, sample }: EvaluationOptions): Promise<string> {
  return withEnglish((english) => queryTable(folder, () => english, sample));
}
