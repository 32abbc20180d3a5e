import { DictoSaurusError } from '../../../errors.js';
import { formatOfFile } from '../../../markup/formats.js';
import type { Format } from '../formats.js';
import { unquoted } from '../list/row.js';
import { fieldNamed } from '../table/field-names.js';
import type { Head } from './head.js';

/** The rest of a line adds nothing to its shape. */
const LINE_START = 1000;

/** This many lines of just two words and a count are no list of phrases. */
const SURE_PAIRS = 50;

const COUNTED = /[\s,;]"?\d[\d.,'’_]*(?:e\+?\d+)?"?$|^"?\d[\d.,]*"?[\s,;]/i;
const PAIR = /^[^\s,;]*[^\s,;\d][\s,;]+[^\s,;]*[^\s,;\d][\s,;]+"?\d[\d.,]*"?$/;
const GLOSSED = /^[^\s:=]+(?: [^\s:=]+){0,2}(?:: | [-–—=] )\S/;
const SENTENCE_END = /\p{Ll}{2}[.!?]["'”’)]?(?:\s|$)|[。！？]/u;

function wordCount(text: string): number {
  return text.split(/\s+/).length;
}

/** The format of a file of plain lines, judged by what most of them look like. */
export function lineFormat({ path, name, lines: all }: Head, hasColumns: boolean): Format {
  const table = /\.(?:tsv|tab)$/.test(name) ? 'tsv' : name.endsWith('.csv') ? 'csv' : undefined;
  const starts = all.map((line) => line.slice(0, LINE_START));
  // A quoted line is one term, whatever it holds.
  const lines = starts
    .filter((line) => line[0] !== '#' && !line.startsWith('```') && !/^"?sep=/i.test(line))
    .map((line) => line.replace(/(?<![\s,;])[\s,;]+$/, ''))
    .map((line) => line.replace(/^"(?:[^"]|"")*"(?=\t|$)/, 'term'))
    .filter(Boolean);
  const share = (test: (line: string) => boolean): number =>
    lines.filter(test).length / Math.max(1, lines.length);
  const unclear = (cause: string, choices: string): DictoSaurusError =>
    new DictoSaurusError('FILE_AMBIGUOUS', `${path}: ${cause}. Choose with ${choices}.`);

  const header = starts.slice(0, 20).find(isHeader);
  if (header || hasColumns) return table ?? ((header ?? starts[0])?.includes('\t') ? 'tsv' : 'csv');
  if (!table && share((line) => /\S ?-> ?\S/.test(line)) > 0.5) return 'misspellings';

  const [first = '', ...rest] = lines;
  if (rest.every((line) => PAIR.test(line)) && PAIR.test(rest[0] ?? first)) {
    if (/bigram|2-?gram|pair/.test(name) || lines.length >= SURE_PAIRS) return 'word-pairs';
    throw unclear(
      'each line has two words and a count, which may be a word pair or a phrase',
      '--format word-pairs or --format words',
    );
  }
  const isCounted = (line: string): boolean => COUNTED.test(line) && wordCount(line) <= 8;
  if (share(isCounted) > 0.5 && !lines.some((line) => line.includes('=>'))) return 'words';
  if (table) return table;
  if (formatOfFile(name) !== 'text' || name.endsWith('.rst')) return 'text';

  const isRule = (line: string): boolean =>
    /=>|\D,|,\D/.test(line) &&
    !SENTENCE_END.test(line) &&
    line.split(/,|=>/).every((cell) => wordCount(cell.trim()) <= 5);
  const rules = share(isRule);
  const hasArrow = lines.some((line) => line.includes('=>') && isRule(line));
  if (rules > 0 && /synonym|thesaur|\.syn$/.test(name)) return 'solr';
  if (rules > 0.5) {
    if (hasArrow || new Set(lines.map((line) => line.split(',').length)).size > 1) return 'solr';
    throw unclear(
      'the commas may separate synonyms, or the columns of a table with no header',
      '--format solr, --format csv --columns term=1,definition=2, or --format words',
    );
  }
  if (share((line) => line.includes('\t') && !isCounted(line)) > 0.5) return 'tsv';
  if (share((line) => GLOSSED.test(line) || /^[^\s,;]+[,;][^\s\d]/.test(line)) > 0.7) {
    throw unclear(
      'the lines look like terms with definitions, but no header names the columns',
      '--format text or --format words, or save it as CSV with the header term,definition',
    );
  }

  const long = share((line) => wordCount(line) > 6 || line.length > 80);
  const sentences = share(
    (line) => SENTENCE_END.test(line) && (wordCount(line) > 2 || line.length > 12),
  );
  if (long > 0.3 || (sentences > 0.5 && share((line) => /\s|[。！？]/.test(line)) > 0.5))
    return 'text';
  if (hasArrow || long > 0.1 || share((line) => wordCount(line) > 4) > 0.5) {
    throw unclear(
      'the lines may be terms, running text or synonym rules',
      '--format words, --format text or --format solr',
    );
  }
  return 'words';
}

/** Names two different fields: `word, term, name` is a group of synonyms. */
function isHeader(line: string): boolean {
  if (unquoted(line) !== line) return false;
  const cells = line.split(/[,;\t|]/).filter((cell) => cell.trim());
  const names = cells.flatMap((cell) => fieldNamed(cell) ?? []);
  const fields = new Set(names.map(({ field }) => field));
  return fields.size > 1 && names.some(({ isVague }) => !isVague || names.length === cells.length);
}
