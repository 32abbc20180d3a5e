import { formatOfFile, proseOf, wholeDocument } from '../../../markup/formats.js';
import { readText } from '../../input/text.js';
import type { ReadContext } from '../reader.js';

/** A stretch of prose, and the line of the file on which it starts, if lines were left out. */
export interface ProseChunk {
  text: string;
  line?: number;
}

/** Streams plain text whole. Of a file whose name says that it has markup, it gives the prose. */
export async function* readProse(path: string, context: ReadContext): AsyncGenerator<ProseChunk> {
  const format = formatOfFile(path);
  if (format === 'text') {
    for await (const text of readText(path, context)) yield { text };
    return;
  }
  const source = await wholeDocument(readText(path, context), path);
  const view = await proseOf(source, format);
  let line = 1;
  let counted = 0;
  for (const { 0: text, index } of view.text.matchAll(/[^\n]+\n*/g)) {
    const { start } = view.inSource({ start: index, end: index + 1 });
    for (; counted < start; counted++) if (source[counted] === '\n') line++;
    yield { text, line };
  }
}
