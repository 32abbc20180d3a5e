import { share } from '../../common/collections.js';
import { formatOfFile } from '../../markup/formats.js';
import { fieldNamed, isLabel, misspellingColumns } from '../table/field-names.js';
import { isHeaderRule, markdownCells } from '../table/markdown-rows.js';
import { type Detector, NAMED, HAS_SIGNATURE } from './fit.js';

/** Beats a format that is suggested by the extension alone. */
export const MARKED = (NAMED + HAS_SIGNATURE) / 2;

const YAML_BLOCK = /^(?:- )?(?:term|word|definition|synonyms):(?: |$)/;
const ANKI_SETTING =
  /^"?#(?:separator:(?: ?(?:tab|comma|semicolon|space|pipe|colon)\b|[,;|:]?$)|html: ?(?:true|false)|(?:guid|notetype|deck|tags) column: ?\d)/im;
const OMW_LINE = /^"?\d{8}-[nvasr]"? *\t *"?[a-z:]+"? *\t/i;

export const yaml: Detector = {
  as: 'YAML',
  fit({ name, rows }) {
    if (/\.ya?ml$/.test(name)) return MARKED;
    if (formatOfFile(name) !== 'text' || /\.(?:[ct]sv|json)$/.test(name)) return 0;
    const fields = rows.filter((row) => YAML_BLOCK.test(row)).length;
    const isYaml = share(rows, (row) => /^- |^---$|^[^:]+:(?: |$)/.test(row)) > 0.9;
    return isYaml && fields > 1 && fields * 5 > rows.length ? NAMED : 0;
  },
};

export const markdownTable: Detector = {
  as: 'a glossary in Markdown tables',
  fit({ name, lines, hasColumns }) {
    const headers = lines.filter(
      (line, index) => line.includes('|') && isHeaderRule(lines[index + 1] ?? ''),
    );
    if (headers.length === 0 || /\.(?:html?|tex|jsonl?)$/.test(name)) return 0;
    const cells = headers.map((header) => markdownCells(header).map((cell) => cell.slice(0, 100)));
    const names = cells.flat().flatMap((cell) => fieldNamed(cell) ?? []);
    const hasTerms = names.some(({ field }) => field === 'term') || cells.flat().some(isLabel);
    const isGlossary =
      /gloss|term|vocab|dictionar|acronym|abbrev|synonym/.test(name) ||
      cells.some((header) => misspellingColumns(header)) ||
      names.some(({ field, isVague }) => field === 'term' && !isVague);
    const body = lines.filter((line) => !line.startsWith('#'));
    const tabled = share(body, (line) => line.includes('|'));
    // A page that has a table among its prose is running text, whatever the table's header says.
    if (hasColumns || tabled > 0.9 || (isGlossary && tabled > 0.25) || (hasTerms && tabled > 0.75))
      return MARKED;
    return 0;
  },
};

export const workbook: Detector = {
  as: 'an Excel workbook',
  fit: ({ name, bytes }) =>
    bytes.startsWith('PK\x03\x04') &&
    (/\.xl[st][xm]$/.test(name) || /xl\/(?:workbook\.xml|worksheets\/\w+\.xml)/.test(bytes))
      ? HAS_SIGNATURE
      : 0,
};

export const anki: Detector = {
  as: 'notes from Anki',
  fit: ({ name, lines }) =>
    formatOfFile(name) === 'text' && ANKI_SETTING.test(lines.slice(0, 6).join('\n'))
      ? HAS_SIGNATURE
      : 0,
};

export const omw: Detector = {
  as: 'a wordnet in tab-separated lines',
  fit({ lines }) {
    const rows = lines.filter((line) => !/^"?#/.test(line));
    return share(rows, (row) => OMW_LINE.test(row)) > 0.5 ? HAS_SIGNATURE : 0;
  },
};
