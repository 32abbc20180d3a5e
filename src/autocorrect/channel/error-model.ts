import { Alphabet, FRAGMENTS, SYMBOLS, WORD_EDGE } from './alphabet.js';

/** An edit's cost is its negative natural log probability, in hundredths. */
export const EDIT_SCALE = 100;

/** What any edit costs before anything is learnt. */
export const PLAIN_EDIT = 700;
const IMPOSSIBLE = 1 << 20;

/**
 * A rule is one integer: the intended fragment in the high bits, and the cost in these low ones.
 */
export const COST_BITS = 12;
export const COST_MASK = (1 << COST_BITS) - 1;

export interface ErrorModelParts {
  letters: readonly number[];
  /** The cost of typing one symbol for another, at `intended * SYMBOLS + typed`. */
  edits: Int32Array;
  /** For each typed fragment: the fragment, how many rules lead to it, and those rules. */
  rules: Int32Array;
}

/** The edits of Damerau's distance. A word's edges are never edited. */
export function plainEdits(): Int32Array {
  const edits = new Int32Array(SYMBOLS * SYMBOLS).fill(PLAIN_EDIT);
  for (let symbol = 0; symbol < SYMBOLS; symbol++) {
    edits[WORD_EDGE * SYMBOLS + symbol] = edits[symbol * SYMBOLS + WORD_EDGE] = IMPOSSIBLE;
  }
  return edits;
}

/** How likely people are to type one run of letters for another (Brill and Moore 2000). */
export class ErrorModel {
  static readonly untrained = new ErrorModel({
    letters: [],
    edits: plainEdits(),
    rules: new Int32Array(),
  });

  readonly alphabet: Alphabet;
  readonly edits: Int32Array;
  readonly rules: Int32Array;
  /** Where in `rules` each typed fragment has its count. */
  readonly ruleGroups = new Map<number, number>();
  /**
   * The fragments that rules replace, numbered from 1. There are few, so a table by these numbers
   * stays in the processor's cache, where one by fragment would not.
   */
  readonly numberOfFragment: Uint32Array;
  readonly fragmentCount: number = 0;
  /** For each rule, at its place in `rules`, the number of its intended fragment. */
  readonly intendedNumbers: Uint32Array;

  constructor({ letters, edits, rules }: ErrorModelParts) {
    this.alphabet = new Alphabet(letters);
    this.edits = edits;
    this.rules = rules;
    this.numberOfFragment = new Uint32Array(FRAGMENTS);
    this.intendedNumbers = new Uint32Array(rules.length);
    for (let at = 0, end = 0; at < rules.length; at = end) {
      this.ruleGroups.set(rules[at], at + 1);
      end = Math.min(rules.length, at + 2 + Math.max(0, rules[at + 1]));
      for (at += 2; at < end; at++)
        this.intendedNumbers[at] = this.numberOfFragment[rules[at] >> COST_BITS] ||= ++this
          .fragmentCount;
    }
  }

  /** Undefined if the numbers are too few to be a model. */
  static unpack(packed: Int32Array): ErrorModel | undefined {
    const editsAt = 1 + packed[0];
    const rulesAt = editsAt + SYMBOLS * SYMBOLS;
    if (!(editsAt > 0 && rulesAt <= packed.length)) return undefined;
    return new ErrorModel({
      letters: [...packed.subarray(1, editsAt)],
      edits: packed.subarray(editsAt, rulesAt),
      rules: packed.subarray(rulesAt),
    });
  }

  pack(): Int32Array {
    const { letters } = this.alphabet;
    return Int32Array.from([letters.length, ...letters, ...this.edits, ...this.rules]);
  }
}
