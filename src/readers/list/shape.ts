import { basename } from 'node:path';
import { columnShape } from './columns.js';
import { areExportedLines, EXPORT_HEADER } from './exported.js';
import { headerRoles } from './header-line.js';
import { markedShape, signedShape, type ListShape } from './markers.js';
import { IF_NAMES, mayBeNames, numbersAreInNames } from './numbers-in-names.js';

const AS_WRITTEN: ListShape = { plain: (text) => text };

/** Judges the shape of a list from its first lines, its name and the line above them. */
export function shapeOf(texts: string[], file: string, header = ''): ListShape {
  if (texts.length === 0) return AS_WRITTEN;
  if (header === EXPORT_HEADER && areExportedLines(texts))
    return { ...AS_WRITTEN, numbers: 'count' };
  const name = basename(file).toLowerCase();
  const roles = headerRoles(header);
  const stated =
    roles && (['count', 'rank', 'other'] as const).find((role) => roles.includes(role));
  const columns = columnShape(texts, roles);
  if (columns) return { ...columns, numbers: stated, isLaidOut: true };

  const marked = markedShape(texts, name) ?? AS_WRITTEN;
  const unmarked = texts.map(marked.plain);
  const signed = signedShape(unmarked);
  if (signed) {
    const plain = (text: string): string => signed.plain(marked.plain(text));
    return { ...signed, plain, numbers: stated, isLaidOut: true };
  }
  if (stated) return { ...marked, numbers: stated };
  if (numbersAreInNames(unmarked, name)) return { ...marked, numbers: 'name' };
  if (/count|freq|rank/.test(name) || !mayBeNames(unmarked)) return marked;
  return {
    ...marked,
    note: `Took the numbers off lines such as "${texts[0].slice(0, 60)}". ${IF_NAMES}`,
  };
}
