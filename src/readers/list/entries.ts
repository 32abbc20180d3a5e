import type { Line } from '../../files/input/lines.js';
import type { ReadContext } from '../reader.js';
import { type ListEntry, entryParser } from './entry-parser.js';
import { headingLength } from './header-line.js';
import type { ListShape } from './markers.js';

/** How many lines decide how a list is laid out. */
export const SAMPLE_LINES = 5000;

const NO_CONTENT = /^(?:#|\/\/ |```|[-=*_]{3}[-=*_\s]*$)/;
const TRAILING_COMMENT = / (?:#|\/\/) (?=\D)/;

/** Streams, in batches, the lines of a list that may have counts. */
export async function* readEntries(
  batches: AsyncIterable<Line[]>,
  file: string,
  context: ReadContext,
  shapeOf: (texts: string[], file: string, header?: string) => ListShape,
): AsyncGenerator<ListEntry[]> {
  let sample: Line[] = [];
  let parse: ((lines: Line[]) => ListEntry[]) | undefined;
  const begin = (): ListEntry[] => {
    const body = withoutHeading(sample, file, context);
    const texts = body.slice(0, SAMPLE_LINES).map(({ text }) => text);
    const shape = shapeOf(texts, file, sample[sample.length - body.length - 1]?.text);
    if (shape.note) context.warn({ file, line: body[0].number, message: shape.note });
    const plain = (lines: Line[]): Line[] =>
      lines.map(({ number, text }) => ({ number, text: shape.plain(text) }));
    const parsePlain = entryParser(plain(body.slice(0, SAMPLE_LINES)), shape, file, context);
    parse = (lines) => parsePlain(plain(lines));
    return parse(body);
  };
  for await (const batch of batches) {
    const lines = contentOf(batch);
    if (parse) {
      yield parse(lines);
      continue;
    }
    sample = sample.concat(lines);
    if (sample.length >= SAMPLE_LINES) yield begin();
  }
  if (!parse) yield begin();
}

/** Drops comments, code fences, rules, blank rows, and the empty cells that spreadsheets leave at the end of a row. */
export function contentOf(lines: Line[]): Line[] {
  const content: Line[] = [];
  for (const { number, text: line } of lines) {
    const whole = line.includes('"') ? line : line.split(TRAILING_COMMENT, 1)[0];
    let end = whole.length;
    while (end > 0 && ' \t,;'.includes(whole[end - 1])) end--;
    const text = whole.slice(0, end).trim();
    const isSeparatorHint = number === 1 && text === 'sep=';
    if (text && !NO_CONTENT.test(text) && !isSeparatorHint) content.push({ number, text });
  }
  return content;
}

function withoutHeading(sample: Line[], file: string, context: ReadContext): Line[] {
  const length = headingLength(sample);
  for (const { number, text } of sample.slice(0, length)) {
    const message = `Skipped "${text.slice(0, 60)}" as a title or header.`;
    context.warn({ file, line: number, message });
  }
  return sample.slice(length);
}
