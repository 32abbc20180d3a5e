import { rarityOf, type Description } from './description.js';
import { inverted, listAt, type Lists } from './lists.js';
import { FIELDS, type Field, type SenseTable } from './sense-table.js';
import { DIMENSIONS, idsOf, normalise, type StemVectors } from './vectors.js';

/** How much a stem counts in each field of a sense, and how much in a linked sense's. */
export const P = {
  definition: 1,
  names: 0.8,
  examples: 0.3,
  link: 0.3,
  k: 0.6,
  b: 0.4,
  vd: 1,
  vn: 1,
  ve: 0.4,
};
const FIELD_WEIGHTS = P;
const VECTOR_WEIGHTS = {
  get definition() {
    return P.vd;
  },
  get names() {
    return P.vn;
  },
  get examples() {
    return P.ve;
  },
};

const USUAL_LENGTH = 6;

/** Lengths are kept as logarithms, in steps of 3 %. */
const STEPS = 32;
const INVERSE_LENGTHS = Float32Array.from({ length: 256 }, (_, code) =>
  code === 0 ? 0 : Math.exp(-code / STEPS),
);

/** How well each row of a table fits a description. */
export interface RowScores {
  /** The share of the clues that it holds, by BM25F. */
  sharedStems: Float32Array;
  /** The cosine of its vector with the description's. */
  likeness: Float32Array;
}

/** A table of senses, with what it takes to score all of them in one pass. */
export class SearchableTable {
  readonly table: SenseTable;
  readonly size: number;
  /** Each stem's id among the vectors, or -1. */
  readonly vectorIds: Int32Array;
  readonly rarities: Float32Array;
  /** The length of each row's vector. The vectors themselves are never kept. */
  readonly lengths: Uint8Array;
  readonly #ids: ReadonlyMap<string, number>;
  readonly #holders: Record<Field, Lists>;
  readonly #linkers: Lists;
  /** Used again by each search, which never waits while it reads them. */
  readonly #scores: RowScores;
  readonly #counts: Float32Array;
  readonly #stemLikeness: Float32Array;

  constructor(table: SenseTable, vectors: StemVectors, lengths?: Uint8Array) {
    const { stems } = table;
    this.table = table;
    this.size = table.senses.length;
    this.#ids = vectors.stems === stems ? vectors.ids : idsOf(stems);
    this.#holders = {
      definition: inverted(table.definition, stems.length),
      names: inverted(table.names, stems.length),
      examples: inverted(table.examples, stems.length),
    };
    this.#linkers = inverted(table.links, this.size);
    this.vectorIds = new Int32Array(stems.length);
    this.rarities = new Float32Array(stems.length);
    for (let id = 0; id < stems.length; id++) {
      this.vectorIds[id] = vectors.idOf(stems[id]);
      this.rarities[id] = rarityOf(this.#countOf(id), this.size);
    }
    this.lengths = lengths ?? this.#measure(vectors);
    this.#counts = new Float32Array(this.size);
    this.#stemLikeness = new Float32Array(stems.length);
    this.#scores = { sharedStems: this.#counts.slice(), likeness: this.#counts.slice() };
  }

  holdersOf(stem: string): number {
    const id = this.#ids.get(stem);
    return id === undefined ? 0 : this.#countOf(id);
  }

  /** The scores last until the next call. */
  score(description: Description): RowScores {
    this.#scores.sharedStems.fill(0);
    for (const { stem, weight } of description.clues) {
      const id = this.#ids.get(stem);
      if (id !== undefined) this.#addStem(id, weight);
    }
    this.#compare(description.cosines);
    return this.#scores;
  }

  #countOf(id: number): number {
    let count = 0;
    for (const field of FIELDS) {
      const { starts } = this.#holders[field];
      count += starts[id + 1] - starts[id];
    }
    return count;
  }

  #addStem(id: number, weight: number): void {
    const counts = this.#counts;
    const { starts, ids: linkers } = this.#linkers;
    const touched: number[] = [];
    const add = (row: number, count: number): void => {
      if (counts[row] === 0) touched.push(row);
      counts[row] += count;
    };
    const links = this.table.links.starts;
    for (const field of FIELDS) {
      const count = FIELD_WEIGHTS[field];
      for (const row of listAt(this.#holders[field], id)) {
        add(row, count);
        if (field === 'examples') continue;
        for (let i = starts[row]; i < starts[row + 1]; i++) {
          const linker = linkers[i];
          add(linker, (count * P.link) / Math.sqrt(links[linker + 1] - links[linker]));
        }
      }
    }
    const { sharedStems } = this.#scores;
    const ends = this.table.definition.starts;
    for (const row of touched) {
      const damping = P.k * (1 - P.b + (P.b * (ends[row + 1] - ends[row])) / USUAL_LENGTH);
      sharedStems[row] += (weight * counts[row]) / (counts[row] + damping);
      counts[row] = 0;
    }
  }

  /** A row's vector is a sum over its stems, so its cosine is a sum over theirs. */
  #compare(cosines: Float32Array): void {
    const { vectorIds, rarities, lengths, size } = this;
    const { likeness } = this.#scores;
    if (cosines.length === 0) return;
    const ofStems = this.#stemLikeness;
    for (let id = 0; id < ofStems.length; id++)
      if (vectorIds[id] >= 0) ofStems[id] = cosines[vectorIds[id]] * rarities[id];
    likeness.fill(0);
    for (const field of FIELDS)
      addSums(likeness, this.table[field], ofStems, VECTOR_WEIGHTS[field]);
    for (let row = 0; row < size; row++) likeness[row] *= INVERSE_LENGTHS[lengths[row]];
  }

  #measure(vectors: StemVectors): Uint8Array {
    const lengths = new Uint8Array(this.size);
    const sum = new Float32Array(DIMENSIONS);
    for (let row = 0; row < this.size && vectors.size > 0; row++) {
      sum.fill(0);
      for (const field of FIELDS) {
        for (const id of listAt(this.table[field], row)) {
          if (this.vectorIds[id] >= 0)
            vectors.addTo(sum, this.vectorIds[id], VECTOR_WEIGHTS[field] * this.rarities[id]);
        }
      }
      const length = normalise(sum);
      if (length > 0)
        lengths[row] = Math.min(255, Math.max(1, Math.round(STEPS * Math.log(length))));
    }
    return lengths;
  }
}

function addSums(
  sums: Float32Array,
  { starts, ids }: Lists,
  values: Float32Array,
  weight: number,
): void {
  for (let row = 0, i = 0; row < sums.length; row++) {
    let sum = 0;
    for (const end = starts[row + 1]; i < end; i++) sum += values[ids[i]];
    sums[row] += weight * sum;
  }
}
