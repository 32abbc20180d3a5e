import { BoundedCache } from '../../common/collections.js';
import { fetching, mapInSteps, type Steps } from '../../common/steps.js';
import type { Candidate } from '../candidates/candidate.js';
import { findCandidates } from '../candidates/find-candidates.js';
import { evidenceFor } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Typed } from '../ranking/hypothesis.js';
import { rank } from '../ranking/rank.js';
import type { SpellingIndex } from '../spelling-index.js';
import { fitOf, pairsToWeigh } from './neighbour-pairs.js';
import type { Case, ProofreadingSettings } from './judgement.js';
import type { Suspect } from './suspects.js';

/** What is known of an unknown word apart from its context. It is cached for the whole text. */
interface WordAnalysis {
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

/**
 * The rest of a line is skipped as junk once its words without a plausible candidate outnumber its
 * other words by this many.
 */
export const JUNK_WORDS = 100;
export const LINE_END = /[\r\n]/;

const REMEMBERED_WORDS = 10_000;

/** Finds what the unknown words of one text may stand for. It changes nothing but its cache. */
export class UnknownWords {
  readonly #settings: ProofreadingSettings;
  #analyses = new BoundedCache<string, WordAnalysis>(REMEMBERED_WORDS);
  #analysedIn?: SpellingIndex;

  constructor(settings: ProofreadingSettings) {
    this.#settings = settings;
  }

  /**
   * `junk` is the count that `JUNK_WORDS` limits. It is taken as it was before the text, and given
   * back as it is after.
   */
  *casesIn(
    index: SpellingIndex,
    lexicon: Lexicon,
    text: string,
    suspects: Suspect[],
    junk: number,
  ): Steps<{ cases: Case[]; junk: number }> {
    if (suspects.length === 0) return { cases: [], junk: 0 };
    if (this.#analysedIn !== index) this.#analyses = new BoundedCache(REMEMBERED_WORDS);
    this.#analysedIn = index;

    const analysed: [Suspect, WordAnalysis][] = [];
    let end = 0;
    for (const suspect of suspects) {
      const between = text.slice(end, suspect.start);
      end = suspect.end;
      if (LINE_END.test(between)) junk = 0;
      if (junk >= JUNK_WORDS) continue;
      const analysis =
        this.#analyses.get(suspect.term) ??
        (yield* fetching(() => this.#analyse(index, lexicon, suspect)));
      yield;
      const realWords = between.match(/\p{L}{3,}/gu)?.length ?? 0;
      junk = Math.max(0, junk + (analysis.isTraced ? -1 : 1) - realWords);
      analysed.push([suspect, analysis]);
    }
    return { cases: yield* this.#inSettings(index, analysed), junk };
  }

  #analyse(index: SpellingIndex, lexicon: Lexicon, { key, term }: Suspect): WordAnalysis {
    const { offensive, isQuery } = this.#settings;
    const isLowerCase = !isQuery && term === term.toLowerCase();
    const candidates = findCandidates(index, lexicon, key, { offensive, isLowerCase });
    const typed = { key, lexicon, evidence: evidenceFor(lexicon, key), candidates };
    const { ranked, untraced } = rank(typed);
    const best = ranked[0]?.chance ?? 0;
    const rivals = ranked
      .filter(({ chance }, place) => place < RIVALS && chance >= best * LEAST_RIVAL_SHARE)
      .map(({ candidate }) => candidate);
    const analysis = { typed, rivals, isTraced: best > untraced };
    this.#analyses.set(term, analysis);
    return analysis;
  }

  *#inSettings(index: SpellingIndex, analysed: [Suspect, WordAnalysis][]): Steps<Case[]> {
    const wanted = (yield* mapInSteps(analysed, ([suspect, { rivals }]) =>
      rivals.flatMap((rival) => pairsToWeigh(suspect, rival)),
    )).flat();
    const pairs = yield* index.pairFrequencies(wanted);
    const words = yield* fetching(() => index.words(wanted.flat()));
    return yield* mapInSteps(analysed, ([suspect, { typed, rivals }]) => {
      const neighbours = [suspect.before, suspect.after].filter((key) => key !== undefined);
      const setting = {
        isQuery: this.#settings.isQuery ?? false,
        capitals: suspect.capitals,
        unknownNeighbours: neighbours.filter((key) => !words.has(key)).length,
        fits: new Map(rivals.map((rival) => [rival.key, fitOf(suspect, rival, words, pairs)])),
      };
      return { suspect, typed: { ...typed, setting } };
    });
  }
}
