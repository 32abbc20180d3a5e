import type { Correction, CorrectionOptions, DictoSaurus } from '../../../src/index.js';
import { withEnglish } from '../english.js';
import { figure, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { scoreProse } from './text-scores.js';
import { readNews, readReadmes, type Document } from './text-sets.js';

const CONTEXT_LENGTH = 30;

export async function evaluateProse({ folder, show }: EvaluationOptions): Promise<string> {
  const news = await readNews(folder);
  const readmes = await readReadmes();
  const sets: [string, Document[], CorrectionOptions?][] = [
    [news.name, [news]],
    ['node_modules/*/README.md', readmes],
    [`${news.name}, realWords`, [news], { realWords: true }],
    ['node_modules/*/README.md, realWords', readmes, { realWords: true }],
  ];
  const rows: string[][] = [];
  const lists: string[] = [];
  await withEnglish(async (english) => {
    for (const [name, documents, options] of sets) {
      const corrections = await correctionsOf(english, documents, options);
      const { words, replaced, reported, changedFiles } = scoreProse(documents, corrections);
      const withRate = (count: number): string[] => [
        figure(count),
        figure((10_000 * count) / words, 1),
      ];
      const files = `${figure(changedFiles)} of ${figure(documents.length)}`;
      rows.push([name, figure(words), ...withRate(replaced), ...withRate(reported), files]);
      if (show) lists.push(`### Replaced: ${name}`, listReplacements(documents, corrections));
    }
  });
  const heading = [
    'Correct prose',
    'Words',
    'Replaced',
    'In 10,000',
    'Only reported',
    'In 10,000',
    'Files changed',
  ];
  return [table(heading, rows), ...lists].join('\n\n');
}

async function correctionsOf(
  english: DictoSaurus,
  documents: Document[],
  options?: CorrectionOptions,
): Promise<Correction[][]> {
  const corrections: Correction[][] = [];
  for (const { text } of documents)
    corrections.push((await english.correctText(text, options)).corrections);
  return corrections;
}

/** Each distinct replacement, commonest first, with the first place where it was made. */
function listReplacements(documents: Document[], corrections: Correction[][]): string {
  const changes = new Map<string, { count: number; place: string }>();
  for (const [at, { name, text }] of documents.entries()) {
    for (const { start, end, original, replacement } of corrections[at]) {
      if (replacement === null) continue;
      const change = `${original} → ${replacement}`;
      const context = text.slice(Math.max(0, start - CONTEXT_LENGTH), end + CONTEXT_LENGTH);
      const { count = 0, place = `${name}: ${context.replace(/\s+/g, ' ')}` } =
        changes.get(change) ?? {};
      changes.set(change, { count: count + 1, place });
    }
  }
  const lines = [...changes]
    .sort(([, a], [, b]) => b.count - a.count)
    .map(([change, { count, place }]) => `- ${count} × ${change} (${place})`);
  return lines.join('\n') || 'None.';
}
