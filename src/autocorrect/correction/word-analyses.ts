import { BoundedCache, detached } from '../../common/collections.js';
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
  /** The keys of the candidates that could come first once the neighbouring words are weighed. */
  rivals: string[];
  isTraced: boolean;
}

/**
 * The chance that a candidate needs by itself to be weighed in its context, and to be looked up among
 * the listed misspellings. Set by judgement, for speed.
 */
const LEAST_CHANCE = { rival: 2e-4, listed: 0.02 };
const RIVALS = 8;

const REMEMBERED_WORDS = 10_000;

/** Analyses unknown words for one set of options, and remembers them while the index is the same. */
export class WordAnalyses {
  #analyses?: BoundedCache<string, WordAnalysis>;
  #analysedIn?: SpellingIndex;

  of(
    index: SpellingIndex,
    lexicon: Lexicon,
    { key, term, capitals }: Suspect,
    { offensive, isQuery }: { offensive: boolean; isQuery?: boolean },
  ): WordAnalysis {
    if (!this.#analyses || this.#analysedIn !== index)
      this.#analyses = new BoundedCache(REMEMBERED_WORDS);
    this.#analysedIn = index;
    const name = capitals === 'name' ? `${term} as a name` : term;
    const remembered = this.#analyses.get(name);
    if (remembered) return remembered;

    const isLowerCase = !isQuery && term === term.toLowerCase();
    const evidence = evidenceFor(lexicon, key);
    // A name or a word in use is never replaced by a distant one.
    const isNearOnly = evidence.usage !== undefined || capitals === 'name';
    const candidates = findCandidates(index, lexicon, key, { offensive, isLowerCase, isNearOnly });
    const typed = { key: detached(key), lexicon, evidence, candidates };
    const { ranked, untraced } = rank(typed);
    const best = ranked[0]?.chance ?? 0;
    const keysFrom = (least: number, most: number): string[] =>
      ranked
        .filter(({ chance }, place) => place < most && chance >= least)
        .map(({ candidate }) => candidate.key);
    const rivals = keysFrom(LEAST_CHANCE.rival, RIVALS);
    // The list gives `your` for `youre` too, but no letter of `you're` is missing.
    const contraction = lexicon.profile.contractions.get(key);
    const listedFor = contraction
      ? [contraction]
      : (index.misspellingsOf?.(keysFrom(LEAST_CHANCE.listed, RIVALS)) ?? [])
          .filter((misspelling) => misspelling.key === key)
          .map(({ intended }) => intended);
    const analysis = { typed: { ...typed, listedFor }, rivals, isTraced: best > untraced };
    this.#analyses.set(name, analysis);
    return analysis;
  }
}
