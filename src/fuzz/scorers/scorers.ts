import { checkFlag, checkOptions, checkString } from '../../common/arguments.js';
import { MAX_TEXT_LENGTH } from '../../common/limits.js';
import { FULL, FULL_ASCII, VERBATIM, type Cleaning } from './cleaning.js';
import * as measures from './measures.js';
import { asciiOnly, unicodeProcess, type Processor } from './processors.js';
import { Text } from './text.js';

/** Scores how alike a query and a choice are. Higher is more alike. */
export type Scorer = (query: string, choice: string) => number;

/** Options of the built-in scorers. */
export interface ScorerOptions {
  /** Clean both strings first. True by default, except in `ratio` and `partialRatio`. */
  fullProcess?: boolean;
  /** Begin that cleaning with `asciiOnly`. True by default, except in the Unicode scorers. */
  forceAscii?: boolean;
}

/** A scorer that gives a whole number from 0 to 100. A missing string scores 0. */
export type BuiltInScorer = (
  a: string | null | undefined,
  b: string | null | undefined,
  options?: ScorerOptions,
) => number;

/** The parts of a built-in scorer, which let extraction clean a query once and skip rounding. */
export interface ScorerParts {
  measure: measures.Measure;
  cleaning: Cleaning;
  /** Cleaning that cannot be done a character at a time. */
  processor?: Processor;
}

const partsByScorer = new Map<Scorer, ScorerParts>();
const first = new Text();
const second = new Text();

export function partsOf(scorer: Scorer): ScorerParts | undefined {
  return partsByScorer.get(scorer);
}

/** Halves go to the even neighbour, as in Python. */
export function roundHalfToEven(score: number): number {
  const rounded = Math.round(score);
  return rounded - score === 0.5 ? rounded - (rounded % 2) : rounded;
}

function withOptions(parts: ScorerParts, options: ScorerOptions): ScorerParts {
  const { measure, cleaning, processor } = parts;
  const { fullProcess, forceAscii } = checkOptions(options);
  const cleans = checkFlag('fullProcess', fullProcess ?? (cleaning !== VERBATIM || !!processor));
  const isAscii = checkFlag('forceAscii', forceAscii ?? (cleaning !== FULL && !processor));
  if (!cleans) return { measure, cleaning: VERBATIM };
  if (!processor) return { measure, cleaning: isAscii ? FULL_ASCII : FULL };
  return isAscii ? { ...parts, processor: (text) => processor(asciiOnly(text)) } : parts;
}

function read(side: Text, name: string, value: string, { cleaning, processor }: ScorerParts): Text {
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
    const parts = options === undefined ? standard : withOptions(standard, options);
    if (a === null || a === undefined || b === null || b === undefined) return 0;
    return roundHalfToEven(
      measure(
        read(first, 'The first string', a, parts),
        read(second, 'The second string', b, parts),
        0,
      ),
    );
  };
  partsByScorer.set(scorer, standard);
  return scorer;
}

/**
 * Scores the share of both strings that their longest common subsequence covers.
 *
 * @example
 * console.log(ratio('this is a test', 'this is a test!')); // → 97
 */
export const ratio = scorerFrom(measures.plain, VERBATIM);

/**
 * Gives the best `ratio` of the shorter string against a part of the longer.
 *
 * @example
 * console.log(partialRatio('york', 'new york city')); // → 100
 */
export const partialRatio = scorerFrom(measures.partial, VERBATIM);

/**
 * Gives the `ratio` of the strings with their words sorted.
 *
 * @example
 * console.log(tokenSortRatio('Lee, Ann', 'ann lee')); // → 100
 */
export const tokenSortRatio = scorerFrom(measures.tokenSort, FULL_ASCII);

/**
 * Gives the `partialRatio` of the strings with their words sorted.
 *
 * @example
 * console.log(partialTokenSortRatio('Lee, Ann', 'ann lee smith')); // → 100
 */
export const partialTokenSortRatio = scorerFrom(measures.partialTokenSort, FULL_ASCII);

/**
 * Compares the strings' words, ignoring order and repeats. It gives 100 when one string has all the
 * words of the other.
 *
 * @example
 * console.log(tokenSetRatio('red sofa', 'sofa, large and red')); // → 100
 */
export const tokenSetRatio = scorerFrom(measures.tokenSet, FULL_ASCII);

/**
 * Gives 100 when the strings share a word, and otherwise the `partialRatio` of their sorted,
 * distinct words.
 *
 * @example
 * console.log(partialTokenSetRatio('red sofa', 'red wine')); // → 100
 */
export const partialTokenSetRatio = scorerFrom(measures.partialTokenSet, FULL_ASCII);

/**
 * Gives the `ratio` of the cleaned strings, or 0 if cleaning leaves nothing.
 *
 * @example
 * console.log(quickRatio('New York!', 'new york')); // → 100
 */
export const quickRatio = scorerFrom(measures.quick, FULL_ASCII);

/**
 * Gives the best score of the other scorers, each weighted by how far the lengths differ.
 *
 * @example
 * console.log(weightedRatio('york', 'New York City')); // → 90
 */
export const weightedRatio = scorerFrom(measures.weighted, FULL_ASCII);

/**
 * Scores as `quickRatio` does, but keeps accented letters.
 *
 * @example
 * console.log(quickRatioUnicode('café', 'caf'), quickRatio('café', 'caf')); // → 86 100
 */
export const quickRatioUnicode = scorerFrom(measures.quick, FULL);

/**
 * Scores as `weightedRatio` does, but keeps accented letters.
 *
 * @example
 * console.log(weightedRatioUnicode('café', 'caf'), weightedRatio('café', 'caf')); // → 86 100
 */
export const weightedRatioUnicode = scorerFrom(measures.weighted, FULL);

/**
 * Scores a query against a choice, in that order, and is the recommended scorer. It cleans with
 * `unicodeProcess`, and a tiny choice cannot win by lying inside the query.
 *
 * @example
 * console.log(balancedRatio('gardne', 'garden'), balancedRatio('gardne', 'n')); // → 83 29
 */
export const balancedRatio = scorerFrom(measures.balanced, VERBATIM, unicodeProcess);
