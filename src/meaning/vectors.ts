export const DIMENSIONS = 128;

/** A component is stored in four bits. */
export const LARGEST_COMPONENT = 7;

/** The directions of the commoner stems. Every vector that it gives or adds has length 1. */
export class StemVectors {
  readonly size: number;
  /** Those that have a vector come first. */
  readonly stems: readonly string[];
  readonly ids: ReadonlyMap<string, number>;
  readonly #units: Float32Array;

  constructor(stems: readonly string[] = [], components: Int8Array = new Int8Array()) {
    this.size = components.length / DIMENSIONS;
    this.stems = stems;
    this.ids = idsOf(stems);
    this.#units = new Float32Array(components);
    for (let id = 0; id < this.size; id++) normalise(this.at(id));
  }

  /** -1 for a stem with no vector. */
  idOf(stem: string): number {
    const id = this.ids.get(stem) ?? this.size;
    return id < this.size ? id : -1;
  }

  at(id: number): Float32Array {
    return this.#units.subarray(id * DIMENSIONS, (id + 1) * DIMENSIONS);
  }

  addTo(sum: Float32Array, id: number, weight: number): void {
    const units = this.#units;
    for (let i = 0, at = id * DIMENSIONS; i < DIMENSIONS; i++) sum[i] += weight * units[at + i];
  }

  cosine(id: number, unit: Float32Array): number {
    const units = this.#units;
    let even = 0;
    let odd = 0;
    for (let i = 0, at = id * DIMENSIONS; i < DIMENSIONS; i += 4, at += 4) {
      even += unit[i] * units[at] + unit[i + 2] * units[at + 2];
      odd += unit[i + 1] * units[at + 1] + unit[i + 3] * units[at + 3];
    }
    return even + odd;
  }
}

/** Gives the length that the vector had. */
export function normalise(vector: Float32Array): number {
  let squares = 0;
  for (let i = 0; i < vector.length; i++) squares += vector[i] * vector[i];
  const length = Math.sqrt(squares);
  if (length > 0) for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
}

export function idsOf(stems: readonly string[]): Map<string, number> {
  const ids = new Map<string, number>();
  stems.forEach((stem, id) => ids.set(stem, id));
  return ids;
}
