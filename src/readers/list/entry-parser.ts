import type { Line } from '../../files/input/lines.js';
import type { ReadContext } from '../reader.js';
import {
  badCount,
  dotsGroupThousands,
  parseCount,
  totalsFinder,
  countOfRank,
} from '../shared/counts.js';
import { layoutOf } from './count-position.js';
import { meaningOf } from './numbers.js';
import { parseRow, splitAt } from './row.js';
import type { ListShape } from './markers.js';

export interface ListEntry {
  text: string;
  isQuoted: boolean;
  count?: number;
  line: number;
}

const COUNT_ALONE = /^[,;]\d+$/;

const IF_COUNTS = 'If they are counts, add a header such as "word count".';

const GUESSES: Record<string, string> = {
  rank: `Read the numbers as ranks, so the first terms are the commonest. ${IF_COUNTS}`,
  other: `Left out the numbers, which look like years or line numbers. ${IF_COUNTS}`,
};

/** Gives a parser for all the lines of a list, in order, that is laid out like the sample. */
export function entryParser(
  sample: Line[],
  { numbers: stated }: ListShape,
  file: string,
  context: ReadContext,
): (lines: Line[]) => ListEntry[] {
  const layout = layoutOf(sample, file, stated !== 'name');
  const { usual, countFirst } = layout;
  const rows = sample.map(({ text }) => parseRow(text, layout));
  const dotsGroup = dotsGroupThousands(rows.flatMap(({ count }) => count ?? []));
  const numbers = stated ?? meaningOf(rows, countFirst);
  if (!stated && numbers !== 'count')
    context.warn({ file, line: sample[0].number, message: GUESSES[numbers] });
  const isTotal = totalsFinder();
  let hasWarned = false;

  function checkUncounted({ number: line, text }: Line): void {
    if (usual && usual !== ' ' && text.includes(usual)) {
      const cell = text.split(usual).at(countFirst ? 0 : -1) ?? '';
      throw badCount(cell, `${file}:${line}`);
    }
    if (hasWarned || !(usual ? text.includes(' ') : splitAt(text, ' ', false, false))) return;
    hasWarned = true;
    const message =
      `Read all of "${text.slice(0, 60)}", and of any lines like it, as a term with no count. ` +
      'If it has one, write it in digits after a tab.';
    context.warn({ file, line, message });
  }

  function skip({ number: line, text }: Line, reason: string): undefined {
    context.warn({ file, line, message: `Skipped "${text.slice(0, 60)}": ${reason}.` });
  }

  function parse(whole: Line): ListEntry | undefined {
    const line = whole.number;
    if (whole.text === '') return void context.warn({ file, line, message: 'Skipped a heading.' });
    if (COUNT_ALONE.test(whole.text)) return skip(whole, 'it has no term');
    // `uniq -c` counts blank lines too.
    if (usual && countFirst && /^\d+$/.test(whole.text)) return skip(whole, 'it has no term');
    const { text, isQuoted, count: written } = parseRow(whole.text, layout);
    if (written === undefined) {
      if (!isQuoted) checkUncounted(whole);
      return { text, isQuoted, line };
    }
    if (numbers === 'other') return { text, isQuoted, line };
    const count = parseCount(written, dotsGroup);
    if (count === undefined) throw badCount(written, `${file}:${line}`);
    if (numbers === 'rank') return { text, isQuoted, count: countOfRank(count), line };
    if (isTotal(text, count)) return skip(whole, 'it is the sum of the lines above');
    return { text, isQuoted, count, line };
  }

  return (lines) => lines.map(parse).filter((entry) => entry !== undefined);
}
