// Each measure is the greatest of a few simple scores, called its paths here. A pair of strings
// reaches a threshold only if one path does, and each path has a cheap upper bound.
import * as measures from '../scorers/measures.js';
import { coverageScale, partialScale, TOKEN_SCALE, WINDOW_SCALE } from '../scorers/weights.js';

export type FormName = 'whole' | 'sorted' | 'distinct';

export interface ScorePath {
  /** All of both strings, the best window, or the token set score. */
  kind: 'ratio' | 'window' | 'set';
  form: FormName;
  /** What the score is multiplied by, given the lengths of the whole query and choice. */
  scale?: (query: number, choice: number) => number;
}

const path = (kind: ScorePath['kind'], form: FormName, scale?: ScorePath['scale']): ScorePath => ({
  kind,
  form,
  scale,
});

const ifAlike: ScorePath['scale'] = (a, b) => (partialScale(a, b) === 0 ? TOKEN_SCALE : 0);

const PATHS = new Map<measures.Measure, ScorePath[]>([
  [measures.plain, [path('ratio', 'whole')]],
  [measures.quick, [path('ratio', 'whole')]],
  [measures.partial, [path('window', 'whole')]],
  [measures.tokenSort, [path('ratio', 'sorted')]],
  [measures.partialTokenSort, [path('window', 'sorted')]],
  [measures.tokenSet, [path('set', 'distinct')]],
  [
    // Its partial token scores are left out: `pathsTo` only gives these for thresholds above them.
    measures.weighted,
    [
      path('ratio', 'whole'),
      path('ratio', 'sorted', ifAlike),
      path('set', 'distinct', ifAlike),
      path('window', 'whole', partialScale),
    ],
  ],
  [
    measures.balanced,
    [
      path('ratio', 'whole'),
      path('ratio', 'sorted', () => TOKEN_SCALE),
      path('set', 'distinct', (a, b) => TOKEN_SCALE * coverageScale(a, b)),
      path('window', 'whole', (a, b) => WINDOW_SCALE * coverageScale(a, b)),
    ],
  ],
]);

/**
 * The paths by which a measure can reach a threshold. It is undefined where one shared word is
 * enough, as it always is for `partialTokenSet`. Most items then match one of the first few
 * choices, and an index costs more than it saves.
 */
export function pathsTo(threshold: number, measure: measures.Measure): ScorePath[] | undefined {
  const isTooEasy = measure === measures.weighted && threshold <= 100 * TOKEN_SCALE * WINDOW_SCALE;
  return threshold <= 0 || isTooEasy ? undefined : PATHS.get(measure);
}
