import { Pacer } from '../common/pacer.js';
import { idfOf, type Description } from './description.js';
import { inverted, listAt, type Lists } from './lists.js';
import { FIELDS, type SenseField, type SenseTable } from './sense-table.js';
import { DIMENSIONS, idsOf, normalise, type StemVectors } from './vectors.js';

// These were chosen, not fitted, and few other values were tried on the evaluation's descriptions.

/** How much a stem counts in each field of a sense: when it is shared, and in the sense's vector. */
const FIELD_WEIGHTS = { definition: 1, names: 0.8, examples: 0.3 };
const VECTOR_WEIGHTS = { definition: 1, names: 1, examples: 0.4 };

/** How much a stem of a linked sense counts. */
const LINK_WEIGHT = 0.5;

/** BM25's constants, and the stems in a usual definition. */
const K1 = 0.6;
const B = 0.4;
const USUAL_LENGTH = 6;

/** Lengths are kept as logarithms, in steps of 3 %. */
const STEPS = 32;
const INVERSE_LENGTHS = Float32Array.from({ length: 256 }, (_, code) =>
  code === 0 ? 0 : Math.exp(-code / STEPS),
);

/** How well each row of a table fits a description. */
export interface RowScores {
  /** The share of the query stems that it holds, by BM25F. */
  sharedStems: Float32Array;
  /** An estimate of its cosine, from only the stems that are similar to the description. */
  roughSimilarity: Float32Array;
  /** The cosine of its vector with the description's. */
  similarityOf: (row: number) => number;
}

function* inversesOf({
  stems,
  senses,
  definition,
  names,
  examples,
  links,
}: SenseTable): Generator<Lists> {
  for (const field of [definition, names, examples]) yield inverted(field, stems.length);
  yield inverted(links, senses.length);
}

/** A table of senses, with what it takes to score all of them in one pass. */
export class SearchableTable {
  readonly table: SenseTable;
  readonly size: number;
  /** Each stem's id among the vectors, or -1. */
  readonly vectorIds: Int32Array;
  readonly idfs: Float32Array;
  /** The length of each row's vector. The vectors themselves are never kept. */
  readonly lengths: Uint8Array;
  readonly #ids: ReadonlyMap<string, number>;
  readonly #postings: Record<SenseField, Lists>;
  readonly #backlinks: Lists;
  /** Used again by each search, which never waits while it reads them. */
  readonly #sharedStems: Float32Array;
  readonly #counts: Float32Array;
  readonly #touched: Int32Array;
  readonly #roughSimilarity: Float32Array;

  /** As the constructor, with pauses, for a table that takes long to index. */
  static async paced(
    table: SenseTable,
    vectors: StemVectors,
    lengths?: Uint8Array,
  ): Promise<SearchableTable> {
    const inverses = await new Pacer().map(inversesOf(table), (lists) => lists);
    return new SearchableTable(table, vectors, lengths, inverses);
  }

  constructor(
    table: SenseTable,
    vectors: StemVectors,
    lengths?: Uint8Array,
    [definition, names, examples, backlinks]: Iterable<Lists> = inversesOf(table),
  ) {
    const { stems } = table;
    this.table = table;
    this.size = table.senses.length;
    this.#ids = vectors.stems === stems ? vectors.ids : idsOf(stems);
    this.#postings = { definition, names, examples };
    this.#backlinks = backlinks;
    this.vectorIds = new Int32Array(stems.length);
    this.idfs = new Float32Array(stems.length);
    for (let id = 0; id < stems.length; id++) {
      this.vectorIds[id] = vectors.idOf(stems[id]);
      this.idfs[id] = idfOf(this.#countOf(id), this.size);
    }
    this.lengths = lengths ?? this.#measure(vectors);
    this.#touched = new Int32Array(this.size);
    this.#counts = new Float32Array(this.size);
    this.#roughSimilarity = new Float32Array(this.size);
    this.#sharedStems = new Float32Array(this.size);
  }

  documentFrequencyOf(stem: string): number {
    const id = this.#ids.get(stem);
    return id === undefined ? 0 : this.#countOf(id);
  }

  /** The scores last until the next call. */
  score(description: Description): RowScores {
    this.#sharedStems.fill(0);
    for (const { stem, weight } of description.queryStems) {
      const id = this.#ids.get(stem);
      if (id !== undefined) this.#addStem(id, weight);
    }
    this.#roughSimilarity.fill(0);
    for (const { stem, cosine } of description.similarStems) {
      const id = this.#ids.get(stem);
      if (id !== undefined) this.#addSimilarStem(id, cosine);
    }
    return {
      sharedStems: this.#sharedStems,
      roughSimilarity: this.#roughSimilarity,
      similarityOf: (row) => this.#similarityOf(row, description),
    };
  }

  #countOf(id: number): number {
    let count = 0;
    for (const field of FIELDS) {
      const { starts } = this.#postings[field];
      count += starts[id + 1] - starts[id];
    }
    return count;
  }

  #addStem(id: number, weight: number): void {
    const counts = this.#counts;
    const { starts, ids: backlinks } = this.#backlinks;
    const touched = this.#touched;
    let size = 0;
    const links = this.table.links.starts;
    for (const field of FIELDS) {
      const count = FIELD_WEIGHTS[field];
      const postings = this.#postings[field];
      for (let at = postings.starts[id]; at < postings.starts[id + 1]; at++) {
        const row = postings.ids[at];
        if (counts[row] === 0) touched[size++] = row;
        counts[row] += count;
        if (field === 'examples') continue;
        for (let i = starts[row]; i < starts[row + 1]; i++) {
          const linkingRow = backlinks[i];
          if (counts[linkingRow] === 0) touched[size++] = linkingRow;
          counts[linkingRow] +=
            (count * LINK_WEIGHT) / Math.sqrt(links[linkingRow + 1] - links[linkingRow]);
        }
      }
    }
    const sharedStems = this.#sharedStems;
    const ends = this.table.definition.starts;
    for (let at = 0; at < size; at++) {
      const row = touched[at];
      const damping = K1 * (1 - B + (B * (ends[row + 1] - ends[row])) / USUAL_LENGTH);
      sharedStems[row] += (weight * counts[row]) / (counts[row] + damping);
      counts[row] = 0;
    }
  }

  #addSimilarStem(id: number, cosine: number): void {
    const { lengths } = this;
    const similarity = this.#roughSimilarity;
    for (const field of FIELDS) {
      const { starts, ids: rows } = this.#postings[field];
      const share = VECTOR_WEIGHTS[field] * this.idfs[id] * cosine;
      for (let i = starts[id], end = starts[id + 1]; i < end; i++)
        similarity[rows[i]] += share * INVERSE_LENGTHS[lengths[rows[i]]];
    }
  }

  /** A row's vector is a sum over its stems, so its cosine is a sum over theirs. */
  #similarityOf(row: number, description: Description): number {
    const { definition, names, examples } = this.table;
    return (
      INVERSE_LENGTHS[this.lengths[row]] *
      (VECTOR_WEIGHTS.definition * this.#sumOver(definition, row, description) +
        VECTOR_WEIGHTS.names * this.#sumOver(names, row, description) +
        VECTOR_WEIGHTS.examples * this.#sumOver(examples, row, description))
    );
  }

  #sumOver({ starts, ids }: Lists, row: number, { cosineOf }: Description): number {
    let sum = 0;
    for (let i = starts[row], end = starts[row + 1]; i < end; i++) {
      const vector = this.vectorIds[ids[i]];
      if (vector >= 0) sum += this.idfs[ids[i]] * cosineOf(vector);
    }
    return sum;
  }

  #measure(vectors: StemVectors): Uint8Array {
    const lengths = new Uint8Array(this.size);
    const sum = new Float32Array(DIMENSIONS);
    for (let row = 0; row < this.size && vectors.size > 0; row++) {
      sum.fill(0);
      for (const field of FIELDS) {
        for (const id of listAt(this.table[field], row)) {
          if (this.vectorIds[id] >= 0)
            vectors.addTo(sum, this.vectorIds[id], VECTOR_WEIGHTS[field] * this.idfs[id]);
        }
      }
      const length = normalise(sum);
      if (length > 0)
        lengths[row] = Math.min(255, Math.max(1, Math.round(STEPS * Math.log(length))));
    }
    return lengths;
  }
}
