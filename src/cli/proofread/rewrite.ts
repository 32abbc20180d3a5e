import { access, constants, readFile, realpath, stat } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { Readable } from 'node:stream';
import type { DictoSaurus } from '../../dictosaurus.js';
import { DictoSaurusError, messageOf } from '../../errors.js';
import { unreadable } from '../../vocabulary/input/bytes.js';
import { encodingOf } from '../../vocabulary/input/sniff.js';
import { decodeText } from '../../vocabulary/input/text.js';
import { writeWhole } from '../../vocabulary/output-file.js';
import { printable, tell, write } from '../output.js';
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

/** The corrected file in its own encoding, or undefined if nothing in it is replaced. */
async function corrected(
  ds: DictoSaurus,
  file: string,
  bytes: Buffer,
  flags: Flags,
): Promise<{ bytes: Buffer; count: number } | undefined> {
  const reading = { encoding: flags.encoding, verbatim: true };
  let original = '';
  for await (const chunk of decodeText(Readable.from([bytes]), file, reading)) original += chunk;
  const { text, corrections } = await ds.correctText(original, optionsFor(file, flags));
  if (text === original) return undefined;

  const { default: iconv } = await import('iconv-lite');
  const encoding = encodingOf(bytes, file, reading) ?? 'UTF-8';
  const encode = (content: string, addBOM: boolean): Buffer =>
    iconv.encode(content, encoding, { addBOM });
  // Some decoders keep the byte-order mark in the text, and some take it off.
  const addsMark = [false, true].find(
    (addBOM) => iconv.encodingExists(encoding) && encode(original, addBOM).equals(bytes),
  );
  if (addsMark === undefined)
    throw refusal(file, 'it is packed, or its encoding cannot be written back byte for byte');
  if (iconv.decode(encode(text, false), encoding, { stripBOM: false }) !== text)
    throw refusal(file, `a correction has a letter that ${encoding} lacks`);
  const count = corrections.filter(({ replacement }) => replacement !== null).length;
  return { bytes: encode(text, addsMark), count };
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
