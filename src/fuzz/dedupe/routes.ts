// Each measure is the greatest of a few simple scores, so a pair must reach a threshold by one.
import * as measures from '../scorers/measures.js';
import { coverageScale, partialScale, TOKEN_SCALE, WINDOW_SCALE } from '../scorers/weights.js';

export type FormName = 'whole' | 'sorted' | 'distinct';

export interface Route {
  /** All of both strings, the best window, or the token set score. */
  kind: 'ratio' | 'window' | 'set';
  form: FormName;
  /** What the score is multiplied by, given the lengths of the whole query and choice. */
  scale?: (query: number, choice: number) => number;
}

const route = (kind: Route['kind'], form: FormName, scale?: Route['scale']): Route => ({
  kind,
  form,
  scale,
});

const ifAlike: Route['scale'] = (a, b) => (partialScale(a, b) === 0 ? TOKEN_SCALE : 0);

const ROUTES = new Map<measures.Measure, Route[]>([
  [measures.plain, [route('ratio', 'whole')]],
  [measures.quick, [route('ratio', 'whole')]],
  [measures.partial, [route('window', 'whole')]],
  [measures.tokenSort, [route('ratio', 'sorted')]],
  [measures.partialTokenSort, [route('window', 'sorted')]],
  [measures.tokenSet, [route('set', 'distinct')]],
  [
    // Its partial token scores are left out: `routesTo` only gives these for thresholds above them.
    measures.weighted,
    [
      route('ratio', 'whole'),
      route('ratio', 'sorted', ifAlike),
      route('set', 'distinct', ifAlike),
      route('window', 'whole', partialScale),
    ],
  ],
  [
    measures.balanced,
    [
      route('ratio', 'whole'),
      route('ratio', 'sorted', () => TOKEN_SCALE),
      route('set', 'distinct', (a, b) => TOKEN_SCALE * coverageScale(a, b)),
      route('window', 'whole', (a, b) => WINDOW_SCALE * coverageScale(a, b)),
    ],
  ],
]);

/**
 * None where one shared word is enough, as it always is for `partialTokenSet`. Most items then
 * match one of the first few choices, and an index costs more than it saves.
 */
export function routesTo(threshold: number, measure: measures.Measure): Route[] | undefined {
  const isTooEasy = measure === measures.weighted && threshold <= 100 * TOKEN_SCALE * WINDOW_SCALE;
  return threshold <= 0 || isTooEasy ? undefined : ROUTES.get(measure);
}
