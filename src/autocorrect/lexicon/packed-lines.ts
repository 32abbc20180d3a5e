/**
 * Many short strings held as one, each ended by a newline, at four bytes of overhead apiece.
 *
 * `car`, `cart`, `cat` and `dog` are the text `car\ncart\ncat\ndog\n`, with the starts 0, 4, 9, 13
 * and 17.
 */
export class PackedLines {
  readonly text: string;
  readonly starts: Uint32Array;

  constructor(text: string, count: number) {
    const starts = new Uint32Array(count + 1);
    for (let line = 1, start = 0; line <= count; line++)
      starts[line] = start = text.indexOf('\n', start) + 1;
    this.text = text;
    this.starts = starts;
  }

  static pack(lines: string[]): string {
    return lines.length > 0 ? lines.join('\n') + '\n' : '';
  }

  at(line: number): string {
    return this.text.slice(this.starts[line], this.starts[line + 1] - 1);
  }

  lengthOf(line: number): number {
    return this.starts[line + 1] - this.starts[line] - 1;
  }

  /** In sorted lines, the first that is not below `wanted`. */
  lowerBound(wanted: string): number {
    const { text, starts } = this;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = starts[middle];
      // The newline sorts below every character of a key, so it ends the comparison by itself.
      let order = 0;
      for (let i = 0; order === 0 && i < wanted.length; i++) {
        order = text.charCodeAt(start + i) - wanted.charCodeAt(i);
      }
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** In sorted lines, the first that has a prefix and the first after it that does not. */
  rangeOf(prefix: string): [start: number, end: number] {
    return [this.lowerBound(prefix), this.lowerBound(prefix + '\uffff')];
  }

  equals(line: number, wanted: string): boolean {
    return this.lengthOf(line) === wanted.length && this.text.startsWith(wanted, this.starts[line]);
  }
}
