import type { ChoiceOf, Choices, KeyOf } from './choices.js';
import type { Match } from './leaders.js';
import { Search, type ExtractOptions } from './search.js';

type MatchIn<List> = Match<ChoiceOf<List>, KeyOf<List>>;

const ALL = { cutoff: 0, limit: Infinity };
const TOP = { cutoff: -Infinity, limit: 5 };

/**
 * The best matches, five by default, best first. Ties keep their order in the list, except that
 * `balancedRatio` puts an exact match first.
 */
export function extract<List extends Choices>(
  query: string,
  choices: List,
  options?: ExtractOptions<ChoiceOf<List>>,
): MatchIn<List>[] {
  return new Search(query, choices, options, TOP).best() as MatchIn<List>[];
}

/** The first of the best matches, or null if none reaches the cutoff. */
export function extractOne<List extends Choices>(
  query: string,
  choices: List,
  options?: Omit<ExtractOptions<ChoiceOf<List>>, 'limit'>,
): MatchIn<List> | null {
  const [best = null] = new Search(query, choices, options, ALL).best(1);
  return best as MatchIn<List> | null;
}

/** Every match in the order of the list, each scored only when it is asked for. */
export function extractAll<List extends Choices>(
  query: string,
  choices: List,
  options?: ExtractOptions<ChoiceOf<List>>,
): Generator<MatchIn<List>, void> {
  return new Search(query, choices, options, ALL).inOrder() as Generator<MatchIn<List>, void>;
}

/** Every match, best first. */
export function extractAllSorted<List extends Choices>(
  query: string,
  choices: List,
  options?: ExtractOptions<ChoiceOf<List>>,
): MatchIn<List>[] {
  return new Search(query, choices, options, ALL).best() as MatchIn<List>[];
}
