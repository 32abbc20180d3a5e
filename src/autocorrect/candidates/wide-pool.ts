import { compareText } from '../../common/collections.js';
import { indexGrams } from '../../text/k-grams.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { type Segment } from '../lexicon/segment.js';
import { collectIds } from '../lexicon/signature-table.js';
import { probesFor, skeletonOf, soundSignatures } from '../lexicon/signatures.js';
import type { Candidate } from './candidate.js';

/** How many words each segment gives for their grams, besides all that share a signature. */
const WORDS_BY_OVERLAP = 200;

/** Unlike `collectByOverlap`, it reads every list, and rarity only breaks ties. */
function byOverlap(segment: Segment, grams: ReadonlySet<string>, hidden: number): number[] {
  const shared = new Uint16Array(segment.size);
  const ids: number[] = [];
  for (const gram of grams) {
    for (const id of segment.postingsOf(gram))
      if (shared[id]++ === 0 && (segment.flags[id] & hidden) === 0) ids.push(id);
  }
  const overlapOf = (id: number): number => shared[id] / (grams.size + segment.keys.lengthOf(id));
  // Numbers sort far faster than ids with a comparator, so they set a bar first.
  const cutoff = Float64Array.from(ids.map(overlapOf)).sort().at(-WORDS_BY_OVERLAP) ?? 0;
  return ids
    .filter((id) => overlapOf(id) >= cutoff)
    .sort((a, b) => overlapOf(b) - overlapOf(a) || segment.costs[a] - segment.costs[b])
    .slice(0, WORDS_BY_OVERLAP);
}

/** Some hundreds of words that look or sound like a key, commonest first. They may repeat. */
export function widePool(
  lexicon: Lexicon,
  key: string,
  hidden: number,
): Pick<Candidate, 'key' | 'term'>[] {
  const grams = new Set(indexGrams(key, lexicon.k));
  const skeleton = skeletonOf(key);
  const sounds = soundSignatures(skeleton, lexicon.language);
  return lexicon.segments
    .flatMap((segment) => {
      const ids = byOverlap(segment, grams, hidden);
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
