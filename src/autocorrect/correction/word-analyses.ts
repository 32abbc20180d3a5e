import { BoundedCache, detached } from '../../common/collections.js';
import type { Candidate } from '../candidates/candidate.js';
import { findCandidates } from '../candidates/find-candidates.js';
import { evidenceFor } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Typed } from '../ranking/hypothesis.js';
import { rank } from '../ranking/rank.js';
import type { SpellingIndex } from '../spelling-index.js';
import type { Suspect } from './suspects.js';

/** What is known of an unknown word apart from its context. */
export interface WordAnalysis {
  typed: Typed;
  /** The candidates that could come first once the neighbouring words are weighed. */
  rivals: Candidate[];
  isTraced: boolean;
}

/**
 * Context is weighed for this many candidates, if they have this share of the best one's chance. It
 * was not seen to make any other win.
 */
const RIVALS = 8;
const LEAST_RIVAL_SHARE = 1e-3;

const REMEMBERED_WORDS = 10_000;

/** Analyses unknown words for one set of options, and remembers them while the index is the same. */
export class WordAnalyses {
  #analyses?: BoundedCache<string, WordAnalysis>;
  #analysedIn?: SpellingIndex;

  of(
    index: SpellingIndex,
    lexicon: Lexicon,
    { key, term }: Suspect,
    { offensive, isQuery }: { offensive: boolean; isQuery?: boolean },
  ): WordAnalysis {
    if (!this.#analyses || this.#analysedIn !== index)
      this.#analyses = new BoundedCache(REMEMBERED_WORDS);
    this.#analysedIn = index;
    const remembered = this.#analyses.get(term);
    if (remembered) return remembered;

    const isLowerCase = !isQuery && term === term.toLowerCase();
    const candidates = findCandidates(index, lexicon, key, { offensive, isLowerCase });
    const typed = { key: detached(key), lexicon, evidence: evidenceFor(lexicon, key), candidates };
    const { ranked, untraced } = rank(typed);
    const best = ranked[0]?.chance ?? 0;
    const rivals = ranked
      .filter(({ chance }, place) => place < RIVALS && chance >= best * LEAST_RIVAL_SHARE)
      .map(({ candidate }) => candidate);
    const analysis = { typed, rivals, isTraced: best > untraced };
    this.#analyses.set(term, analysis);
    return analysis;
  }
}
