import { DictoSaurusError } from '../../common/errors.js';

/** Larger counts are taken as this one. */
export const MAX_COUNT = Number.MAX_SAFE_INTEGER;

/** Commas (in Indian grouping too), apostrophes, underscores or spaces between thousands. */
const GROUPED = /^[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+(?:\.0+)?|(?:['’_\s]\d{3})+(?:[.,]0+)?)$/;
const DOT_GROUPED = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,0+)?$/;
const DOT_OR_DECIMAL = /^[1-9]\d{0,2}\.\d{3}$/;

/** `12.0`, and the `1.2E+10` of spreadsheets. */
const DECIMAL = /^\+?\d+(?:[.,]\d+)?(?:e\+?\d+)?$/i;

const TOTAL = /^(?:grand )?(?:total|sum):?$/i;

/**
 * Parses a whole number as people and spreadsheets write it, or gives undefined.
 * `1.234` is only taken when `dotsGroup` says that dots separate thousands.
 */
export function parseCount(text: string, dotsGroup = false): number | undefined {
  const count = valueOf(text.trim(), dotsGroup);
  if (count >= MAX_COUNT) return MAX_COUNT;
  return Number.isInteger(count) ? count : undefined;
}

function valueOf(text: string, dotsGroup: boolean): number {
  if (/^\d+$/.test(text)) return Number(text);
  if (!dotsGroup && DOT_OR_DECIMAL.test(text)) return NaN;
  if (GROUPED.test(text) || DOT_GROUPED.test(text)) {
    const [, mark] = /^\d+(.)/.exec(text) ?? [];
    const whole = text.replace(/([.,])0+$/, (zeros, point) => (point === mark ? zeros : ''));
    return Number(whole.replace(/\D/g, ''));
  }
  return DECIMAL.test(text) ? Number(text.replace(',', '.')) : NaN;
}

/**
 * Whether a sample of a file's counts shows that its dots separate thousands: one has two dots, or
 * several have a dot and three digits while the others are small whole numbers.
 */
export function dotsGroupThousands(sample: string[]): boolean {
  const doubtful = sample.filter((text) => DOT_OR_DECIMAL.test(text)).length;
  if (sample.filter((text) => DOT_GROUPED.test(text)).length > doubtful) return true;
  const small = sample.filter((text) => /^\d{1,3}$/.test(text)).length;
  return doubtful >= 3 && small > 0 && doubtful + small === sample.length;
}

/** Tells a row of totals by its name, and by its count being the sum of those above it. */
export function totalsFinder(): (term: string, count: number) => boolean {
  let counted = 0;
  let sum = 0;
  return (term, count) => {
    if (count === sum && counted > 1 && TOTAL.test(term)) return true;
    counted++;
    sum += count;
    return false;
  };
}

/** Says why `parseCount` did not take the text at this `file:line`. */
export function badCount(text: string, place: string): DictoSaurusError {
  if (DOT_OR_DECIMAL.test(text.trim())) {
    return new DictoSaurusError(
      'FILE_AMBIGUOUS',
      `${place}: "${text}" may be thousands or a decimal. Write counts as whole numbers, ` +
        'without dots.',
    );
  }
  return new DictoSaurusError(
    'FILE_INVALID',
    `${place}: "${text.slice(0, 40)}" is not a count. Use whole numbers from 0 up; ` +
      'multiply and round a share or a rate.',
  );
}

/**
 * The count of the commonest word. It is about that of "the" in a text of 15 million words, and
 * gives the first thousand ranks a count each of their own.
 */
const FIRST_COUNT = 1_000_000;

/**
 * A count for the term of this rank (1 is the commonest), by Zipf's law. Some lists start at 0.
 *
 * Rank 1 gives 1,000,000, rank 2 gives 500,000, and rank 1,000 gives 1,000.
 */
export function countOfRank(rank: number): number {
  return Math.max(1, Math.round(FIRST_COUNT / Math.max(rank, 0.5)));
}
