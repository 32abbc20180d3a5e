import type { Lists } from './lists.js';
import type { SearchableTable } from './searchable-table.js';
import type { StemVectors } from './vectors.js';

/**
 * How similar stems are to those of a query: 1 for the same stem, and else their cosine squared.
 */
export class StemSimilarity {
  /** For each stem that was asked for: one value for each query stem, then the greatest of them. */
  readonly values: number[] = [];
  readonly #starts = new Map<number, number>();
  readonly #queryStems: { stem: string; unit?: Float32Array }[];
  readonly #searchable: SearchableTable;
  readonly #vectors: StemVectors;

  constructor(stems: string[], searchable: SearchableTable, vectors: StemVectors) {
    this.#queryStems = stems.map((stem) => {
      const id = vectors.idOf(stem);
      return { stem, unit: id < 0 ? undefined : vectors.at(id) };
    });
    this.#searchable = searchable;
    this.#vectors = vectors;
  }

  /** Where a stem's values start. */
  startOf(id: number): number {
    return this.#starts.get(id) ?? this.#add(id);
  }

  /** The greatest similarity between a stem of a list and a query stem. */
  greatestIn({ starts, ids }: Lists, list: number): number {
    let most = 0;
    for (let i = starts[list]; i < starts[list + 1]; i++)
      most = Math.max(most, this.values[this.startOf(ids[i]) + this.#queryStems.length]);
    return most;
  }

  #add(id: number): number {
    const start = this.values.length;
    const own = this.#searchable.table.stems[id];
    const vector = this.#searchable.vectorIds[id];
    let most = 0;
    for (const { stem, unit } of this.#queryStems) {
      const cosine = unit && vector >= 0 ? Math.max(0, this.#vectors.cosine(vector, unit)) : 0;
      const value = stem === own ? 1 : cosine * cosine;
      this.values.push(value);
      most = Math.max(most, value);
    }
    this.values.push(most);
    this.#starts.set(id, start);
    return start;
  }
}
