import { access, constants, readFile, realpath, stat } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { Readable } from 'node:stream';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { isGzip, unreadable } from '../../files/input/bytes.js';
import { decodeText } from '../../files/input/text.js';
import { writeWhole } from '../../files/output-file.js';
import { printable, tell, write } from '../output.js';
import { textOptionsFor } from '../standard-input.js';
import { optionsFor, type Flags } from './flags.js';
import { unifiedDiff } from './unified-diff.js';

/** The file is held whole, before and after. A long novel is 3 MB. */
const MAX_MEGABYTES = 100;

const refusal = (file: string, reason: string): DictoSaurusError =>
  new DictoSaurusError('FILE_INVALID', `${file} was left as it is: ${reason}.`);

async function bytesOf(file: string): Promise<Buffer> {
  const fail = (error: unknown): never => {
    throw unreadable(file, error);
  };
  const stats = await stat(file).catch(fail);
  if (!stats.isFile()) throw refusal(file, 'it is not a regular file');
  if (stats.size > MAX_MEGABYTES * 2 ** 20)
    throw refusal(file, `it is over ${MAX_MEGABYTES} MB. Use "correct FILE > NEW", which streams`);
  return readFile(file).catch(fail);
}

/** Windows' Vietnamese has most tones only as marks of their own. */
const withTonesApart = (text: string): string =>
  text.normalize('NFD').replace(/\P{M}\p{M}+/gu, (letter) => {
    const tone = /[\u0300\u0301\u0303\u0309\u0323]/u.exec(letter)?.[0] ?? '';
    return letter.replace(tone, '').normalize() + tone;
  });

const comparable = (text: string): string => text.replace(/^\ufeff+/, '').normalize();

/** The corrected file in its own encoding, or undefined if nothing in it is replaced. */
async function corrected(
  ds: DictoSaurus,
  file: string,
  bytes: Buffer,
  flags: Flags,
): Promise<{ bytes: Buffer; count: number } | undefined> {
  let encoding = '';
  let original = '';
  const chunks = decodeText(Readable.from([bytes]), file, {
    ...textOptionsFor(ds, flags.encoding),
    verbatim: true,
    onEncoding: (name) => (encoding = name),
  });
  for await (const chunk of chunks) original += chunk;
  const { text, corrections } = await ds.correctText(original, optionsFor(file, flags));
  if (text === original) return undefined;

  const { default: iconv } = await import('iconv-lite');
  if (isGzip(bytes) || !iconv.encodingExists(encoding))
    throw refusal(file, 'it is packed, or its encoding cannot be written');
  const encode = (part: string): Buffer => iconv.encode(part, encoding, { addBOM: false });
  // The bytes between corrections are copied, since a code page may have two codes for one sign.
  const parts: Buffer[] = [];
  // Some decoders take the byte-order mark off.
  let byte = bytes.length - encode(original).length;
  let [copied, offset] = [0, 0];
  for (const { start, end, replacement } of corrections) {
    if (replacement === null) continue;
    const fresh = encode(/1258/.test(encoding) ? withTonesApart(replacement) : replacement);
    if (iconv.decode(fresh, encoding).normalize() !== replacement.normalize())
      throw refusal(file, `a correction has a letter that ${encoding} lacks`);
    byte += encode(original.slice(offset, start)).length;
    parts.push(bytes.subarray(copied, byte), fresh);
    byte += encode(original.slice(start, end)).length;
    [copied, offset] = [byte, end];
  }
  const after = Buffer.concat([...parts, bytes.subarray(copied)]);
  if (comparable(iconv.decode(after, encoding)) !== comparable(text))
    throw refusal(file, 'its encoding cannot be written back byte for byte');
  return { bytes: after, count: parts.length / 2 };
}

/** Corrects a file in place or, with `diff`, prints what that would change. */
export async function rewrite(ds: DictoSaurus, file: string, flags: Flags): Promise<void> {
  const before = await bytesOf(file);
  const after = await corrected(ds, file, before, flags);
  if (!after) return;
  if (flags.diff) {
    // A patch cannot go through a link.
    const path = relative('.', await realpath(file)).replaceAll(sep, '/');
    const diff = unifiedDiff(path, before, after.bytes);
    return write(process.stdout.isTTY ? printable(String(diff).replaceAll('\r\n', '\n')) : diff);
  }
  await access(file, constants.W_OK).catch(() => {
    throw refusal(file, 'it is read-only');
  });
  if (!before.equals(await bytesOf(file))) throw refusal(file, 'it changed while it was read');
  await writeWhole(file, Readable.from([after.bytes]), []).catch((error: unknown) => {
    throw refusal(file, messageOf(error).replace(/\.$/, ''));
  });
  tell(`${file}: ${after.count} corrected`);
}
