import { DictoSaurusError } from '../../common/errors.js';
import { fileBytes, peek, unpacked } from './bytes.js';
import { type Decoded, decoderFor } from './decoders.js';
import { encodingOf, type EncodingOptions, SNIFF_BYTES } from './sniff.js';
import { decodeUndeclared, type DecodedChunk } from './undeclared-encoding.js';

/** A reader's context will do. */
export interface TextOptions extends EncodingOptions {
  /** Text that is not UTF-8 is tried in this language's Windows code page. */
  language?: string;
  /** Called when a code page has been assumed. */
  warn?(warning: { file: string; line?: number; message: string }): void;
  /** Called with the name of the encoding: at the start, and again if a code page is assumed. */
  onEncoding?(encoding: string): void;
  advance?(bytes: number): void;
  /** Keep line ends and the byte-order mark as they are. */
  verbatim?: boolean;
}

/** Streams a file as `decodeText` does. */
export function readText(path: string, options: TextOptions = {}): AsyncGenerator<string> {
  const bytes = fileBytes(path, (length) => options.advance?.(length));
  return decode(bytes, path, options, SNIFF_BYTES);
}

/**
 * Turns bytes, gzipped or not, into chunks of text with no byte-order mark and `\n` line ends.
 * No chunk ends inside a character. The encoding is judged from the first bytes that arrive, so a
 * live stream is answered at once. `name` stands for the stream in messages.
 */
export function decodeText(
  bytes: AsyncIterable<Uint8Array>,
  name: string,
  options: TextOptions = {},
): AsyncGenerator<string> {
  return decode(bytes, name, options, 1);
}

async function* decode(
  source: AsyncIterable<Uint8Array>,
  name: string,
  options: TextOptions,
  sniffBytes: number,
): AsyncGenerator<string> {
  const { head, bytes, close } = await peek(unpacked(source, name), sniffBytes);
  try {
    const encoding = encodingOf(head, name, options);
    options.onEncoding?.(encoding ?? 'UTF-8');
    const stretches: AsyncIterable<DecodedChunk> = encoding
      ? decodeNamed(bytes, encoding, name)
      : decodeUndeclared(bytes, options.language, sniffBytes);
    const tidy = tidier();
    let line = 1;
    for await (const decoded of stretches) {
      const text = tidy(decoded.text);
      const nul = text.indexOf('\0');
      line += countLineEnds(nul < 0 ? text : text.slice(0, nul));
      if (nul >= 0) throw holdsNul(`${name}:${line}`);
      if (decoded.broken) throw undecodable(`${name}:${line}`, encoding, decoded.cause);
      if (decoded.guess) {
        const { encoding, word } = decoded.guess;
        const message =
          `Read as ${encoding}, since it is not UTF-8. ` +
          `If "${word}" is wrong, name the real encoding with --encoding.`;
        options.onEncoding?.(encoding);
        options.warn?.({ file: name, line, message });
      }
      const wanted = options.verbatim ? decoded.text : text;
      if (wanted) yield wanted;
    }
  } finally {
    await close();
  }
}

async function* decodeNamed(
  bytes: AsyncIterable<Buffer>,
  encoding: string,
  name: string,
): AsyncGenerator<Decoded> {
  const decoder = await decoderFor(encoding, name);
  for await (const chunk of bytes) yield decoder(chunk);
  yield decoder();
}

/** Unifies line ends, and drops the byte-order mark of the file and of files joined on to it. */
function tidier(): (chunk: string) => string {
  let last = '\n';
  return (chunk) => {
    if (chunk === '') return chunk;
    const text = (last + chunk).replace(/\r\n?/g, '\n').replaceAll('\n\ufeff', '\n');
    last = chunk[chunk.length - 1];
    return text.slice(1);
  };
}

function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function holdsNul(place: string): DictoSaurusError {
  return new DictoSaurusError(
    'FILE_INVALID',
    `${place}: a NUL byte shows that this is binary or damaged. Save it as UTF-8 text.`,
  );
}

function undecodable(place: string, encoding?: string, cause?: string): DictoSaurusError {
  if (encoding) {
    return new DictoSaurusError(
      'FILE_INVALID',
      `${place}: this is not valid ${encoding}. Repair the line, or name the file's real ` +
        'encoding with --encoding.',
    );
  }
  return new DictoSaurusError(
    'FILE_AMBIGUOUS',
    `${place}: ${cause} Save it as UTF-8, or ` +
      'give --encoding: windows-1252 (Western), windows-1250 (Central European), ' +
      'windows-1251 (Cyrillic), macintosh, shift_jis and others.',
  );
}
