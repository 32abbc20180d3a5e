/**
 * Packs ascending ids as the gaps between them. A gap takes seven bits a byte, low bits first, and
 * the top bit says that another byte follows.
 *
 * The ids 3, 10 and 310 have the gaps 3, 7 and 300. They become the bytes 3, 7, 172 and 2, since
 * 300 is 44 + 2 × 128, and 172 is 44 with the top bit set.
 */
export class PostingsBuilder {
  #bytes = new Uint8Array(8);
  #length = 0;
  #last = 0;

  /** A repeat of the last id is ignored. */
  add(id: number): void {
    if (id === this.#last && this.#length > 0) return;
    if (this.#length + 4 > this.#bytes.length) {
      const grown = new Uint8Array(this.#bytes.length * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    let gap = id - this.#last;
    for (; gap > 0x7f; gap >>>= 7) this.#bytes[this.#length++] = (gap & 0x7f) | 0x80;
    this.#bytes[this.#length++] = gap;
    this.#last = id;
  }

  build(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }
}

export function unpackPostings(bytes: Uint8Array): Uint32Array {
  let count = 0;
  for (let i = 0; i < bytes.length; i++) count += 1 - (bytes[i] >> 7);
  const ids = new Uint32Array(count);
  for (let i = 0, filled = 0, id = 0, shift = 0; i < bytes.length; i++) {
    id += (bytes[i] & 0x7f) << shift;
    if (bytes[i] > 0x7f) {
      shift += 7;
    } else {
      ids[filled++] = id;
      shift = 0;
    }
  }
  return ids;
}
