import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { type Fold, tidy } from '../../text/fold.js';

/** UTF-16 units in a definition or an example. */
export const MAX_DEFINITION_LENGTH = 20_000;

/** No composed letter stands for more units than this. */
const MOST_COMPOSED = 4;

/**
 * Leaves alone a text that is sure to stay over `limit`. Unicode normalisation takes quadratic
 * time on a run of accents, so nothing from a file is tidied or folded without this.
 */
export function bounded(normalise: Fold, limit = MAX_TERM_LENGTH): Fold {
  const most = limit * MOST_COMPOSED;
  return (text) =>
    text.length > most && text.replace(/\s+/g, '').length > most ? text : normalise(text);
}

export const tidyTerm = bounded(tidy);
export const tidyText = bounded(tidy, MAX_DEFINITION_LENGTH);
