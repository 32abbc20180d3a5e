/** A list of word ids that keeps its room when cleared, as an array does not. */
export class IdList {
  ids = new Int32Array(256);
  size = 0;

  has(id: number): boolean {
    if (id < 0) return false;
    for (let i = 0; i < this.size; i++) if (this.ids[i] === id) return true;
    return false;
  }

  push(id: number): void {
    if (this.size === this.ids.length) {
      const grown = new Int32Array(2 * this.size);
      grown.set(this.ids);
      this.ids = grown;
    }
    this.ids[this.size++] = id;
  }
}

/** Where ids are gathered: an `IdList` or an array. */
export interface IdSink {
  push(id: number): unknown;
}
