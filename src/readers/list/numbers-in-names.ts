import { share } from '../../common/collections.js';
import { areYears, isAlphabetical, isSequence, stepShare } from './numbers.js';

const NUMBER_LAST = /^(?<term>[^\t;]*[^\s,;]) +(?<number>\d[\d.]*)$/;
const NUMBER_FIRST = /^(?<number>\d[\d.]*) +(?<term>[^\t;]+)$/;

/** So few numbers may be in order by chance. */
const FEW_ROWS = 5;

export const IF_NAMES = 'If they belong to the terms, put each line in quotes.';

function numbered(texts: string[], pattern: RegExp): Record<string, string>[] {
  return texts
    .filter((text) => text.length < 300)
    .map((text) => pattern.exec(text)?.groups)
    .filter((row) => row !== undefined);
}

/** Whether numbers that are read as counts may still belong to the terms, as in a lone `Windows 11`. */
export function mayBeNames(texts: string[]): boolean {
  const rows = numbered(texts, NUMBER_LAST);
  const numbers = rows.map(({ number }) => Number(number));
  const falls = stepShare(numbers, (number, before) => number <= before) === 1;
  return (
    rows.length * 2 > texts.length &&
    !(falls && rows.length > FEW_ROWS) &&
    share(rows, ({ term }) => /\p{Lu}/u.test(term)) > 0.5 &&
    numbers.every((number) => number < 10_000)
  );
}

/**
 * Whether the numbers that a space parts from the terms belong to them, as in `Pixel 8`. No one sign
 * is enough, since German nouns have capitals and a count may be missing, so it takes two.
 */
export function numbersAreInNames(texts: string[], fileName = ''): boolean {
  const [last, first] = [NUMBER_LAST, NUMBER_FIRST].map((pattern) => numbered(texts, pattern));
  const rows = first.length > last.length ? first : last;
  if (rows.length * 2 <= texts.length) return false;
  const terms = rows.map(({ term }) => term);
  const numbers = rows.map(({ number }) => Number(number));
  const isLong = rows.length > FEW_ROWS;
  const falls = stepShare(numbers, (number, before) => number <= before) === 1;
  const rises = stepShare(numbers, (number, before) => number >= before) === 1;
  const isSorted = falls || (rises && isLong) || isSequence(numbers) || isAlphabetical(terms);
  const hasCapitals = share(terms, (term) => /\p{Lu}/u.test(term)) > 0.5;
  const repeated = 1 - new Set(terms).size / new Set(rows.map((r) => `${r.term} ${r.number}`)).size;

  const signs: [isSeen: boolean, weight: number][] = [
    [hasCapitals, 1],
    [!isSorted && rows.length > 2, 1],
    [share(texts, (text) => !/^\d|\d$/.test(text)) >= 0.1, 1],
    // A few numbers may be in order by chance.
    [hasCapitals && !isLong && terms.some((term) => /\p{Ll}\p{Lu}/u.test(term)), 1],
    [repeated >= 0.1, 1],
    [repeated >= 0.5, 1],
    [hasCapitals && areYears(rows.map(({ number }) => number)), 2],
    [/product|model|device|brand|catalog/.test(fileName), 1],
    [/count|freq|rank/.test(fileName), -2],
    [share(numbers, (number) => number >= 1000) > 0.5 && !isLong, -1],
    [share(numbers, (number) => number >= 10_000) > 0.2, -2],
    [falls && isLong, -2],
    // In any text, many words are seen only once.
    [isLong && share(numbers, (number) => number === 1) >= 0.25, -2],
  ];
  return signs.reduce((sum, [isSeen, weight]) => sum + (isSeen ? weight : 0), 0) >= 2;
}
