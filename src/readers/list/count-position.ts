import { DictoSaurusError } from '../../common/errors.js';
import type { Line } from '../../files/input/lines.js';
import { type CountPosition, parseRow, splitAt } from './row.js';

/** Unlike a space, these seldom stand between the words of a term and a number. */
const MARKS = ['\t', ';', ','];

/**
 * Judges from the start of a list where its counts are. A space separates a count only if
 * `spacesPart` is set.
 */
export function layoutOf(sample: Line[], file: string, spacesPart: boolean): CountPosition {
  const [last, first] = [false, true].map((countFirst) => survey(sample, countFirst));
  const { countFirst, marked, spaced } =
    first.counted > last.counted && first.counted * 2 >= sample.length ? first : last;
  const uncounted = sample.length - marked.length - spaced.length;

  if (spaced.length > uncounted && spaced.length >= marked.length && spacesPart) {
    const spacesGroup = spacesGroupThousands(spaced, countFirst, file);
    return { countFirst, separators: ['\t', ';', ' ', ','], spacesGroup, usual: ' ' };
  }
  // In a plain list, the comma of `1,000` or `Fortune 1,000` separates nothing.
  const separators =
    marked.length > uncounted || marked.some(({ text }) => /\D,\s*"?\d/.test(text))
      ? MARKS
      : ['\t', ';'];
  const usual = MARKS.find(
    (mark) =>
      marked.filter(({ text }) => splitAt(text, mark, countFirst, false)).length * 2 >
      sample.length,
  );
  return { countFirst, separators, spacesGroup: false, usual };
}

interface CountSurvey {
  countFirst: boolean;
  /** The lines with a count behind a mark, and those with one behind a space. */
  marked: Line[];
  spaced: Line[];
  counted: number;
}

function survey(sample: Line[], countFirst: boolean): CountSurvey {
  const marked: Line[] = [];
  const spaced: Line[] = [];
  const either: Line[] = [];
  for (const line of sample) {
    const [tab, semicolon, comma, space] = [...MARKS, ' '].map((separator) =>
      splitAt(line.text, separator, countFirst, false),
    );
    if (tab || semicolon || (comma && (!space || comma.count === space.count))) marked.push(line);
    else if (space) (comma ? either : spaced).push(line);
  }
  // `route 66,120` goes with the rest of the file.
  (marked.length > spaced.length ? marked : spaced).push(...either);
  return { countFirst, marked, spaced, counted: marked.length + spaced.length };
}

/** Tells `cat 1 234` from `route 66 120` by how the other counts are written. */
function spacesGroupThousands(lines: Line[], countFirst: boolean, file: string): boolean {
  const doubtful: Line[] = [];
  let isProven = false;
  for (const line of lines) {
    const { count = '' } = parseRow(line.text, {
      countFirst,
      separators: [' '],
      spacesGroup: true,
    });
    if (!count.includes(' ')) {
      if (count.length > 3) return false;
      continue;
    }
    doubtful.push(line);
    isProven ||= / 0| \d+ /.test(count);
  }
  if (doubtful.length === 0) return false;
  if (isProven || doubtful.length * 2 > lines.length) return true;
  throw ambiguous(
    file,
    doubtful[0],
    'the space between the numbers may separate thousands, or a term from its count',
  );
}

function ambiguous(file: string, { number, text }: Line, cause: string): DictoSaurusError {
  return new DictoSaurusError(
    'FILE_AMBIGUOUS',
    `${file}:${number}: "${text.slice(0, 60)}" is unclear: ${cause}. Put a tab or a semicolon ` +
      'between each term and its count, or quotes around a term that holds a number.',
  );
}
