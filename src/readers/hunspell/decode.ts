import { isUtf8 } from 'node:buffer';
import { DictoSaurusError } from '../../common/errors.js';
import { fileBytes, unpacked } from '../../files/input/bytes.js';
import { decoderFor, isNamedUtf8 } from '../../files/input/decoders.js';
import { RAW_BYTE } from '../../hunspell/flags.js';
import type { ReadContext } from '../reader.js';

/** Both files are held in memory. The largest in use, for Turkish, has 35 MB. */
const MAX_FILE_BYTES = 128 * 2 ** 20;

const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export async function readBytes(path: string, onRead: (bytes: number) => void): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of unpacked(fileBytes(path, onRead), path)) {
    if ((size += chunk.length) > MAX_FILE_BYTES) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `${path} is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB, the limit for a Hunspell file.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** `SET` is plain ASCII, whatever stands around it. */
export function declaredEncoding(affixes: Buffer): string | undefined {
  return /^(?:\xef\xbb\xbf)?[ \t]*SET[ \t]+(\S+)/m.exec(affixes.toString('latin1'))?.[1];
}

/** Hunspell reads bytes, so a UTF-8 file may have comments and flags in an older encoding. */
function leniently(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(UTF8_CHARACTER, (sequence) => {
    const own = Buffer.from(sequence, 'latin1');
    return isUtf8(own)
      ? own.toString()
      : String.fromCharCode(...Array.from(own, (byte) => RAW_BYTE + byte));
  });
}

function encodingOf(bytes: Buffer, declared: string | undefined): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Text in a code page is as good as never valid UTF-8, so an editor has converted the file.
  return isUtf8(bytes) ? 'utf-8' : (declared ?? 'iso-8859-1');
}

/** With `\n` between lines. */
export async function decode(
  bytes: Buffer,
  path: string,
  declared: string | undefined,
  { encoding = encodingOf(bytes, declared) }: ReadContext,
): Promise<string> {
  let text = isNamedUtf8(encoding) ? leniently(bytes) : '';
  if (!isNamedUtf8(encoding)) {
    const decoder = await decoderFor(encoding, path);
    for (const { text: part, broken } of [decoder(bytes), decoder()]) {
      text += part;
      if (broken) throw notText(path, text, `is not valid ${encoding}`);
    }
  }
  if (text.includes('\0')) throw notText(path, text.slice(0, text.indexOf('\0')), 'is not text');
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

function notText(path: string, before: string, fault: string): DictoSaurusError {
  return new DictoSaurusError(
    'FILE_INVALID',
    `${path}:${before.split('\n').length}: this line ${fault}. Check the SET line of the affix file, or give --encoding.`,
  );
}
