export const DIMENSIONS = 128;

/** A component is stored in four bits. */
export const LARGEST_COMPONENT = 7;

/** The signs of a vector's components fill this many bytes. */
const SIGN_BYTES = DIMENSIONS / 8;

/** The mean size of a component of a random vector of length 1. */
const USUAL_COMPONENT = Math.sqrt(2 / Math.PI / DIMENSIONS);

/** The directions of the commoner stems. Every vector that it gives or adds has length 1. */
export class StemVectors {
  readonly size: number;
  /** Those that have a vector come first. */
  readonly stems: readonly string[];
  readonly ids: ReadonlyMap<string, number>;
  readonly #units: Float32Array;
  readonly #signs: Uint8Array;

  constructor(stems: readonly string[] = [], components: Int8Array = new Int8Array()) {
    this.size = components.length / DIMENSIONS;
    this.stems = stems;
    this.ids = idsOf(stems);
    this.#units = new Float32Array(components);
    for (let id = 0; id < this.size; id++) normalise(this.at(id));
    this.#signs = signsOf(components);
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

  /**
   * The stems whose cosine with `unit`, estimated from the signs of their components, is at least
   * `least`. The sum for each of the 256 patterns of eight signs is tabled first, so a stem costs
   * 16 look-ups in place of 128 multiplications.
   */
  roughlyNear(unit: Float32Array, least: number): number[] {
    const sums = new Float32Array(SIGN_BYTES * 256);
    for (let byte = 0; byte < SIGN_BYTES; byte++) {
      const at = byte * 256;
      for (let bit = 0; bit < 8; bit++) {
        const step = USUAL_COMPONENT * unit[byte * 8 + bit];
        for (let low = 0; low < 1 << bit; low++) {
          sums[at + (1 << bit) + low] = sums[at + low] + step;
          sums[at + low] -= step;
        }
      }
    }
    const signs = this.#signs;
    const near: number[] = [];
    for (let id = 0, at = 0; id < this.size; id++) {
      let cosine = 0;
      for (let from = 0; from < SIGN_BYTES * 256; from += 512, at += 2)
        cosine += sums[from + signs[at]] + sums[from + 256 + signs[at + 1]];
      if (cosine >= least) near.push(id);
    }
    return near;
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

function signsOf(components: Int8Array): Uint8Array {
  const signs = new Uint8Array(components.length / 8);
  for (let i = 0; i < components.length; i++) signs[i >> 3] |= (-components[i] >>> 31) << (i & 7);
  return signs;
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
