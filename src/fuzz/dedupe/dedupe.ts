import {
  checkFlag,
  checkFunction,
  checkOptions,
  checkString,
  invalidArgument,
  isIterable,
} from '../../common/arguments.js';
import { groupBy } from '../../common/collections.js';
import { callUser, DictoSaurusError } from '../../common/errors.js';
import { compareWith } from '../extract/comparison.js';
import { Preprocessor } from '../extract/preprocessor.js';
import { checkCutoff } from '../extract/extraction.js';
import { Sketch } from '../extract/sketch.js';
import { MAX_DEDUPE_ITEMS, MAX_TEXT_LENGTH } from '../../common/limits.js';
import type { Processor } from '../scorers/processors.js';
import { partsOf, tokenSetRatio, type Scorer } from '../scorers/scorers.js';
import { MatchIndex } from './match-index.js';
import { numbersAndSigns } from './numbers-and-signs.js';
import { pathsTo } from './score-paths.js';

/** Options of `dedupe`. */
export interface DedupeOptions {
  /** The lowest score at which two items count as the same. The default is 70. */
  threshold?: number;
  /** The measure of how alike two items are. The default is `tokenSetRatio`. */
  scorer?: Scorer;
  /** Cleans each item before it is scored, as in `extract`. */
  processor?: Processor | null;
  /** Items that differ in a number or a sign never match: `Room 101` and `Room 102`, `C++` and `C#`. */
  keepNumbersAndSigns?: boolean;
  /** Called after each different item. */
  onProgress?: (progress: { done: number; total: number }) => void;
}

/** By length and then by value, both in code points. */
function longestFirst(items: Iterable<string>): string[] {
  return Array.from(items, (item) => ({ item, length: [...item].length }))
    .sort((a, b) => b.length - a.length || compareCodePoints(b.item, a.item))
    .map(({ item }) => item);
}

function compareCodePoints(a: string, b: string): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const difference = a.codePointAt(at)! - b.codePointAt(at)!;
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

/** Gives the function that finds an item's longest match in a group. */
function longestMatchIn(
  group: string[],
  scorer: Scorer,
  preprocessor: Preprocessor<string>,
  threshold: number,
): (item: string) => string {
  const { cleaning } = preprocessor;
  const candidates = longestFirst(group);
  const texts = candidates.map((candidate, at) => preprocessor.choice(candidate, at)!);
  const parts = partsOf(scorer);
  const paths = parts && pathsTo(threshold, parts.measure);
  const index = paths && new MatchIndex(texts, paths, cleaning, threshold);
  const sketches = parts && !index ? texts.map((text) => new Sketch().read(text, cleaning)) : [];
  return (item) => {
    const query = preprocessor.query(item);
    const comparison = compareWith(query, scorer, cleaning);
    const matches = (at: number): boolean =>
      comparison.score(texts[at], threshold, -Infinity, sketches[at]) >= threshold;
    const at = index ? index.find(query, matches) : texts.findIndex((_, place) => matches(place));
    return at < 0 ? item : candidates[at];
  };
}

/**
 * Removes near duplicates. It replaces each item by its longest match, and gives each replacement
 * once, in the order of the items. An item that matches nothing, not even itself, stays.
 *
 * @example
 * console.log(dedupe(['Ann Lee', 'Bo Park', 'Lee, Ann B.'])); // → [ 'Lee, Ann B.', 'Bo Park' ]
 */
export function dedupe(items: Iterable<string>, options?: DedupeOptions): string[] {
  if (!isIterable(items)) throw invalidArgument('items', 'a list of strings', items);
  const {
    threshold = 70,
    scorer = tokenSetRatio,
    processor,
    keepNumbersAndSigns,
    onProgress,
  } = checkOptions(options);
  checkCutoff('threshold', threshold);
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  const keyOf = checkFlag('keepNumbersAndSigns', keepNumbersAndSigns) ? numbersAndSigns : () => '';
  const preprocessor = new Preprocessor<string>(scorer, { processor });
  const all = Array.from(items, (item, at) => checkString(`Item ${at}`, item, MAX_TEXT_LENGTH));
  const distinct = new Set(all);
  if (distinct.size > MAX_DEDUPE_ITEMS) {
    throw new DictoSaurusError(
      'LIMIT_EXCEEDED',
      `There are ${distinct.size} different items, and the limit is ${MAX_DEDUPE_ITEMS}. Split them into groups that cannot match, such as by town.`,
    );
  }
  const replacements = new Map<string, string>();
  for (const group of groupBy(distinct, keyOf).values()) {
    const longestMatch = group.length > 1 && longestMatchIn(group, scorer, preprocessor, threshold);
    for (const item of group) {
      replacements.set(item, longestMatch ? longestMatch(item) : item);
      if (onProgress)
        callUser('onProgress', onProgress, { done: replacements.size, total: distinct.size });
    }
  }
  const kept = new Set(all.map((item) => replacements.get(item)!));
  return kept.size === all.length ? all : [...kept];
}
