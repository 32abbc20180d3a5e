import { isUtf8 } from 'node:buffer';
import { DictoSaurusError } from '../../common/errors.js';

/** When `broken`, the text stops on the line that holds the first bad byte. */
export interface Decoded {
  text: string;
  broken: boolean;
}

/** Takes a stream's chunks in turn, and then nothing to mark its end. */
export type Decoder = (chunk?: Buffer) => Decoded;

const NO_BYTES = Buffer.alloc(0);

export function isNamedUtf8(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

export async function decoderFor(encoding: string, name: string): Promise<Decoder> {
  if (isNamedUtf8(encoding)) return byWholeCharacters(completeUtf8Length, decodeUtf8);
  const byteOrder = /^utf-?16-?([lb]e)$/i.exec(encoding)?.[1];
  if (byteOrder) return utf16Decoder(byteOrder.toLowerCase() === 'be');

  const { default: iconv } = await import('iconv-lite');
  // Hunspell and MyThes have their own names for two code pages.
  const label = encoding.replace(/^microsoft-/i, '').replace(/^(TIS-?620)-\d+$/i, '$1');
  if (/^(base64|hex)$/i.test(label) || !iconv.encodingExists(label)) {
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      `Cannot read ${name} as "${encoding}": no such encoding is known. ` +
        'Give --encoding a name such as utf-8, windows-1252, iso-8859-2 or shift_jis.',
    );
  }
  const decoder = iconv.getDecoder(label);
  return (chunk) => upTo(/\ufffd/, (chunk ? decoder.write(chunk) : decoder.end()) ?? '');
}

/** The length of `bytes` without a last character that is cut short. */
export function completeUtf8Length(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return needed > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function byWholeCharacters(
  completeLength: (bytes: Buffer) => number,
  decode: (bytes: Buffer) => Decoded,
): Decoder {
  let held: Buffer = NO_BYTES;
  return (chunk) => {
    if (!chunk) return { text: '', broken: held.length > 0 };
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
    const length = completeLength(bytes);
    held = Buffer.from(bytes.subarray(length));
    return decode(bytes.subarray(0, length));
  };
}

export function decodeUtf8(bytes: Buffer): Decoded {
  if (isUtf8(bytes)) return { text: bytes.toString(), broken: false };
  const lines = bytes.toString('latin1').split(/(?<=[\r\n])/);
  const bad = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  return { text: bytes.toString('utf8', 0, lines.slice(0, bad).join('').length), broken: true };
}

function utf16Decoder(bigEndian: boolean): Decoder {
  return byWholeCharacters(
    (bytes) => {
      const even = bytes.length - (bytes.length % 2);
      const endsInHighSurrogate = (bytes[even - (bigEndian ? 2 : 1)] & 0xfc) === 0xd8;
      return endsInHighSurrogate ? even - 2 : even;
    },
    (bytes) =>
      upTo(/\p{Surrogate}/u, (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')),
  );
}

function upTo(damage: RegExp, text: string): Decoded {
  const index = text.search(damage);
  return index < 0 ? { text, broken: false } : { text: text.slice(0, index), broken: true };
}
