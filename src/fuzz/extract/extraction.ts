import { checkLimit, checkOptions, invalidArgument } from '../../common/arguments.js';
import { balancedRatio, weightedRatio, type Scorer } from '../scorers/scorers.js';
import { checkChoices, entriesOf, PreparedChoices, type PreparedView } from './choices.js';
import { compareWith, type Comparison } from './comparison.js';
import { TopMatches, type Match } from './top-matches.js';
import { Preprocessor, type ChoiceOptions } from './preprocessor.js';
import type { Sketch } from './sketch.js';

/** Options of `extract` and its relatives. */
export interface ExtractOptions<Choice = string> extends ChoiceOptions<Choice> {
  /** The measure of how alike the query and a choice are. The default is `weightedRatio`. */
  scorer?: Scorer;
  /** Leave out matches that score less than this. It is compared with the score before rounding. */
  cutoff?: number;
  /** The most matches to give. `null` or `Infinity` gives all. */
  limit?: number | null;
}

export function checkCutoff(name: string, value: unknown): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw invalidArgument(name, 'a number', value);
}

/** Enough to break a tie, and too little to pass another score or to show after rounding. */
const TIE_BREAK = 1e-11;

/** 2 for the same text, 1 if only case differs, and otherwise 0. */
function exactness(query: string, choice: string): number {
  const [a, b] = [query, choice].map((text) => text.trim().normalize());
  return Number(a === b) + Number(a.toLowerCase() === b.toLowerCase());
}

/** One query over one list, with its arguments checked. */
export class Extraction {
  readonly #choices: object;
  readonly #preprocessor: Preprocessor<unknown>;
  readonly #comparison: Comparison;
  readonly #view: PreparedView | undefined;
  readonly #cutoff: number;
  readonly #limit: number;
  readonly #query: string;
  /** The processed query, if exact matches go first. TheFuzz's scorers keep the list's order. */
  readonly #favoured: string | undefined;

  constructor(
    query: string,
    choices: unknown,
    given: ExtractOptions<never> | undefined,
    defaults: { cutoff: number; limit: number },
  ) {
    const options = checkOptions(given) as ExtractOptions<unknown>;
    const { scorer = weightedRatio, cutoff, limit } = options;
    this.#cutoff = checkCutoff('cutoff', cutoff ?? defaults.cutoff);
    this.#limit = limit === 0 ? 0 : checkLimit(limit === null ? Infinity : limit, defaults.limit);
    const isPrepared = choices instanceof PreparedChoices;
    this.#choices = isPrepared ? choices : checkChoices(choices);
    this.#view = isPrepared ? choices.viewFor(scorer, options) : undefined;
    this.#preprocessor = this.#view?.preprocessor ?? new Preprocessor(scorer, options);
    const processed = this.#preprocessor.query(query);
    this.#query = query;
    this.#favoured = scorer === balancedRatio ? processed : undefined;
    this.#comparison = compareWith(processed, scorer, this.#preprocessor.cleaning);
  }

  best(limit = this.#limit): Match<unknown, unknown>[] {
    const top = new TopMatches(limit);
    const choices = this.#choices;
    if (choices instanceof PreparedChoices) this.#scanPrepared(choices, top);
    else if (Array.isArray(choices)) this.#scanArray(choices, top);
    else for (const [key, choice] of this.#entries()) this.#offer(choice, key, top);
    const matches = top.best();
    for (const match of matches) match.score = this.#comparison.round(match.score);
    return matches;
  }

  *inOrder(): Generator<Match<unknown, unknown>, void> {
    let wanted = this.#limit;
    if (wanted === 0) return;
    let at = -1;
    for (const [key, choice] of this.#entries()) {
      at++;
      const text = this.#view ? this.#view.texts[at] : this.#preprocessor.choice(choice, key);
      if (text === undefined) continue;
      const score = this.#comparison.score(text, this.#cutoff, -Infinity, this.#view?.sketches[at]);
      if (score < this.#cutoff) continue;
      yield { choice, score: this.#comparison.round(score), key };
      if (--wanted === 0) return;
    }
  }

  #entries(): Iterable<[unknown, unknown]> {
    const list = this.#choices;
    if (list instanceof PreparedChoices)
      return list.choices.map((choice, at) => [list.keys[at], choice]);
    return entriesOf(list);
  }

  #offer(choice: unknown, key: unknown, top: TopMatches): void {
    const text = this.#preprocessor.choice(choice, key);
    if (text === undefined) return;
    const score = this.#rank(choice, text, top.toBeat);
    if (score > top.toBeat) top.add(choice, score, key);
  }

  /** The score to sort by, which is -Infinity below the cutoff. */
  #rank(choice: unknown, text: string, toBeat: number, sketch?: Sketch): number {
    const isFavoured = text === this.#favoured;
    const score = this.#comparison.score(
      text,
      this.#cutoff,
      isFavoured ? -Infinity : toBeat,
      sketch,
    );
    if (score < this.#cutoff) return -Infinity;
    return isFavoured
      ? score + TIE_BREAK * exactness(this.#query, this.#preprocessor.original(choice))
      : score;
  }

  #scanArray(choices: unknown[], top: TopMatches): void {
    for (let at = 0; at < choices.length; at++) this.#offer(choices[at], at, top);
  }

  #scanPrepared({ choices, keys }: PreparedChoices<unknown, unknown>, top: TopMatches): void {
    const { texts, sketches } = this.#view!;
    for (let at = 0; at < texts.length; at++) {
      const text = texts[at];
      if (text === undefined) continue;
      const score = this.#rank(choices[at], text, top.toBeat, sketches[at]);
      if (score > top.toBeat) top.add(choices[at], score, keys[at]);
    }
  }
}
