import { decodeHTMLStrict } from 'entities/decode';
import { DictoSaurusError } from '../../common/errors.js';
import { type Line, readLines } from '../../files/input/lines.js';
import { markdownParser } from '../../markup/markdown-parser.js';
import type { ReadContext, Reader } from '../reader.js';
import { located } from '../shared/located-error.js';
import { type Grid, gridRecords } from './grids.js';
import { isHeaderRule, markdownCells } from './markdown-rows.js';
import type { TableRow } from './rows.js';

/** A cell longer than any definition is left as it is, for the writer to refuse. */
const MAX_MARKED_CELL = 40_000;

const FENCE = /^\s{0,3}(?:```|~~~)/;
const MARKUP = /[*_`[<&~\\]/;
const HIDDEN = /^(?:(?:Emphasis|Code|Strikethrough)Mark|Image|Comment)$/;
const BREAK = /^<(?:br|\/p|\/li)\b/i;

/** Other tags are kept, since `List<String>` is more likely text. */
const STYLE =
  /^<\/?(?:a|abbr|b|code|dfn|div|em|i|img|kbd|li|mark|ol|p|small|span|strong|su[bp]|u|ul)[\s/>]/i;

/** Reads the glossary tables of a Markdown file. */
export const readMarkdownTables: Reader = (path, context) =>
  gridRecords(tablesOf(path, context), context);

async function* tablesOf(path: string, context: ReadContext): AsyncGenerator<Grid> {
  const rowsOf = ({ number: line, text }: Line): TableRow[] => {
    try {
      const cells = markdownCells(text).map(plainText);
      return cells.some(Boolean) ? [{ line, cells }] : [];
    } catch (error) {
      throw located(error, path, line);
    }
  };
  let table: Grid | undefined;
  let above: Line | undefined;
  let [inFence, hasTable] = [false, false];
  for await (const lines of readLines(path, context)) {
    for (const line of lines) {
      // A file that opens with a fence is a table pasted with one.
      if (FENCE.test(line.text) && line.number > 1) inFence = !inFence;
      if (table && line.text.includes('|')) {
        if (!isHeaderRule(line.text)) table.rows.push(...rowsOf(line));
      } else if (table && line.text.trim() !== '') {
        yield table;
        table = undefined;
      }
      if (above && !inFence && above.text.includes('|') && isHeaderRule(line.text)) {
        // Blank lines do not end a table, so the next one's header was taken for a row.
        if (table?.rows.at(-1)?.line === above.number) table.rows.pop();
        if (table) yield table;
        table = { place: path, name: 'this table', rows: rowsOf(above) };
        hasTable = true;
      }
      if (line.text.trim() !== '') above = line;
    }
  }
  if (table) yield table;
  if (hasTable) return;
  throw new DictoSaurusError(
    'FILE_INVALID',
    `${path} has no table with a line such as |---|---| below its header. To count its words, give --format text.`,
  );
}

/** A cell as it is shown: without emphasis, and with only the text of a link. */
function plainText(cell: string): string {
  if (!MARKUP.test(cell) || cell.length > MAX_MARKED_CELL) return cell;
  // The prefix keeps a cell such as `* a` from being read as a block.
  const source = `: ${cell}`;
  let text = '';
  let copied = 2;
  const put = (start: number, end: number, shown = ''): false => {
    if (start >= copied) [text, copied] = [text + source.slice(copied, start) + shown, end];
    return false;
  };
  const isLink = (to: number, closing: number): boolean => to > closing + 1;
  markdownParser.parse(source).iterate({
    enter({ name, from, to, node }) {
      const written = source.slice(from, to);
      if (HIDDEN.test(name) || (name === 'Marker' && /^\[\^|^\{/.test(written)))
        return put(from, to);
      if (name === 'Entity') return put(from, to, decodeHTMLStrict(written));
      if (name === 'Escape') return put(from, to, written.slice(1));
      if (name === 'HTMLTag' && BREAK.test(written)) return put(from, to, '\n');
      if (name === 'HTMLTag' && STYLE.test(written)) return put(from, to);
      if (name !== 'LinkMark' || node.parent?.name !== 'Link') return true;
      const closing = node.parent.getChildren('LinkMark')[1].from;
      return isLink(node.parent.to, closing) && put(from, from === closing ? node.parent.to : to);
    },
  });
  return (text + source.slice(copied)).trim();
}
