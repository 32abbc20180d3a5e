import type { Cleaning } from '../scorers/cleaning.js';
import { Text } from '../scorers/text.js';
import type { FormName, ScorePath } from './score-paths.js';
import { SharedTokens } from './shared-tokens.js';
import { bigrams, BLOCK, letters, FeatureCounter } from './feature-counter.js';

/** Bounds are eased by far more than rounding can move a score. */
const SLACK = 1e-6;
const NOTHING_SHARED = new Int32Array(BLOCK);

const text = new Text();

function pointsOf(form: FormName): Int32Array {
  const { values, length } = text[form].points;
  return values.slice(0, length);
}

/** One form of every choice, and of the current query. */
class Column {
  readonly choices: Int32Array[];
  readonly lengths: Int32Array;
  readonly letters: FeatureCounter;
  readonly bigrams: FeatureCounter;
  query: Int32Array = new Int32Array(0);

  constructor(choices: Int32Array[]) {
    this.choices = choices;
    this.lengths = Int32Array.from(choices, ({ length }) => length);
    this.letters = new FeatureCounter(choices, letters);
    this.bigrams = new FeatureCounter(choices, bigrams);
  }
}

/** Finds the first choice to reach a threshold, and scores only those that no bound rules out. */
export class MatchIndex {
  readonly #cleaning: Cleaning;
  readonly #least: number;
  readonly #columns = new Map<FormName, Column>();
  readonly #paths: { path: ScorePath; column: Column }[];
  readonly #wholeLengths: Int32Array;
  readonly #tokens: SharedTokens | undefined;

  constructor(choices: string[], paths: ScorePath[], cleaning: Cleaning, threshold: number) {
    this.#cleaning = cleaning;
    this.#least = threshold / 100 - SLACK;
    const forms = new Map(paths.map(({ form }) => [form, [] as Int32Array[]]));
    this.#wholeLengths = Int32Array.from(choices, (choice) => {
      text.read(choice, cleaning);
      for (const [form, points] of forms) points.push(pointsOf(form));
      return text.length;
    });
    for (const [form, points] of forms) this.#columns.set(form, new Column(points));
    this.#paths = paths.map((path) => ({ path, column: this.#columns.get(path.form)! }));
    const distinct = forms.get('distinct');
    this.#tokens = distinct && new SharedTokens(distinct);
  }

  /** The first place that `matches`, which is the exact test of the threshold, or -1. */
  find(query: string, matches: (place: number) => boolean): number {
    text.read(query, this.#cleaning);
    for (const [form, column] of this.#columns) column.query = pointsOf(form);
    this.#tokens?.use(this.#columns.get('distinct')!.query);
    const count = this.#wholeLengths.length;
    for (let start = 0; start < count; start += BLOCK) {
      this.#tokens?.read(start);
      const end = Math.min(count, start + BLOCK);
      let first = end;
      let refused = 0;
      for (const { path, column } of this.#paths) {
        let place = this.#next(path, column, start, start, first);
        for (; place < first; place = this.#next(path, column, start, place + 1, first)) {
          const bit = 1 << (place - start);
          if ((refused & bit) === 0 && matches(place)) first = place;
          refused |= bit;
        }
      }
      if (first < end) return first;
    }
    return -1;
  }

  /**
   * The first choice of a block, from `from` on, that may reach the threshold by a path, or else
   * `end`.
   */
  #next(path: ScorePath, column: Column, start: number, from: number, end: number): number {
    const { kind, form, scale } = path;
    const { query, lengths } = column;
    const isWindow = kind === 'window';
    const sharedLengths = kind === 'set' ? this.#tokens!.lengths : NOTHING_SHARED;
    let commonLetters: Int32Array | undefined;
    let commonBigrams: Int32Array | undefined;
    for (let place = from; place < end; place++) {
      const least = scale
        ? this.#least / scale(text.length, this.#wholeLengths[place])
        : this.#least;
      if (least > 1) continue;
      const shorter = Math.min(query.length, lengths[place]);
      const shared = sharedLengths[place - start];
      // The shared tokens alone, against the shorter string.
      if (shared > 0 && 2 * shared >= least * (shared + shorter)) return place;
      const needed = isWindow
        ? (least * shorter) / (2 - least)
        : (least * (query.length + lengths[place])) / 2;
      if (shorter < needed) continue;
      commonLetters ??= column.letters.count(query, start);
      if (commonLetters[place - start] < needed) continue;
      if (isWindow) {
        // Each point left out of a common subsequence breaks at most one of its bigrams.
        commonBigrams ??= column.bigrams.count(query, start);
        if (commonBigrams[place - start] + 1 + shorter < 2 * needed) continue;
      }
      // A token set score moves the shared tokens to the front, and gains at most their length.
      const choice = column.choices[place];
      if (text[form].pattern.sharesAtLeast(choice, Math.ceil(needed - shared))) return place;
    }
    return end;
  }
}
