import { MAX_TERM_LENGTH } from '../../common/limits.js';
import {
  bareLetterOf,
  MAX_FRAGMENT,
  NOTHING,
  SYMBOL_BITS,
  SYMBOLS,
  WORD_EDGE,
  type Alphabet,
} from './alphabet.js';
import { COST_BITS, COST_MASK, EDIT_SCALE, ErrorModel, PLAIN_EDIT } from './error-model.js';

/** A wrong or missing accent. */
const ACCENT_EDIT = 150;

/** A missing apostrophe or hyphen. */
const PUNCTUATION_EDIT = 300;
const APOSTROPHE = 0x27;
const HYPHEN = 0x2d;

/** Matching characters kept on each side of where two words differ: all that a rule can see. */
const CONTEXT = MAX_FRAGMENT - 1;

const MAX_SYMBOLS = MAX_TERM_LENGTH + 2;
const FIELDS = 2;
const START_SHIFT = COST_BITS;
const END_SHIFT = START_SHIFT + 9;

/** A word between its edges, in arrays that are used again for the next. */
class Letters {
  readonly points = new Int32Array(MAX_SYMBOLS);
  readonly bare = new Int32Array(MAX_SYMBOLS);
  readonly symbols = new Uint8Array(MAX_SYMBOLS);
  length = 0;

  read(text: string, start: number, end: number, alphabet: Alphabet): void {
    const { points, bare, symbols } = this;
    let length = 1;
    for (let i = start; i < end && length <= MAX_TERM_LENGTH; i++, length++) {
      const point = text.codePointAt(i)!;
      if (point > 0xffff) i++;
      points[length] = point;
      bare[length] = bareLetterOf(point);
      symbols[length] = alphabet.symbolOf(point);
    }
    points[length] = bare[length] = 0;
    symbols[0] = symbols[length] = WORD_EDGE;
    this.length = length + 1;
  }
}

/**
 * The noisy channel: gives the cost of typing one word when each of many others was meant. It is an
 * edit distance in which each edit costs the negative log of its probability, and in which a rule
 * may replace up to three symbols at once, word edges included.
 *
 * `use` finds the rules that could have produced some part of the typed word, and indexes them by
 * their intended side. `costOf` then tries only the rules that fit a candidate.
 *
 * For `fone`, an untrained model charges 7 for each edit: 7 for `bone`, and 14 for `phone`. The
 * English model has learnt that `f` is typed for `ph`, so `phone` costs about 2 and `bone` about 8.
 */
export class Channel {
  #model = ErrorModel.untrained;
  readonly #typed = new Letters();
  readonly #intended = new Letters();
  /** For each intended fragment, by its number, where its list starts in `#matches`. */
  #heads = new Int32Array();
  /** Linked lists: the next match, and in one number a rule's cost, start and end in the typed word. */
  #matches = new Int32Array(4096 * FIELDS);
  #used = FIELDS;
  readonly #table = new Int32Array((MAX_SYMBOLS + 1) ** 2);

  use(model: ErrorModel, typed: string): void {
    if (this.#heads.length <= model.fragmentCount)
      this.#heads = new Int32Array(model.fragmentCount + 1);
    else this.#heads.fill(0);
    this.#used = FIELDS;
    this.#model = model;
    this.#typed.read(typed, 0, typed.length, model.alphabet);
    const { symbols, length } = this.#typed;
    for (let start = 0; start < length; start++) {
      for (
        let end = start + 1, fragment = NOTHING;
        end <= Math.min(length, start + MAX_FRAGMENT);
        end++
      ) {
        fragment = (fragment << SYMBOL_BITS) | symbols[end - 1];
        const group = model.ruleGroups.get(fragment);
        if (group !== undefined) this.#file(group, start, end);
      }
    }
  }

  /** The negative log probability of the typed word, when this part of `text` was meant. */
  costOf(text: string, start: number, end: number): number {
    const typed = this.#typed;
    const intended = this.#intended;
    intended.read(text, start, end, this.#model.alphabet);
    const shorter = Math.min(typed.length, intended.length);
    let head = 1;
    while (head < shorter && typed.points[head] === intended.points[head]) head++;
    let tail = 0;
    while (
      head + tail < shorter &&
      typed.points[typed.length - 1 - tail] === intended.points[intended.length - 1 - tail]
    )
      tail++;
    const skipped = Math.max(0, tail - CONTEXT);
    return (
      this.#cheapestEdits(
        Math.max(0, head - CONTEXT),
        typed.length - skipped,
        intended.length - skipped,
      ) / EDIT_SCALE
    );
  }

  #file(group: number, start: number, end: number): void {
    const { rules, intendedNumbers } = this.#model;
    const count = rules[group];
    if (this.#used + count * FIELDS > this.#matches.length) {
      const grown = new Int32Array(2 * (this.#used + count * FIELDS));
      grown.set(this.#matches);
      this.#matches = grown;
    }
    const heads = this.#heads;
    const matches = this.#matches;
    const span = (start << START_SHIFT) | (end << END_SHIFT);
    let at = this.#used;
    for (let i = group + 1; i <= group + count; i++, at += FIELDS) {
      const intended = intendedNumbers[i];
      matches[at] = heads[intended];
      matches[at + 1] = (rules[i] & COST_MASK) | span;
      heads[intended] = at;
    }
    this.#used = at;
  }

  /** Edit distance with weights, a row for each intended symbol, from `first` on in both words. */
  #cheapestEdits(first: number, typedEnd: number, intendedEnd: number): number {
    const { edits, numberOfFragment } = this.#model;
    const { points, bare, symbols } = this.#typed;
    const intended = this.#intended;
    const table = this.#table;
    const heads = this.#heads;
    const matches = this.#matches;
    const width = typedEnd + 1;

    table[first] = 0;
    for (let t = first; t < typedEnd; t++) table[t + 1] = table[t] + edits[symbols[t]];
    let row = 0;
    for (let i = first, fragment = NOTHING, previous = -1; i < intendedEnd; i++) {
      const above = row;
      row += width;
      const point = intended.points[i];
      const letter = intended.bare[i];
      const costs = intended.symbols[i] * SYMBOLS;
      const deletion = point === APOSTROPHE || point === HYPHEN ? PUNCTUATION_EDIT : edits[costs];
      for (let t = first; t <= typedEnd; t++) table[row + t] = table[above + t] + deletion;

      fragment = (fragment << SYMBOL_BITS) | intended.symbols[i];
      for (let size = 1; size <= MAX_FRAGMENT && size <= i - first + 1; size++) {
        const from = row - size * width;
        for (
          let at = heads[numberOfFragment[fragment & ((1 << (size * SYMBOL_BITS)) - 1)]];
          at !== 0;
          at = matches[at]
        ) {
          const start = (matches[at + 1] >> START_SHIFT) & 0x1ff;
          const end = matches[at + 1] >> END_SHIFT;
          if (start < first) break;
          if (end > typedEnd) continue;
          const cost = table[from + start] + (matches[at + 1] & COST_MASK);
          if (cost < table[row + end]) table[row + end] = cost;
        }
      }

      for (let t = first, left = table[row + first]; t < typedEnd; t++) {
        let best = table[above + t];
        if (bare[t] !== letter) best += edits[costs + symbols[t]];
        else if (points[t] !== point) best += ACCENT_EDIT;
        if (points[t] === previous && t > first && points[t - 1] === point) {
          best = Math.min(best, table[above - width + t - 1] + PLAIN_EDIT);
        }
        left = table[row + t + 1] = Math.min(best, table[row + t + 1], left + edits[symbols[t]]);
      }
      previous = point;
    }
    return table[row + typedEnd];
  }
}
