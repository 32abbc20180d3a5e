import { DictoSaurusError } from '../../common/errors.js';
import { type Line, readLines } from '../../files/input/lines.js';
import { caseFold } from '../../text/fold.js';
import type { ReadContext, Reader } from '../reader.js';
import { bounded, tidyTerm } from '../shared/tidying.js';
import { withoutMarker } from './markers.js';

interface MisspellingRow {
  cells: string[];
  line: number;
}

/** Where a header puts the two words. */
interface MisspellingColumns {
  wrong: number;
  right: number;
}

export const ARROW = /--?>|=>|→/;
const SEPARATOR = new RegExp(`[\\t,;]|${ARROW.source}`);
export const LOOSE_SEPARATOR = /[:=]|\|\|?| [-–—] /;
const CELL = / ?(?:"([^"]*(?:""[^"]*)*)" ?(?=[\t,;]|$)|([^\t,;]*))[\t,;]?/y;
const WRONG_HEADER =
  /^(wrong|miss?spel(lings?|led|t)|typos?|errors?|incorrect|mistakes?|bad|typed|input|from)( (word|spelling|form))?$/;
const RIGHT_HEADER =
  /^(right|correct(ed|ions?)?|intended|fix(ed)?|good|expected|target|replacement|word|term|to)( (word|spelling|form))?$/;

/** How many rows may stand above a header. */
const TITLE_ROWS = 10;

/** codespell ends some lines with a reason. No correction among several is this many words. */
const NOTE_WORDS = 4;

/** Reads `wrong->right, other`, or the same in columns. */
export const readMisspellings: Reader = async function* (path, context) {
  const fold = bounded(caseFold(context.language));
  const known = new Set<string>();
  let firstSkipped: number | undefined;
  for await (const { cells, line } of pairRows(path, context)) {
    const warn = (message: string): void => context.warn({ file: path, line, message });
    const [term, ...rest] = cells;
    const corrections = rest.filter(Boolean).filter((cell, index) => {
      const isWord = /\p{L}/u.test(cell) && (index === 0 || cell.split(' ').length < NOTE_WORDS);
      if (!isWord) warn(`Skipped "${cell.slice(0, 60)}": a number or a note is no correction.`);
      return isWord;
    });
    if (!term || corrections.length === 0) {
      firstSkipped ??= line;
      warn(
        `Skipped "${cells.join(' ').trim().slice(0, 60)}": a line needs two words, as in wrong->right.`,
      );
      continue;
    }
    for (const intended of corrections) {
      if (!known.has(intended)) yield { type: 'word', term: intended, line };
      known.add(intended);
      // The error model ignores case.
      if (fold(term) !== fold(intended)) yield { type: 'misspelling', term, intended, line };
    }
  }
  if (firstSkipped !== undefined && known.size === 0) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${path}:${firstSkipped}: no line holds a misspelling and its correction. ` +
        'Put "->", a tab or a comma between them.',
    );
  }
};

/** Whether tabs part the columns, and do not just stand inside the cells of other separators. */
function usesTabs(sample: Line[]): boolean {
  const firsts = sample.flatMap(({ text }) => SEPARATOR.exec(text.trim())?.[0] ?? []);
  return firsts.filter((separator) => separator === '\t').length * 2 > firsts.length;
}

function cellsOf(line: string, isTabbed: boolean): string[] {
  const spaced = line.replaceAll('\t', ' ');
  const text = isTabbed || !SEPARATOR.test(spaced) ? line : spaced;
  // With no other separator, a colon, a bar, an equals sign or a dash parts the two words.
  const row = text
    .replace(
      SEPARATOR.test(text.split(/[:=|]/, 1)[0]) || ARROW.test(text) ? ARROW : LOOSE_SEPARATOR,
      '\t',
    )
    .replace(/[^\S\t]+/g, ' ');
  const cells: string[] = [];
  for (CELL.lastIndex = 0; CELL.lastIndex < row.length;) {
    const [, quoted, bare] = CELL.exec(row)!;
    cells.push(tidyTerm(quoted?.replaceAll('""', '"') ?? bare));
  }
  return cells;
}

async function* rowsOf(path: string, context: ReadContext): AsyncGenerator<MisspellingRow> {
  let isTabbed: boolean | undefined;
  for await (const lines of readLines(path, context)) {
    isTabbed ??= usesTabs(lines);
    for (const { number, text } of lines) {
      if (/^\s*(#|```|sep=.$)/.test(text)) continue;
      if (text.split('"').length % 2 === 0) {
        const message =
          'Skipped this line, as a quote on it is not closed. Keep a pair on one line.';
        context.warn({ file: path, line: number, message });
        continue;
      }
      const cells = cellsOf(withoutMarker(text), isTabbed);
      if (cells.some(Boolean)) yield { cells, line: number };
    }
  }
}

/** Whether a line is a header that names both columns. */
export function namesMisspellings(line: string): boolean {
  const { wrong, right } = layoutOf({ cells: cellsOf(line, true), line: 0 });
  return wrong >= 0 && right >= 0;
}

function layoutOf({ cells }: MisspellingRow): MisspellingColumns {
  const names = cells.map((cell) => cell.toLowerCase().replaceAll('_', ' '));
  return {
    wrong: names.findIndex((name) => WRONG_HEADER.test(name)),
    right: names.findIndex((name) => RIGHT_HEADER.test(name)),
  };
}

function headerOf(opening: MisspellingRow[]): (MisspellingColumns & { index: number }) | undefined {
  const layouts = opening.map(layoutOf);
  const index = layouts.findIndex(({ wrong, right }) => wrong >= 0 && right >= 0);
  if (index >= 0) return { ...layouts[index], index };
  // One name is enough in the very first cell: being spelt right, it is no misspelling.
  const [first, second] = opening[0]?.cells ?? [];
  if (!second || /^from$/i.test(first)) return undefined;
  if (layouts[0].wrong === 0) return { wrong: 0, right: 1, index: 0 };
  return layouts[0].right === 0 && /^correct/i.test(first)
    ? { wrong: 1, right: 0, index: 0 }
    : undefined;
}

/** The rows below the header, if there is one, each with its misspelling first. */
async function* pairRows(path: string, context: ReadContext): AsyncGenerator<MisspellingRow> {
  const rows = rowsOf(path, context);
  try {
    const opening: MisspellingRow[] = [];
    while (opening.length <= TITLE_ROWS) {
      const next = await rows.next();
      if (next.done) break;
      opening.push(next.value);
    }
    const header = headerOf(opening);
    if (!header) {
      yield* opening;
      yield* rows;
      return;
    }
    const { wrong, right, index } = header;
    for (const { line } of opening.slice(0, index)) {
      context.warn({ file: path, line, message: 'Skipped this line, as it is above the header.' });
    }
    const width = opening[index].cells.length;
    for (const part of [opening.slice(index + 1), rows]) {
      for await (const { cells, line } of part) {
        const corrections = (cells[right] ?? '').split(',').map(tidyTerm);
        const further = right === width - 1 ? cells.slice(width) : [];
        yield { cells: [cells[wrong] ?? '', ...corrections, ...further], line };
      }
    }
  } finally {
    await rows.return(undefined);
  }
}
