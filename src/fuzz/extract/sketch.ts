import { countBits } from '../metrics/bits.js';
import { DROPPED, isSpace, type Cleaning } from '../scorers/cleaning.js';

/**
 * A few numbers about a cleaned string, from which its scores can be bounded without reading it.
 *
 * `banana` has a, b and n in `once`, a and n in `twice`, and a in `thrice`. `cabana` has a, b, c
 * and n in `once`, and a in the other two. The shared bits number 3 + 1 + 1, so `commonLetters` is
 * 5.
 */
export class Sketch {
  length = 0;
  /** Points that are not white space. */
  letters = 0;
  tokens = 0;
  /** Letters fall in 32 classes. A bit for each class that occurs at least once, twice and so on. */
  once = 0;
  twice = 0;
  thrice = 0;
  fourTimes = 0;
  /** Letters beyond the fourth of their class. */
  surplus = 0;
  /** A Bloom filter of the tokens, each of which sets a bit in both halves. */
  lowFilter = 0;
  highFilter = 0;
  mayRepeatToken = false;

  read(text: string, cleaning: Cleaning): this {
    const table = cleaning.table;
    let once = 0;
    let twice = 0;
    let thrice = 0;
    let fourTimes = 0;
    let letters = 0;
    let spaces = 0;
    let leadingSpaces = 0;
    let innerSpaces = 0;
    let tokenStart = 0;
    let hash = 0;
    this.tokens = this.lowFilter = this.highFilter = 0;
    this.mayRepeatToken = false;
    for (let at = 0; at < text.length; at++) {
      let point = table[text.charCodeAt(at)];
      if (point <= 0) {
        const original = text.codePointAt(at)!;
        if (original > 0xffff) at++;
        point = cleaning.clean(original);
        if (point === DROPPED) continue;
      }
      if (isSpace(point)) {
        if (letters > tokenStart) this.#addToken(hash);
        if (letters === 0) leadingSpaces++;
        spaces++;
        tokenStart = letters;
        hash = 0;
        continue;
      }
      const bit = 1 << point;
      fourTimes |= thrice & bit;
      thrice |= twice & bit;
      twice |= once & bit;
      once |= bit;
      hash = Math.imul(hash ^ point, 0x9e3779b1);
      innerSpaces = spaces - leadingSpaces;
      letters++;
    }
    if (letters > tokenStart) this.#addToken(hash);
    this.length = letters + (cleaning.trims ? innerSpaces : spaces);
    this.letters = letters;
    this.once = once;
    this.twice = twice;
    this.thrice = thrice;
    this.fourTimes = fourTimes;
    this.surplus = fourTimes === 0 ? 0 : letters - this.#countedIn(this);
    return this;
  }

  /** The length with single spaces between the tokens. */
  get joinedLength(): number {
    return this.letters + Math.max(0, this.tokens - 1);
  }

  /** No order of the two strings has more letters than this in common. */
  commonLetters(other: Sketch): number {
    return this.#countedIn(other) + Math.min(this.surplus, other.surplus);
  }

  mayShareToken(other: Sketch): boolean {
    return (this.lowFilter & other.lowFilter) !== 0 && (this.highFilter & other.highFilter) !== 0;
  }

  #countedIn(other: Sketch): number {
    const count = countBits(this.once & other.once) + countBits(this.twice & other.twice);
    const thrice = this.thrice & other.thrice;
    return thrice === 0
      ? count
      : count + countBits(thrice) + countBits(this.fourTimes & other.fourTimes);
  }

  #addToken(hash: number): void {
    const low = 1 << (hash >>> 27);
    const high = 1 << (hash >>> 22);
    if ((this.lowFilter & low) !== 0 && (this.highFilter & high) !== 0) this.mayRepeatToken = true;
    this.lowFilter |= low;
    this.highFilter |= high;
    this.tokens++;
  }
}
