import { format, isDateFormat } from 'numfmt';
import { compact, type Element } from '../wn-lmf/xml.js';
import { type Archive, childrenNamed, localName } from './archive.js';

/** The built-in number formats that change what a cell says (ECMA-376, 18.8.30). */
const BUILT_IN: [ids: number[], pattern: string][] = [
  [[2], '0.00'],
  [[9], '0%'],
  [[10], '0.00%'],
  [[14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58], 'yyyy-mm-dd'],
  [[18, 19, 20, 21, 32, 33, 45, 46, 47], 'h:mm'],
];

/**
 * Formats that are part of a term: `007`, `3.10`, `50%`. Others, such as `#,##0`, only style a
 * number.
 */
const DIGITS = /^0{1,30}(?:\.0{1,2})?%?$/;

/** Excel's own limit. */
const MAX_PATTERN = 255;

/** From the epoch of 1900 to that of 1904, which old Macs used. */
const DAYS_TO_1904 = 1462;
const LAST_DAY = 2_958_465;

/** The text of a string, joined from its runs. Phonetic guides are left out. */
function textOf(string: Element): string {
  const runs = [string, ...childrenNamed(string, 'r')].flatMap((run) => childrenNamed(run, 't'));
  return unescaped(runs.map(({ text }) => text).join(''));
}

function unescaped(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '');
}

function isDate(pattern: string): boolean {
  try {
    return pattern.length <= MAX_PATTERN && isDateFormat(pattern);
  } catch {
    return false;
  }
}

/** Turns cells into the text that they show. */
export class CellReader {
  readonly #strings: string[] = [];
  /** By style. */
  #patterns: string[] = [];
  readonly #epoch: number;

  constructor(startsIn1904: boolean) {
    this.#epoch = startsIn1904 ? DAYS_TO_1904 : 0;
  }

  async readStrings(archive: Archive, part: string): Promise<void> {
    for await (const strings of archive.elements(part, 2))
      for (const string of strings) this.#strings.push(compact(textOf(string)));
  }

  async readStyles(archive: Archive, part: string): Promise<void> {
    const patterns = new Map(
      BUILT_IN.flatMap(([ids, pattern]) => ids.map((id) => [String(id), pattern] as const)),
    );
    for await (const groups of archive.elements(part, 2)) {
      for (const { name, children } of groups) {
        const all = children.map(({ attributes }) => attributes);
        if (localName(name) === 'cellXfs')
          this.#patterns = all.map(({ numFmtId = '' }) => patterns.get(numFmtId) ?? '');
        if (localName(name) !== 'numFmts') continue;
        for (const { numFmtId = '', formatCode: code = '' } of all)
          patterns.set(numFmtId, DIGITS.test(code) ? code : isDate(code) ? 'yyyy-mm-dd' : '');
      }
    }
  }

  /** Undefined for a formula that was saved without its value. */
  textOf(cell: Element): string | undefined {
    const { t: type = 'n', s: style = '0' } = cell.attributes;
    if (type === 'inlineStr') return childrenNamed(cell, 'is').map(textOf).join('');
    const value = childrenNamed(cell, 'v').at(0)?.text ?? '';
    if (value === '') return type !== 'str' && childrenNamed(cell, 'f').length > 0 ? undefined : '';
    if (type === 's') return this.#strings[Number(value)] ?? '#REF!';
    if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
    if (type === 'd') return value.replace(/T00:00:00.*/, '');
    const number = Number(value);
    if (type !== 'n' || !Number.isFinite(number)) return unescaped(value);
    return this.#shown(number, this.#patterns[Number(style)] ?? '');
  }

  #shown(number: number, pattern: string): string {
    if (DIGITS.test(pattern)) return format(pattern, number);
    // A spreadsheet shows 15 digits, so 0.1 + 0.2 is 0.3.
    if (!pattern || number < 0 || number > LAST_DAY - this.#epoch)
      return String(Number(number.toPrecision(15)));
    if (number < 1) return format('hh:mm', number);
    return format(number % 1 === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm', number + this.#epoch);
  }
}
