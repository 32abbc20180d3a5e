import { collectIds } from '../lexicon/signature-table.js';
import { skeletonOf, wholeSignature } from '../lexicon/signatures.js';
import type { Candidate } from './candidate.js';
import type { CandidateSearch } from './candidate-search.js';

/** The words that a key spells but for accents, hyphens and spaces: `x-ray`, `naïve`, `ice cream`. */
export function withSameLetters(search: CandidateSearch): Candidate[] {
  const { lexicon, key, skeleton, hidden } = search;
  const signature = wholeSignature(skeleton);
  const candidates: Candidate[] = [];
  for (const segment of lexicon.segments) {
    const ids: number[] = [];
    collectIds(segment.signatures, signature, ids);
    for (const id of ids) {
      const other = segment.keys.at(id);
      if (other !== key && (segment.flags[id] & hidden) === 0 && skeletonOf(other) === skeleton)
        candidates.push(search.candidateAt(segment, id, 'sameLetters'));
    }
  }
  return candidates;
}
