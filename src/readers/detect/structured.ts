import { share } from '../../common/collections.js';
import { formatOfFile } from '../../markup/formats.js';
import { roleOf } from '../list/header-line.js';
import { areYears, stepShare } from '../list/numbers.js';
import { unquoted } from '../list/row.js';
import { fieldNamed, isLabel, plainName } from '../table/field-names.js';
import { isHeaderRule } from '../table/markdown-rows.js';
import { type Detector, type Fit, HAS_HEADER, NAMED, HAS_SIGNATURE } from './fit.js';
import type { Head } from './head.js';
import { isCounted } from './lines.js';

/** Names two different fields: `word, term, name` is a group of synonyms. */
function isHeader(line: string): boolean {
  if (unquoted(line) !== line) return false;
  const cells = line.split(/[,;\t|]/).filter((cell) => cell.trim());
  const names = cells.flatMap((cell) => fieldNamed(cell) ?? []);
  const fields = new Set(names.map(({ field }) => field));
  return fields.size > 1 && names.some(({ isVague }) => !isVague || names.length === cells.length);
}

const COUNT_NAME =
  /count(?!r|y)|fre[cq]|occur|haufig|anzahl|частот|^(?:n|f|cnt|num\w*|total|hits|uses|times|score|weight|value|volume|searches|views|clicks|impressions|popularity)$/;

/** Names the terms, and beside them only columns that are no counts: `term,year`, `Product,Price`. */
function namesNoCount(line: string): boolean {
  const cells = line.split(/[,;\t]/).map((cell) => unquoted(cell.trim()));
  const others = cells.filter((cell) => fieldNamed(cell)?.field !== 'term' && !isLabel(cell));
  const isOther = (cell: string): boolean =>
    !/\d/.test(cell) &&
    fieldNamed(cell)?.field !== 'frequency' &&
    !COUNT_NAME.test(plainName(cell));
  return others.length === cells.length - 1 && others.some(Boolean) && others.every(isOther);
}

/** Grades, lengths and the like keep within one order of magnitude. */
const SPREAD = 10;

const OTHER_NUMBER =
  /(?:^|[^a-z])(?:id|year|price|cost|length|level|page|age|population|code)s?(?:$|[^a-z])/i;

/** Under a name that we do not know, as in `word,mycorpus`, counts show by falling or by their spread. */
function holdsCounts([header, ...rows]: string[]): boolean {
  const numbers = rows.map((row) => Number(/^[^,;\t]+[,;\t] ?(\d+)$/.exec(row)?.[1]));
  const [first, ...others] = header.split(/[,;\t]/);
  if (fieldNamed(unquoted(first))?.isVague !== false || others.length !== 1) return false;
  if (OTHER_NUMBER.test(others[0]) || roleOf(others[0]) || fieldNamed(unquoted(others[0])))
    return false;
  const counts = numbers.filter(Number.isFinite);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const falls = stepShare(counts, (count, before) => count <= before) === 1;
  return (
    counts.length > rows.length * 0.9 &&
    !areYears(counts.map(String)) &&
    (falls || most > Math.max(least, 1) * SPREAD)
  );
}

function tableFit(format: 'csv' | 'tsv', { name, lines, rows, hasColumns }: Head): Fit {
  const named = /\.(?:tsv|tab)$/.test(name) ? 'tsv' : name.endsWith('.csv') ? 'csv' : undefined;
  const start = lines.slice(0, 20).map((line) => line.slice(0, 1000));
  // A table among the prose of a page.
  if (!named && lines.some(isHeaderRule)) return 0;
  const header =
    start.find(isHeader) ??
    (named &&
      start
        .slice(0, 1)
        .find((line) => namesNoCount(line) && !holdsCounts([line, ...rows.slice(1)])));
  if (header || hasColumns) {
    const found = named ?? ((header ?? lines[0])?.includes('\t') ? 'tsv' : 'csv');
    return found === format ? HAS_HEADER : 0;
  }
  // Terms and counts without a header are a word list.
  if (share(rows, isCounted) > 0.5 && !rows.some((row) => row.includes('=>'))) return 0;
  if (named) return named === format ? HAS_HEADER : 0;
  if (format === 'tsv') return share(rows, (row) => row.includes('\t'));
  // The comma of `sofa: a long, soft seat` is inside a definition.
  if (share(rows, (row) => /^[^,"]+(?:: | [-–—=] )/.test(row)) > 0.9) return 0;
  const widths = new Set(rows.map((row) => row.split(',').length));
  return widths.size === 1 && !widths.has(1) && !rows.some((row) => row.includes('=>')) ? 1 : 0;
}

export const csv: Detector = {
  as: 'a table with commas and no header',
  flags: '--format csv --columns term=1,definition=2',
  fit: (head) => tableFit('csv', head),
};

export const tsv: Detector = {
  as: 'a table with tabs and no header',
  flags: '--format tsv --columns term=1,definition=2',
  fit: (head) => tableFit('tsv', head),
};

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function jsonKind({ name, lines, opening }: Head): 'json' | 'jsonl' | undefined {
  if (formatOfFile(name) !== 'text') return undefined;
  if (!/\.(?:jsonl?|ndjson)$/.test(name) && !/^(?:\{\s*["}]|\[\s*["{\]])/.test(opening))
    return undefined;
  const [first = ''] = lines;
  if (first[0] === '[' || first === '{') return 'json';
  return /\.(?:jsonl|ndjson)$/.test(name) || (lines.length > 1 && parses(first)) ? 'jsonl' : 'json';
}

export const json: Detector = {
  as: 'JSON',
  fit: (head) => (jsonKind(head) === 'json' ? NAMED : 0),
};

export const jsonLines: Detector = {
  as: 'JSON Lines',
  fit: (head) => (jsonKind(head) === 'jsonl' ? NAMED : 0),
};

export const wiktextract: Detector = {
  as: 'Wiktionary entries',
  fit({ lines }) {
    const isEntry = (line: string): boolean =>
      /"senses": ?\[/.test(line) && /"(?:glosses|lang_code)":/.test(line);
    return /^\{./.test(lines[0] ?? '') && lines.slice(0, 50).some(isEntry) ? HAS_SIGNATURE : 0;
  },
};
