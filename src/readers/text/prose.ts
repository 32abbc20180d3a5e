import { splitLines } from '../../files/input/lines.js';
import { decodeText, readText, type TextOptions } from '../../files/input/text.js';
import { formatOfFile, type MarkupFormat, proseOf, wholeDocument } from '../../markup/formats.js';
import { isSubtitles, spokenLines } from './subtitles.js';

/** A stretch of prose, and the line of the file on which it starts, if lines were left out. */
export interface ProseChunk {
  text: string;
  line?: number;
}

/** Enough to hold the first cue or tag. */
const OPENING_LENGTH = 200;

/** A page, or a piece of one, under a name that does not say so. */
const HTML_OPENING =
  /^\s*<(?:!doctype html|(?:html|head|body|main|article|section|div|p|h[1-6])[\s>])/i;

/** Streams plain text whole, and of markup or subtitles only the prose. */
export function readProse(path: string, options: TextOptions): AsyncGenerator<ProseChunk> {
  return proseIn(readText(path, options), path);
}

/** The same for a stream, which `name` stands for in messages. */
export function decodeProse(
  bytes: AsyncIterable<Uint8Array>,
  name: string,
  options: TextOptions,
): AsyncGenerator<ProseChunk> {
  return proseIn(decodeText(bytes, name, options), name);
}

async function* proseIn(source: AsyncGenerator<string>, name: string): AsyncGenerator<ProseChunk> {
  let opening = '';
  async function* chunks(): AsyncGenerator<string> {
    yield opening;
    yield* source;
  }
  try {
    while (opening.length < OPENING_LENGTH) {
      const next = await source.next();
      if (next.done) break;
      opening += next.value;
    }
    const named = formatOfFile(name);
    const format = named === 'text' && HTML_OPENING.test(opening) ? 'html' : named;
    if (/\.(?:srt|vtt)(?:\.gz)?$/i.test(name) || isSubtitles(opening)) {
      for await (const { number, text } of spokenLines(splitLines(chunks(), name)))
        yield { text: `${text}\n`, line: number };
    } else if (format === 'text') {
      for await (const text of chunks()) yield { text };
    } else {
      yield* proseOfMarkup(await wholeDocument(chunks(), name), format);
    }
  } finally {
    await source.return(undefined);
  }
}

async function* proseOfMarkup(source: string, format: MarkupFormat): AsyncGenerator<ProseChunk> {
  const view = await proseOf(source, format);
  let line = 1;
  let counted = 0;
  for (const { 0: text, index } of view.text.matchAll(/[^\n]+\n*/g)) {
    const { start } = view.inSource({ start: index, end: index + 1 });
    for (; counted < start; counted++) if (source[counted] === '\n') line++;
    yield { text, line };
  }
}
