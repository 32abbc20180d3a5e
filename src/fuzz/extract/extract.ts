import type { ChoiceOf, Choices, KeyOf } from './choices.js';
import type { Match } from './top-matches.js';
import { Extraction, type ExtractOptions } from './extraction.js';

/** A match among the choices of a list. */
export type MatchIn<List> = Match<ChoiceOf<List>, KeyOf<List>>;

const ALL = { cutoff: 0, limit: Infinity };
const TOP = { cutoff: -Infinity, limit: 5 };

/**
 * Finds the best matches in a list, best first. It gives five by default. Ties keep their order in
 * the list, except that `balancedRatio` puts an exact match first.
 *
 * @example
 * console.log(extract('new yrok', ['Newark', 'New York', 'York'], { limit: 2 }));
 * // → [ { choice: 'New York', score: 88, key: 1 }, { choice: 'Newark', score: 71, key: 0 } ]
 */
export function extract<List extends Choices>(
  query: string,
  choices: List,
  options?: ExtractOptions<ChoiceOf<List>>,
): MatchIn<List>[] {
  return new Extraction(query, choices, options, TOP).best() as MatchIn<List>[];
}

/**
 * Finds the best match in a list, or gives null if none reaches the cutoff. Of equal matches, it
 * gives the first.
 *
 * @example
 * console.log(extractOne('new yrok', ['Newark', 'New York', 'York']));
 * // → { choice: 'New York', score: 88, key: 1 }
 */
export function extractOne<List extends Choices>(
  query: string,
  choices: List,
  options?: Omit<ExtractOptions<ChoiceOf<List>>, 'limit'>,
): MatchIn<List> | null {
  const [best = null] = new Extraction(query, choices, options, ALL).best(1);
  return best as MatchIn<List> | null;
}

/**
 * Yields every match in the order of the list, and scores each only when it is asked for.
 *
 * @example
 * console.log([...extractAll('york', ['Newark', 'York'])].map(({ score }) => score));
 * // → [ 60, 100 ]
 */
export function extractAll<List extends Choices>(
  query: string,
  choices: List,
  options?: ExtractOptions<ChoiceOf<List>>,
): Generator<MatchIn<List>, void> {
  return new Extraction(query, choices, options, ALL).inOrder() as Generator<MatchIn<List>, void>;
}

/**
 * Gives every match in a list, best first.
 *
 * @example
 * console.log(extractAllSorted('york', ['Newark', 'York']).map(({ choice }) => choice));
 * // → [ 'York', 'Newark' ]
 */
export function extractAllSorted<List extends Choices>(
  query: string,
  choices: List,
  options?: ExtractOptions<ChoiceOf<List>>,
): MatchIn<List>[] {
  return new Extraction(query, choices, options, ALL).best() as MatchIn<List>[];
}
