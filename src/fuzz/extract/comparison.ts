import { invalidArgument } from '../../common/arguments.js';
import type { Cleaning } from '../scorers/cleaning.js';
import { plain, quick, type Measure } from '../scorers/measures.js';
import { partsOf, roundHalfToEven, type Scorer } from '../scorers/scorers.js';
import { Text } from '../scorers/text.js';
import { CEILINGS, type Ceiling } from './ceilings.js';
import { directRatio, MAX_DIRECT_LENGTH, UNDECIDED } from './direct-ratio.js';
import { Sketch } from './sketch.js';

/** One query, ready to meet many choices. */
export interface Comparison {
  /** Unrounded. Exact if it reaches `cutoff` and exceeds `toBeat`, and otherwise never too high. */
  score(choice: string, cutoff: number, toBeat: number, sketch?: Sketch): number;
  /** The score as it is reported. */
  round(score: number): number;
}

const queryText = new Text();
const choiceText = new Text();
const choiceSketch = new Sketch();
/**
 * The sketch of the query that `queryText` holds. Another search may overwrite it during a getter,
 * or while `extractAll` is paused.
 */
let holder: Sketch | undefined;

class BuiltInComparison implements Comparison {
  readonly round = roundHalfToEven;
  readonly #query: string;
  readonly #measure: Measure;
  readonly #ceiling: Ceiling;
  readonly #cleaning: Cleaning;
  readonly #sketch: Sketch;
  readonly #isDirect: boolean;

  constructor(query: string, measure: Measure, cleaning: Cleaning) {
    this.#query = query;
    this.#measure = measure;
    this.#ceiling = CEILINGS.get(measure)!;
    this.#cleaning = cleaning;
    this.#sketch = new Sketch().read(query, cleaning);
    const { length } = this.#sketch;
    this.#isDirect =
      (measure === plain || measure === quick) && length > 0 && length <= MAX_DIRECT_LENGTH;
  }

  score(choice: string, cutoff: number, toBeat: number, sketch?: Sketch): number {
    const floor = cutoff > toBeat ? cutoff : toBeat;
    if (floor > 0 && (sketch || !this.#isDirect)) {
      const other = sketch ?? choiceSketch.read(choice, this.#cleaning);
      const ceiling = this.#ceiling(this.#sketch, other, this.#sketch.commonLetters(other));
      if (ceiling < cutoff || ceiling <= toBeat) return 0;
    }
    if (holder !== this.#sketch) {
      queryText.read(this.#query, this.#cleaning);
      holder = this.#sketch;
    }
    if (this.#isDirect) {
      const score = directRatio(queryText.whole.pattern, choice, this.#cleaning, floor);
      if (score !== UNDECIDED) return score;
    }
    return this.#measure(queryText, choiceText.read(choice, this.#cleaning), floor);
  }
}

export function compareWith(query: string, scorer: Scorer, cleaning: Cleaning): Comparison {
  const parts = partsOf(scorer);
  if (parts) return new BuiltInComparison(query, parts.measure, cleaning);
  return {
    score(choice) {
      const score = scorer(query, choice);
      if (typeof score === 'number' && !Number.isNaN(score)) return score;
      throw invalidArgument("The scorer's result", 'a number', score);
    },
    round: (score) => score,
  };
}
