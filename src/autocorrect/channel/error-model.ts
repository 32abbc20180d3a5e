import { Alphabet, SYMBOLS, WORD_EDGE } from './alphabet.js';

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

  constructor({ letters, edits, rules }: ErrorModelParts) {
    this.alphabet = new Alphabet(letters);
    this.edits = edits;
    this.rules = rules;
    for (let at = 0; at < rules.length; at += 2 + Math.max(0, rules[at + 1]))
      this.ruleGroups.set(rules[at], at + 1);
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
