import { Pattern } from '../metrics/pattern.js';
import { Points } from '../metrics/points.js';
import { DROPPED, SPACE, type Cleaning } from './cleaning.js';
import { SortedTokens } from './sorted-tokens.js';

/** One arrangement of a text, whose pattern is made on first use. */
export class TextForm {
  readonly points = new Points();
  #pattern: Pattern | undefined;
  #isPatternCurrent = false;

  get pattern(): Pattern {
    this.#pattern ??= new Pattern();
    if (!this.#isPatternCurrent) this.#pattern.use(this.points);
    this.#isPatternCurrent = true;
    return this.#pattern;
  }

  clear(capacity: number): Points {
    this.#isPatternCurrent = false;
    this.points.reserve(capacity);
    this.points.length = 0;
    return this.points;
  }

  commonLength({ points }: TextForm): number {
    return this.pattern.commonLength(points.values, 0, points.length);
  }
}

/** One side of a comparison. Its buffers are reused, and each form is made when first asked for. */
export class Text {
  readonly whole = new TextForm();
  readonly #tokens = new SortedTokens();
  readonly #sorted = new TextForm();
  readonly #distinct = new TextForm();
  #hasTokens = false;
  #hasSorted = false;
  #hasDistinct = false;

  read(text: string, cleaning: Cleaning): this {
    const { table, trims } = cleaning;
    const points = this.whole.clear(text.length);
    const values = points.values;
    let length = 0;
    for (let at = 0; at < text.length; at++) {
      let point = table[text.charCodeAt(at)];
      if (point <= 0) {
        const original = text.codePointAt(at)!;
        if (original > 0xffff) at++;
        point = cleaning.clean(original);
        if (point === DROPPED) continue;
      }
      if (length > 0 || point !== SPACE || !trims) values[length++] = point;
    }
    while (trims && length > 0 && values[length - 1] === SPACE) length--;
    points.length = length;
    this.#hasTokens = this.#hasSorted = this.#hasDistinct = false;
    return this;
  }

  get length(): number {
    return this.whole.points.length;
  }

  get tokens(): SortedTokens {
    if (!this.#hasTokens) this.#tokens.split(this.whole.points);
    this.#hasTokens = true;
    return this.#tokens;
  }

  /** The tokens in order, with single spaces. */
  get sorted(): TextForm {
    if (this.#hasSorted) return this.#sorted;
    const { tokens } = this;
    const points = this.#sorted.clear(this.length);
    for (let at = 0; at < tokens.count; at++) tokens.append(at, points);
    this.#hasSorted = true;
    return this.#sorted;
  }

  /** As `sorted`, with each token once. */
  get distinct(): TextForm {
    const { tokens } = this;
    if (!tokens.hasRepeats) return this.sorted;
    if (this.#hasDistinct) return this.#distinct;
    const points = this.#distinct.clear(this.length);
    for (let at = 0; at < tokens.count; at = tokens.after(at)) tokens.append(at, points);
    this.#hasDistinct = true;
    return this.#distinct;
  }
}
