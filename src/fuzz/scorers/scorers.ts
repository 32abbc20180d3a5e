import { checkFlag, checkOptions, checkString } from '../../common/arguments.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { FULL, FULL_ASCII, VERBATIM, type Cleaning } from './cleaning.js';
import * as measures from './measures.js';
import { asciiOnly, unicodeProcess, type Processor } from './processors.js';
import { Text } from './text.js';

/** Higher is more alike. */
export type Scorer = (query: string, choice: string) => number;

export interface ScorerOptions {
  /** Clean both strings first. True by default, except in `ratio` and `partialRatio`. */
  fullProcess?: boolean;
  /** Begin that cleaning with `asciiOnly`. True by default, except in the Unicode scorers. */
  forceAscii?: boolean;
}

/** Gives a whole number from 0 to 100. A missing string scores 0. */
export type BuiltInScorer = (
  a: string | null | undefined,
  b: string | null | undefined,
  options?: ScorerOptions,
) => number;

/** The parts of a built-in scorer, which let extraction clean a query once and skip rounding. */
export interface Recipe {
  measure: measures.Measure;
  cleaning: Cleaning;
  /** Cleaning that cannot be done a character at a time. */
  processor?: Processor;
}

const recipes = new Map<Scorer, Recipe>();
const first = new Text();
const second = new Text();

export function recipeOf(scorer: Scorer): Recipe | undefined {
  return recipes.get(scorer);
}

/** Halves go to the even neighbour, as in Python. */
export function roundScore(score: number): number {
  const rounded = Math.round(score);
  return rounded - score === 0.5 ? rounded - (rounded % 2) : rounded;
}

function withOptions(recipe: Recipe, options: ScorerOptions): Recipe {
  const { measure, cleaning, processor } = recipe;
  const { fullProcess, forceAscii } = checkOptions(options);
  const cleans = checkFlag('fullProcess', fullProcess ?? (cleaning !== VERBATIM || !!processor));
  const isAscii = checkFlag('forceAscii', forceAscii ?? (cleaning !== FULL && !processor));
  if (!cleans) return { measure, cleaning: VERBATIM };
  if (!processor) return { measure, cleaning: isAscii ? FULL_ASCII : FULL };
  return isAscii ? { ...recipe, processor: (text) => processor(asciiOnly(text)) } : recipe;
}

function read(side: Text, name: string, value: string, { cleaning, processor }: Recipe): Text {
  const text = processor ? processor(checkString(name, value)) : value;
  return side.read(checkString(name, text, MAX_TEXT_LENGTH), cleaning);
}

function scorerFrom(
  measure: measures.Measure,
  cleaning: Cleaning,
  processor?: Processor,
): BuiltInScorer {
  const standard = { measure, cleaning, processor };
  const scorer: BuiltInScorer = (a, b, options) => {
    const recipe = options === undefined ? standard : withOptions(standard, options);
    if (a === null || a === undefined || b === null || b === undefined) return 0;
    return roundScore(
      measure(
        read(first, 'The first string', a, recipe),
        read(second, 'The second string', b, recipe),
        0,
      ),
    );
  };
  recipes.set(scorer, standard);
  return scorer;
}

/** The share of both strings that their longest common subsequence covers. */
export const ratio = scorerFrom(measures.plain, VERBATIM);

/** The best `ratio` of the shorter string against a stretch of the longer. */
export const partialRatio = scorerFrom(measures.partial, VERBATIM);

/** `ratio` with the words sorted. */
export const tokenSortRatio = scorerFrom(measures.tokenSort, FULL_ASCII);

/** `partialRatio` with the words sorted. */
export const partialTokenSortRatio = scorerFrom(measures.partialTokenSort, FULL_ASCII);

/** Ignores order and repeats, and is 100 when one string has all the words of the other. */
export const tokenSetRatio = scorerFrom(measures.tokenSet, FULL_ASCII);

/** 100 when a word is shared, or else `partialRatio` of the sorted, distinct words. */
export const partialTokenSetRatio = scorerFrom(measures.partialTokenSet, FULL_ASCII);

/** `ratio` after cleaning, and 0 when nothing is left. */
export const quickRatio = scorerFrom(measures.quick, FULL_ASCII);

/** The best of the other scorers, weighted by how far the lengths differ. */
export const weightedRatio = scorerFrom(measures.weighted, FULL_ASCII);

/** `quickRatio` without `forceAscii`. */
export const quickRatioUnicode = scorerFrom(measures.quick, FULL);

/** `weightedRatio` without `forceAscii`. */
export const weightedRatioUnicode = scorerFrom(measures.weighted, FULL);

/**
 * The recommended scorer, of a query and then a choice. It cleans with `unicodeProcess`, and a tiny
 * choice cannot win by lying inside the query.
 */
export const balancedRatio = scorerFrom(measures.balanced, VERBATIM, unicodeProcess);
