import type { WordToIndex } from '../autocorrect/lexicon/build-segments.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import { closed } from '../common/errors.js';
import type { IndexAccess } from '../repository/indexes.js';
import type { Analyzer } from '../text/analyzer.js';
import { compareSpellings } from '../text/casing.js';
import { tidy, type Fold } from '../text/fold.js';
import { PlainIndex, type PlainData } from './plain-index.js';

/**
 * Maps and callbacks carry no counts, so each word gets the frequency that a database gives to the
 * words of a short list.
 */
export const PLAIN_FREQUENCY = 1e-6;

export interface PlainAccess {
  senses: IndexAccess<PlainIndex>;
  spelling: IndexAccess<SpellingIndex>;
}

export function plainWords(terms: Iterable<string>, fold: Fold): WordToIndex[] {
  const words = new Map<string, WordToIndex>();
  for (const term of terms) {
    const key = fold(term);
    const spellings = tidy(term);
    if (key !== '' && compareSpellings(spellings, words.get(key)?.spellings ?? '') <= 0) {
      words.set(key, { key, spellings, frequency: PLAIN_FREQUENCY, offensive: false });
    }
  }
  return [...words.values()];
}

/** `open` gives the data for one job. */
export function plainAccess(
  analyzer: Analyzer,
  open: () => PlainData & SpellingIndex,
): PlainAccess {
  let isClosed = false;
  const accessTo = <Index>(
    indexOf: (data: PlainData & SpellingIndex) => Index,
  ): IndexAccess<Index> => ({
    analyzer,
    async read(job, held) {
      if (isClosed) throw closed();
      return job(indexOf(open()), held);
    },
    async close() {
      isClosed = true;
    },
  });
  return {
    senses: accessTo((data) => new PlainIndex(data, analyzer.fold)),
    spelling: accessTo((data) => data),
  };
}
