import { checkString } from '../../common/arguments.js';
import { MAX_TEXT_LENGTH } from '../../common/limits.js';

/** A string, read by code point, or whole numbers from 0 up that stand for tokens. */
export type Sequence = string | ArrayLike<number>;

/** A reusable buffer of code points. */
export class Points {
  values = new Int32Array(64);
  length = 0;

  /** Makes room, and forgets what was held. */
  reserve(capacity: number): Int32Array {
    if (capacity > this.values.length) this.values = new Int32Array(2 * capacity);
    return this.values;
  }

  read(name: string, sequence: Sequence): this {
    if (typeof sequence === 'object' && sequence !== null) {
      this.reserve(sequence.length).set(sequence);
      this.length = sequence.length;
      return this;
    }
    const values = this.reserve(checkString(name, sequence, MAX_TEXT_LENGTH).length);
    let length = 0;
    for (let at = 0; at < sequence.length; at++) {
      const point = sequence.codePointAt(at)!;
      if (point > 0xffff) at++;
      values[length++] = point;
    }
    this.length = length;
    return this;
  }
}
