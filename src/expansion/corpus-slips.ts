import type { Corpus } from '../corpus/corpus.js';
import type { Scored } from '../repository/types.js';
import { findCandidates } from '../autocorrect/candidates/find-candidates.js';
import { NO_EVIDENCE } from '../autocorrect/evidence/word-evidence.js';
import { isSafe } from '../autocorrect/ranking/safeguards.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';

/*
 * Documents have typos too. A word that they hold is never replaced. But if `seperate` occurs five
 * times and `separate` nine thousand times, `separate` is suggested for it.
 */

/** The word must be this many times commoner than its slip. */
const FAR_COMMONER = 20;

/** And its slips must be able to explain this share of the uses. */
const LEAST_SHARE = 0.25;

/** Under this length, most words are one slip from some common one. */
const SHORTEST_SLIP = 4;

/** The word of the corpus that a rare one of its words may be a slip for. */
export function commonerWordFor(
  index: SpellingIndex,
  corpus: Corpus,
  key: string,
): Scored | undefined {
  const count = corpus.words.get(key)?.count ?? 0;
  if (count === 0 || key.length < SHORTEST_SLIP || /\P{L}/u.test(key)) return undefined;
  // No word is more than about a tenth of a text.
  if (count * FAR_COMMONER * 10 > Math.max(corpus.length, 10_000)) return undefined;
  const lexicon = index.lexiconNear([key]);
  const candidates = findCandidates(index, lexicon, key, { offensive: false });
  const typed = { key, lexicon, evidence: NO_EVIDENCE, candidates };
  let best: Scored | undefined;
  for (const candidate of candidates) {
    const uses = corpus.words.get(candidate.key)?.count ?? 0;
    // If every use went wrong in some way, this many would go wrong in this way.
    const slips = uses * Math.exp(-candidate.slip);
    const score = slips / (slips + count);
    const isLikely = uses >= FAR_COMMONER * count && score > (best?.score ?? LEAST_SHARE);
    if (isLikely && candidate.edits <= 2 && isSafe(candidate, typed))
      best = { term: candidate.term, score };
  }
  return best;
}
