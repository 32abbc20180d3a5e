import { share } from '../../common/collections.js';
import type { ListRow } from './row.js';

/** What the numbers of a list are. A `name` holds its number: `Pixel 8`. */
export type NumberKind = 'count' | 'rank' | 'name' | 'other';

const ALPHABET = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** The share of the items that follow the one before them in this way. */
export function stepShare<Item>(
  items: Item[],
  follows: (item: Item, before: Item) => boolean,
): number {
  return share([...items.keys()].slice(1), (index) => follows(items[index], items[index - 1]));
}

/** Not every program has the same alphabet, so a few terms may be out of place. */
export function isAlphabetical(terms: string[]): boolean {
  const starts = terms.map((term) => term.slice(0, 40));
  return stepShare(starts, (term, before) => ALPHABET.compare(before, term) <= 0) >= 0.9;
}

/** 1, 2, 3, with a few ties or gaps. Counts that rise have many ties at first, and then leap. */
export function isSequence(numbers: number[]): boolean {
  const [first] = numbers;
  return (
    (first <= 1 || numbers.length >= 10) &&
    stepShare(numbers, (number, before) => number >= before) === 1 &&
    stepShare(numbers, (number, before) => number > before) >= 0.7 &&
    numbers[numbers.length - 1] - first < numbers.length * 1.5
  );
}

/** Counts are spread over orders of magnitude, and do not keep to so narrow a band. */
export function areYears(numbers: string[]): boolean {
  if (numbers.length < 2 || !numbers.every((number) => /^(?:1[5-9]|20)\d\d$/.test(number)))
    return false;
  // A stretch from the middle of a frequency list is narrow too, but it falls.
  const falls = stepShare(numbers, (number, before) => number <= before) === 1;
  return (numbers.length > 3 && !falls) || numbers.every((number) => number >= '1900');
}

/** What the numbers beside the terms are, where no header says. */
export function meaningOf(rows: ListRow[], countFirst: boolean): NumberKind {
  const numbered = rows.filter(({ count }) => count !== undefined);
  const written = numbered.map(({ count }) => count!);
  if (areYears(written)) return 'other';
  if (numbered.length < (countFirst ? 2 : 3) || !isSequence(written.map(Number))) return 'count';
  if (!isAlphabetical(numbered.map(({ text }) => text))) return 'rank';
  // In the alphabet's order they are no ranks. A few may be the output of `uniq -c`.
  return countFirst && numbered.length > 4 ? 'other' : 'count';
}
