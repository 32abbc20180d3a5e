import { share } from '../../common/collections.js';
import { parseCount } from '../shared/counts.js';
import { partOfSpeechOf } from '../table/part-of-speech.js';
import { MAX_COLUMNS, type ColumnRole } from './header-line.js';
import { areYears, isSequence, stepShare } from './numbers.js';
import { quoted, unquoted } from './row.js';
import type { ListShape } from './markers.js';

const DELIMITERS = ['\t', ';', '|', ',', ' '];

/** A column is of one kind if this share of its cells is. */
const MOST = 0.9;

const NUMERIC = /^[-+]?\d+(?:[.,'’_]\d+)*(?:e[-+]?\d+)?%?$/i;

/** The tags of jieba, CLAWS, Penn and the like. */
const SHORT_TAG = /^(?:[a-z]{1,2}\d?|[A-Z]{2,3}[$\d]?|PUNCT|eng)$/;

type Roles = (ColumnRole | undefined)[];

interface Choice {
  term: number;
  /** Absent if no column holds counts or ranks. */
  number?: number;
}

function cellsOf(text: string, delimiter: string): string[] {
  const cells = text.split(delimiter === ' ' ? /[ \t]+/ : delimiter, MAX_COLUMNS);
  return cells.map((cell) => cell.trim());
}

/** Keeps the term and its count or rank, where lines have three columns or more. */
export function columnShape(texts: string[], roles?: Roles): ListShape | undefined {
  for (const delimiter of DELIMITERS) {
    if (share(texts, (text) => text.includes(delimiter)) < MOST) continue;
    const rows = texts.map((text) => cellsOf(text, delimiter));
    const width = rows.map(({ length }) => length).sort((a, b) => a - b)[(rows.length - 1) >> 1];
    if (width < 3) {
      if (delimiter === ',') continue;
      return undefined;
    }
    const whole = rows.filter(({ length }) => length === width);
    const columns = whole[0].map((_, index) => whole.map((cells) => unquoted(cells[index])));
    const choice = roles?.length === width ? byHeader(roles) : byContent(columns, delimiter);
    if (choice) return shapeFor(choice, delimiter, width, texts[0]);
  }
  return undefined;
}

function shapeFor(
  { term, number }: Choice,
  delimiter: string,
  width: number,
  first: string,
): ListShape {
  const plain = (text: string): string => {
    const cells = cellsOf(text, delimiter);
    // A phrase between spaces takes several cells, and so does a quoted term that holds the delimiter.
    const extra = cells.length - width;
    if (extra > 0 && (delimiter === ' ' || cells[term][0] === '"'))
      cells.splice(term, extra + 1, cells.slice(term, term + extra + 1).join(delimiter));
    // Where a cell before the term is empty, the others have moved up.
    const hasMoved = extra < 0 && term > 0 && NUMERIC.test(cells[term] ?? '');
    if (cells.length > width || !cells[term] || hasMoved) return text;
    const count = number === undefined ? '' : (cells[number] ?? '');
    return quoted(unquoted(cells[term])) + (count && `\t${count}`);
  };
  const kept = number === undefined ? '' : ` and column ${number + 1} as its number`;
  const note = `Read column ${term + 1} of "${first.slice(0, 60)}" as the term${kept}, and left out the others.`;
  return { plain, note };
}

function byHeader(roles: Roles): Choice | undefined {
  const term = roles.indexOf('term');
  if (term !== roles.lastIndexOf('term')) return undefined;
  return { term, number: [roles.indexOf('count'), roles.indexOf('rank')].find((at) => at >= 0) };
}

function byContent(columns: string[][], delimiter: string): Choice | undefined {
  const mostly = (at: number, test: (cell: string) => unknown): boolean =>
    share(columns[at], test) >= MOST;
  const places = [...columns.keys()];
  const numeric = places.filter((at) => mostly(at, (cell) => NUMERIC.test(cell)));
  const [term, ...others] = places.filter((at) => !numeric.includes(at));
  if (numeric.length === 0 || term === undefined) return undefined;

  // Spaces and commas also stand inside phrases and numbers, so they need more proof.
  const isWeak = delimiter === ' ' || delimiter === ',';
  const isEnclosed = numeric[0] === 0 && numeric.includes(columns.length - 1);
  const isTags = (at: number): boolean =>
    mostly(at, (cell) => cell.length < 20 && partOfSpeechOf(cell)) ||
    ((!isWeak || at !== term + 1 || isEnclosed) &&
      mostly(at, (cell) => SHORT_TAG.test(cell) || (cell.length < 20 && partOfSpeechOf(cell)))) ||
    (isEnclosed && share(columns[at], (cell) => /^[a-z]{2}\d$/i.test(cell)) > 0.2);
  const repeatsTerm = (at: number): boolean =>
    share(
      [...columns[at].keys()],
      (row) => columns[at][row].toLowerCase() === columns[term][row].toLowerCase(),
    ) > 0.5;
  if (!others.every((at) => isTags(at) || repeatsTerm(at))) return undefined;

  const whole = numeric.filter((at) => mostly(at, (cell) => parseCount(cell, true) !== undefined));
  const rising = whole.filter((at) => {
    const numbers = columns[at].map(Number);
    return isSequence(numbers) || (!isWeak && stepShare(numbers, (n, before) => n > before) === 1);
  });
  if (isWeak && others.length === 0 && whole.length === numeric.length && rising[0] !== 0)
    return undefined;
  const counts = whole.filter((at) => !areYears(columns[at]));
  const number = counts.find((at) => at !== rising[0]) ?? counts.at(0);
  return number === undefined && whole.length === 0 ? undefined : { term, number };
}
