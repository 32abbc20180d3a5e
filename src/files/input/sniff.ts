import { isAscii, isUtf8 } from 'node:buffer';
import { DictoSaurusError } from '../../common/errors.js';
import { completeUtf8Length, isNamedUtf8 } from './decoders.js';

export interface EncodingOptions {
  /** The user's choice. Only a byte-order mark, or what is plainly UTF-16, outranks it. */
  encoding?: string;
  /** What another part of the source says, as Hunspell's `SET` does. */
  declaredEncoding?: string;
  /** Its first group finds the encoding that a file names at its start. */
  declaration?: RegExp;
}

/** How much of a file's start is looked at. */
export const SNIFF_BYTES = 64 * 1024;

const DECLARATION_BYTES = 256;

/** Text has a stray control character at most. One random byte in ten is one. */
const MAX_CONTROL_SHARE = 0.02;

// UTF-32LE comes first because its mark starts with that of UTF-16LE.
const BYTE_ORDER_MARKS = Object.entries({
  'UTF-32LE': '\xff\xfe\0\0',
  'UTF-32BE': '\0\0\xfe\xff',
  'UTF-16LE': '\xff\xfe',
  'UTF-16BE': '\xfe\xff',
  'UTF-8': '\xef\xbb\xbf',
});

/* eslint-disable no-control-regex -- binary files are told by their control characters */
const WORKBOOK = 'a workbook or other office file. Save it as CSV (UTF-8) and use that';
const NOT_TEXT: [signature: RegExp, description: string][] = [
  [/^PK\x03\x04.*(xl\/|\[Content_Types\]|opendocument\.spreadsheet)/s, WORKBOOK],
  [/^\xd0\xcf\x11\xe0/, WORKBOOK],
  [/^PK\x03\x04/, 'a zip archive. Unpack it first or, if it is a workbook, save it as CSV'],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, 'packed, but not by gzip. Unpack it first'],
  [/^.{257}ustar[\0 ][0 ][0\0]/s, 'a tar archive. Unpack it first'],
  [/^(%PDF-\d|\{\\rtf\d)/, 'a formatted document. Save it as plain text'],
];
const CONTROLS = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

/** The encoding of a file that starts with `head`, or undefined if nothing tells. */
export function encodingOf(
  head: Buffer,
  name: string,
  options: EncodingOptions,
): string | undefined {
  const start = head.toString('latin1', 0, SNIFF_BYTES);
  const { encoding, declaredEncoding = declaredIn(start, options.declaration) } = options;
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => start.startsWith(mark));
  if (marked) return marked[0];

  const known = NOT_TEXT.find(([signature]) => signature.test(start));
  if (known) throw new DictoSaurusError('FILE_INVALID', `${name} is ${known[1]}.`);
  if (encoding && /^(utf|ucs)-?(16|32|2|4)/i.test(encoding)) return encoding;

  const wide = start.includes('\0') ? unmarkedUtf16(head.subarray(0, SNIFF_BYTES)) : undefined;
  if (wide) return wide;
  if (looksBinary(start)) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${name} is a binary file, not text. Save or export it as UTF-8 text.`,
    );
  }

  if (!encoding && declaredEncoding && !isNamedUtf8(declaredEncoding) && looksUtf8(head)) {
    throw new DictoSaurusError(
      'FILE_AMBIGUOUS',
      `${name} is declared to be ${declaredEncoding} but looks like UTF-8. ` +
        `Choose with --encoding utf-8 or --encoding ${declaredEncoding}.`,
    );
  }
  return encoding ?? declaredEncoding;
}

function declaredIn(start: string, declaration?: RegExp): string | undefined {
  const declared = declaration?.exec(start.slice(0, DECLARATION_BYTES))?.[1];
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  return /^utf-?(16|32)/i.test(declared ?? '') ? undefined : declared;
}

function looksBinary(text: string): boolean {
  const controls = text.match(CONTROLS)?.length ?? 0;
  return controls > Math.max(1, text.length * MAX_CONTROL_SHARE);
}

function looksUtf8(head: Buffer): boolean {
  const whole = head.subarray(0, completeUtf8Length(head));
  return !isAscii(whole) && isUtf8(whole);
}

/** In the right byte order there are spaces and line ends, whatever the script, or all is Latin. */
function unmarkedUtf16(head: Buffer): string | undefined {
  // A stray NUL beside a line end of 8-bit text looks like such a unit.
  if (isUtf8(head) && !looksBinary(head.toString('latin1'))) return undefined;
  return ['UTF-16LE', 'UTF-16BE'].find((encoding) => {
    const text = new TextDecoder(encoding).decode(head, { stream: true });
    const latin = text.match(/[ -\u024f]/g)?.length ?? 0;
    const reads = latin > text.length * 0.8 || /[\n\r ]/.test(text);
    return reads && !/[\0\ufffd]/.test(text) && !looksBinary(text);
  });
}
