import type { Correction } from '../../../src/index.js';
import { withEnglish, type EnglishFor } from '../english.js';
import { figure, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { scoreProse } from './text-scores.js';
import { readProse, readReadmes, type Document } from './text-sets.js';

const CONTEXT_LENGTH = 30;

export async function proseTable(
  folder: string,
  englishFor: EnglishFor,
  show = false,
): Promise<string> {
  const sets: [string, Document[]][] = (await readProse(folder)).map((file) => [file.name, [file]]);
  sets.push(['node_modules/*/README.md', await readReadmes()]);
  const rows: string[][] = [];
  const lists: string[] = [];
  for (const [name, documents] of sets) {
    const row = [name];
    for (const realWords of [false, true]) {
      const corrections: Correction[][] = [];
      for (const { text } of documents)
        corrections.push((await englishFor(text).correctText(text, { realWords })).corrections);
      const { words, replaced, reported } = scoreProse(documents, corrections);
      if (!realWords) row.push(figure(words));
      row.push(figure(replaced), figure(reported));
      const title = `### Replaced: ${name}${realWords ? ', realWords' : ''}`;
      if (show) lists.push(title, listReplacements(documents, corrections));
    }
    rows.push(row);
  }
  const heading = ['Correct prose', 'Words', 'Replaced', 'Only reported'];
  return [table([...heading, 'With `realWords`, replaced', 'Only reported'], rows), ...lists].join(
    '\n\n',
  );
}

export function evaluateProse({ folder, show }: EvaluationOptions): Promise<string> {
  return withEnglish((english) => proseTable(folder, () => english, show));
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
