import { join } from 'node:path';
import type { Scored } from '../../../src/repository/types.js';
import { cellsOf, parseLines } from '../lines.js';
import { percent } from '../markdown.js';
import { shareOf } from '../statistics.js';

export interface Described {
  word: string;
  description: string;
}

export const DESCRIPTION_SETS = ['descriptions.tsv', 'thorat.tsv'];

export function readDescriptions(folder: string, set: string): Promise<Described[]> {
  return parseLines(join(folder, 'reverse', set), (line) => {
    const [word, description] = cellsOf(line, ['word', 'description']);
    return { word: word.toLowerCase(), description };
  });
}

/** Counted from 1, and infinite for a word that is not there. */
export function placeOf(word: string, answers: Pick<Scored, 'term'>[]): number {
  return answers.findIndex(({ term }) => term.toLowerCase() === word) + 1 || Infinity;
}

/** The percentages found among the first 1, 10 and 100. */
export function accuracies(places: number[]): string {
  return [1, 10, 100]
    .map((most) =>
      percent(
        shareOf(places, (place) => place <= most),
        0,
      ),
    )
    .join(' / ');
}
