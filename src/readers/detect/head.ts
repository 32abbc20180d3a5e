import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import { DictoSaurusError } from '../../common/errors.js';
import { fileBytes, peek, unpacked } from '../../files/input/bytes.js';
import { alphabetOf } from '../../files/input/code-pages/alphabets.js';
import { completeUtf8Length, decoderFor } from '../../files/input/decoders.js';
import { encodingOf, SNIFF_BYTES } from '../../files/input/sniff.js';
import type { ReadContext } from '../reader.js';

/** Enough to reach the senses of a long Wiktextract entry. */
const HEAD_BYTES = 2 ** 20;
export const HEAD_LINES = 2000;

/** The rest of a line adds nothing to its shape. */
const LINE_START = 1000;

/** The name and the start of a file, from which its format is detected. */
export interface Head {
  path: string;
  /** In lower case, without folders or `.gz`. */
  name: string;
  /** The first bytes, unpacked, as one character each. */
  bytes: string;
  /** Why it is not text, if it is not. It then has no lines. */
  notText?: DictoSaurusError;
  /** Trimmed, and not blank. */
  lines: string[];
  /** The first 50 lines as one string. */
  opening: string;
  /** The lines cut short, without comments, fences and empty last cells. A quoted term is `term`. */
  rows: string[];
  /** The user has named columns, so it is no plain list. */
  hasColumns: boolean;
}

export type HeadOptions = Pick<ReadContext, 'encoding' | 'columns'> & { language?: string };

export async function readHead(path: string, options: HeadOptions): Promise<Head> {
  const bytes = fileBytes(path, () => {});
  const { head, close } = await peek(unpacked(bytes, path), HEAD_BYTES);
  await close();
  let lines: string[] = [];
  let notText: DictoSaurusError | undefined;
  try {
    lines = await linesOf(head, path, options);
  } catch (error) {
    if (!(error instanceof DictoSaurusError) || error.code !== 'FILE_INVALID') throw error;
    notText = error;
  }
  return {
    ...headOf(path, lines),
    bytes: head.toString('latin1', 0, SNIFF_BYTES),
    notText,
    hasColumns: Object.keys(options.columns ?? {}).length > 0,
  };
}

export function headOf(path: string, lines: string[]): Head {
  return {
    path,
    name: basename(path).toLowerCase().replace(/\.gz$/, ''),
    bytes: '',
    lines,
    opening: lines.slice(0, 50).join('\n').slice(0, 10_000),
    rows: rowsOf(lines),
    hasColumns: false,
  };
}

/** Whether a code page that the file does not name is the right one is left for the reader. */
async function textOf(head: Buffer, path: string, options: HeadOptions): Promise<string> {
  const isUnicode = isUtf8(head.subarray(0, completeUtf8Length(head)));
  const named = encodingOf(head, path, options) ?? (isUnicode ? 'utf-8' : undefined);
  if (named) return (await decoderFor(named, path))(head).text;
  const { default: iconv } = await import('iconv-lite');
  return iconv.decode(head, alphabetOf(options.language ?? 'en').page);
}

async function linesOf(head: Buffer, path: string, options: HeadOptions): Promise<string[]> {
  const lines = (await textOf(head, path, options)).split(/[\r\n]+/, HEAD_LINES + 1);
  const isCut = lines.length > HEAD_LINES || (head.length >= HEAD_BYTES && lines.length > 2);
  return (isCut ? lines.slice(0, -1) : lines).map((line) => line.trim()).filter(Boolean);
}

function rowsOf(lines: string[]): string[] {
  return lines
    .map((line) => line.slice(0, LINE_START))
    .filter((line) => line[0] !== '#' && !line.startsWith('```') && !/^"?sep=/i.test(line))
    .map((line) => line.replace(/(?<![\s,;])[\s,;]+$/, ''))
    .map((line) => line.replace(/^"(?:[^"]|"")*"(?=\t|$)/, 'term'))
    .filter(Boolean);
}
