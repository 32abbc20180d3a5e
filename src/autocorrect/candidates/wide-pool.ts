import { compareText, distinct } from '../../common/collections.js';
import { indexGrams } from '../../text/k-grams.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { collectIds } from '../lexicon/signature-table.js';
import { probesFor, skeletonOf, soundSignatures } from '../lexicon/signatures.js';
import type { Candidate } from './candidate.js';
import { bestByOverlap } from './gram-overlap.js';

/** How many words each segment gives for their grams, besides all that share a signature. */
const WORDS_BY_OVERLAP = 200;

/** Some hundreds of words that look or sound like a key, commonest first. They may repeat. */
export function widePool(
  lexicon: Lexicon,
  key: string,
  hidden: number,
): Pick<Candidate, 'key' | 'term'>[] {
  const grams = distinct(indexGrams(key, lexicon.k));
  const skeleton = skeletonOf(key);
  const sounds = soundSignatures(skeleton, lexicon.language);
  return lexicon.segments
    .flatMap((segment) => {
      const ids = bestByOverlap(segment, grams, hidden, WORDS_BY_OVERLAP);
      for (const signature of [...probesFor(skeleton, segment.tier), ...sounds])
        collectIds(segment.signatures, signature, ids);
      return ids
        .filter((id) => (segment.flags[id] & hidden) === 0)
        .map((id) => {
          const other = segment.keys.at(id);
          const cost = segment.costs[id];
          return { key: other, term: segment.plainSpellingOf(id, other), cost };
        });
    })
    .sort((a, b) => a.cost - b.cost || compareText(a.key, b.key));
}
