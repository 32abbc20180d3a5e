import sax from 'sax';
import { DictoSaurusError } from '../../common/errors.js';
import { readText } from '../../files/input/text.js';
import type { ReadContext } from '../reader.js';

/** WN-LMF itself goes 6 deep. */
const MAX_XML_DEPTH = 32;

/** The text of one element is cut here, far above what a definition may have. */
const MAX_TEXT_LENGTH = 1_000_000;

/** An element is held whole. A sheet's widest row has a tenth of this. */
const MAX_DESCENDANTS = 500_000;

const DECLARATION = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)/;

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
  line: number;
}

/** The parser joins its strings from pieces, which would all stay in memory. */
export function compact<Text extends string | undefined>(text: Text): Text {
  return structuredClone(text);
}

/** Streams the elements of a file, as `elementsIn` does. */
export function elementsOf(
  path: string,
  context: ReadContext,
  depth: number,
): ReturnType<typeof elementsIn> {
  return elementsIn(readText(path, { ...context, declaration: DECLARATION }), path, depth);
}

/**
 * Streams the elements at `depth` (the root is at 1), each whole, and those above them as they
 * open, without children. No DTD is read, so only XML's own five entities exist.
 */
export async function* elementsIn(
  chunks: AsyncIterable<string>,
  path: string,
  depth: number,
): AsyncGenerator<{ element: Element; depth: number }[]> {
  const parser = sax.parser(true);
  parser.ENTITIES = Object.assign(Object.create(null) as object, {
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
  });
  const open: Element[] = [];
  const ready: { element: Element; depth: number }[] = [];
  let descendants = 0;
  const place = (): string => `${path}:${parser.line + 1}`;

  parser.onerror = (cause): never => {
    const reason = cause.message.split('\n')[0];
    const remedy = /entity/i.test(reason)
      ? 'Entities of a DTD are not expanded: write the character itself, and "&" as "&amp;"'
      : 'Repair it, or get a new copy';
    const message = `${place()}: this is not valid XML (${reason}). ${remedy}.`;
    throw new DictoSaurusError('FILE_INVALID', message, { cause });
  };
  parser.onopentag = ({ name, attributes }): void => {
    const element = { name, attributes, children: [], text: '', line: parser.line + 1 } as Element;
    descendants = open.length < depth ? 0 : descendants + 1;
    if (descendants > MAX_DESCENDANTS) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `${place()}: one element holds over ${MAX_DESCENDANTS.toLocaleString('en')} others. Split it.`,
      );
    }
    if (open.length >= depth) open[open.length - 1].children.push(element);
    if (open.push(element) < depth) ready.push({ element, depth: open.length });
    if (open.length > MAX_XML_DEPTH) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `${place()}: elements are nested more than ${MAX_XML_DEPTH} deep. Check that it is the right file.`,
      );
    }
  };
  parser.ontext = parser.oncdata = (text): void => {
    const element = open[open.length - 1];
    if (open.length > depth && element.text.length < MAX_TEXT_LENGTH) element.text += text;
  };
  parser.onclosetag = (): void => {
    const element = open.pop()!;
    if (open.length === depth - 1) ready.push({ element, depth });
  };

  for await (const chunk of chunks) {
    parser.write(chunk);
    yield ready.splice(0);
  }
  parser.close();
}
