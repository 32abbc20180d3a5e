import { posix } from 'node:path';
import yauzl from 'yauzl';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import { fileBytes, unpacked } from '../../files/input/bytes.js';
import { decodeText } from '../../files/input/text.js';
import type { ReadContext } from '../reader.js';
import { type Element, elementsIn } from '../wn-lmf/xml.js';

/** The file is held in memory, as a zip archive is read from its end. */
const MAX_FILE_BYTES = 128 * 2 ** 20;

/** What its parts, and then its cells' text, may come to. Real sheets reach 5 to 25 times the file. */
const MAX_RATIO = 200;
const ALWAYS_ALLOWED = 32 * 2 ** 20;
const MAX_UNPACKED = 512 * 2 ** 20;

/** A name without its namespace's prefix, which is the writer's choice. */
export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export const childrenNamed = ({ children }: Element, wanted: string): Element[] =>
  children.filter(({ name }) => localName(name) === wanted);

/** The parts of an Office file. */
export class Archive {
  readonly #path: string;
  readonly #zip: yauzl.ZipFile;
  readonly #entries: Map<string, yauzl.Entry>;
  #allowance: number;

  private constructor(path: string, zip: yauzl.ZipFile, entries: Map<string, yauzl.Entry>) {
    this.#path = path;
    this.#zip = zip;
    this.#entries = entries;
    this.#allowance = Math.min(MAX_UNPACKED, Math.max(ALWAYS_ALLOWED, zip.fileSize * MAX_RATIO));
  }

  static async open(path: string, context: ReadContext): Promise<Archive> {
    const chunks: Buffer[] = [];
    let size = 0;
    const bytes = fileBytes(path, (length) => context.advance(length));
    for await (const chunk of unpacked(bytes, path)) {
      if ((size += chunk.length) > MAX_FILE_BYTES)
        throw tooLarge(`${path} is over ${MAX_FILE_BYTES / 2 ** 20} MiB`);
      chunks.push(chunk);
    }
    try {
      const zip = await yauzl.fromBufferPromise(Buffer.concat(chunks));
      const entries = new Map<string, yauzl.Entry>();
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
      return new Archive(path, zip, entries);
    } catch (cause) {
      throw notWorkbook(path, messageOf(cause), cause);
    }
  }

  /** Counts bytes or characters towards the limit. One shared string may fill a million cells. */
  spend(size: number): void {
    if ((this.#allowance -= size) >= 0) return;
    throw tooLarge(
      `${this.#path} unpacks to more than ${MAX_RATIO} times its size or ${MAX_UNPACKED / 2 ** 20} MiB`,
    );
  }

  /** Streams a part's elements at this depth, each whole. */
  async *elements(part: string, depth: number): AsyncGenerator<Element[]> {
    const entry = this.#entries.get(part.toLowerCase());
    if (!entry) throw notWorkbook(this.#path, `it has no ${part.slice(0, 60)}`);
    // The library stops a part that outgrows its stated size, so this is known before unpacking.
    this.spend(entry.uncompressedSize);
    const name = `${this.#path}[${part}]`;
    for await (const batch of elementsIn(decodeText(this.#bytes(entry), name), name, depth))
      yield batch.flatMap((found) => (found.depth === depth ? found.element : []));
  }

  async allElements(part: string, depth: number): Promise<Element[]> {
    const batches: Element[][] = [];
    for await (const batch of this.elements(part, depth)) batches.push(batch);
    return batches.flat();
  }

  /** The parts that a part, or with `''` the whole file, refers to. */
  async relations(part: string): Promise<{ id: string; kind: string; part: string }[]> {
    const { dir, base } = posix.parse(part);
    const elements = await this.allElements(posix.join(dir, '_rels', `${base}.rels`), 2);
    return elements.map(({ attributes: { Id = '', Type = '', Target = '' } }) => ({
      id: Id,
      kind: posix.basename(Type),
      part: posix.resolve('/', dir, Target).slice(1),
    }));
  }

  async *#bytes(entry: yauzl.Entry): AsyncGenerator<Buffer> {
    try {
      yield* (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>;
    } catch (cause) {
      throw notWorkbook(this.#path, messageOf(cause), cause);
    }
  }
}

function tooLarge(problem: string): DictoSaurusError {
  return new DictoSaurusError('LIMIT_EXCEEDED', `${problem}. Save its sheets as CSV.`);
}

export function notWorkbook(path: string, reason: string, cause?: unknown): DictoSaurusError {
  return new DictoSaurusError(
    'FILE_INVALID',
    `${path} is damaged, locked or not an .xlsx workbook (${reason}). Save it again as .xlsx ` +
      'with no password, or as CSV.',
    { cause },
  );
}
