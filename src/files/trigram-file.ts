import { closeSync, openSync, readSync } from 'node:fs';
import { PAGES, TrigramModel } from '../autocorrect/context/trigram-model.js';
import { closed, DictoSaurusError, messageOf } from '../common/errors.js';
import { packageFile } from './package-files.js';

/**
 * The package's model of English context. It is no part of a database, so that every database which
 * holds English has the model that this release's weights were fitted with.
 */
export class TrigramFile {
  #descriptor?: number;
  #model?: TrigramModel | null;

  /** Opens the file at the first call. Without it, correction goes on with less to go by. */
  readonly model = (): TrigramModel | undefined => {
    try {
      if (this.#model === undefined) this.#model = this.#open();
    } catch (error) {
      this.#model = null;
      process.emitWarning(`DictoSaurus corrects without context. ${messageOf(error)}`);
    }
    return this.#model ?? undefined;
  };

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
    this.#model = null;
  }

  #open(): TrigramModel {
    const path = packageFile('data/english.trigrams');
    this.#descriptor = openSync(path, 'r');
    const read = (start: number, end: number): Buffer => {
      const bytes = Buffer.allocUnsafe(end - start);
      if (this.#descriptor === undefined) throw closed();
      if (readSync(this.#descriptor, bytes, 0, bytes.length, start) < bytes.length)
        throw new DictoSaurusError(
          'FILE_UNREADABLE',
          `${path} is cut short. Install dictosaurus again.`,
        );
      return bytes;
    };
    const starts = read(0, 4 * (PAGES + 1));
    return new TrigramModel((page) =>
      read(starts.readUInt32BE(4 * page), starts.readUInt32BE(4 * page + 4)),
    );
  }
}
