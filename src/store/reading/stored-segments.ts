import { Segment } from '../../autocorrect/lexicon/segment.js';
import { lazy } from '../../common/lazy.js';
import { fromBytes } from '../format/byte-order.js';
import type { NamedDb } from '../connecting/connection.js';
import { damaged } from '../connecting/database-errors.js';
import type { Schema } from '../schema.js';
import { readDictionaries } from '../content/hunspell-dictionaries.js';

/** A process that has asked for this many grams will want most, so it reads the rest in one go. */
const GRAMS_READ_SINGLY = 500;

function unpack(row: Schema['segments'], name: string): Segment {
  const size = row.flags.length;
  if (row.costs.length !== 2 * size || row.signatures.length % 4 !== 0) {
    throw damaged(name, 'its word index is cut short');
  }
  const segment = new Segment({
    ...row,
    costs: fromBytes(row.costs, Uint16Array),
    signatures: fromBytes(row.signatures, Int32Array),
  });
  const { signatures, keys } = segment;
  if (
    keys.starts[size] !== row.keys.length ||
    signatures[1 + signatures[0]] !== signatures.length
  ) {
    throw damaged(name, 'its word index does not add up');
  }
  return segment;
}

/** The segments of one index build. They outlive edits, which only supersede words in them. */
export class StoredSegments {
  readonly #database: NamedDb;
  readonly #language: string;
  #gramsRead: Set<string> | 'all' = new Set();

  constructor(database: NamedDb, language: string) {
    this.#database = database;
    this.#language = language;
  }

  readonly dictionaries = lazy(() => readDictionaries(this.#database.db, this.#language));

  readonly byId = lazy(async () => {
    const { db, name } = this.#database;
    const rows = await db.selectFrom('segments').selectAll().orderBy('id').execute();
    return new Map(rows.map((row) => [row.id, unpack(row, name)]));
  });

  readonly #readAllGrams = lazy(async () => {
    await this.#read();
    this.#gramsRead = 'all';
  });

  get hasAllGrams(): boolean {
    return this.#gramsRead === 'all';
  }

  async readGrams(grams: readonly string[]): Promise<void> {
    const read = this.#gramsRead;
    if (read === 'all') return;
    const missing = grams.filter((gram) => !read.has(gram));
    if (missing.length === 0) return;
    if (read.size + missing.length > GRAMS_READ_SINGLY) return this.#readAllGrams();
    await this.#read(missing);
    for (const gram of missing) read.add(gram);
  }

  async #read(grams?: string[]): Promise<void> {
    const segments = await this.byId();
    const all = this.#database.db.selectFrom('kgrams').selectAll();
    for (const row of await (grams ? all.where('gram', 'in', grams) : all).execute()) {
      segments.get(row.segment_id)?.setPostings(row.gram, row.postings);
    }
  }
}
