import { fetching, mapInSteps, type Steps } from '../../common/steps.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { SpellingIndex } from '../spelling-index.js';
import { fitOf, pairsToWeigh } from './neighbour-pairs.js';
import type { Case, ProofreadingSettings } from './judgement.js';
import type { Suspect } from './suspects.js';
import { WordAnalyses, type WordAnalysis } from './word-analyses.js';

/**
 * The rest of a line is skipped as junk once its words without a plausible candidate outnumber its
 * other words by this many.
 */
export const JUNK_WORDS = 100;
export const LINE_END = /[\r\n]/;

/** Finds what the unknown words of one text may stand for. It changes nothing but its cache. */
export class UnknownWords {
  readonly #settings: ProofreadingSettings;
  readonly #analyses: WordAnalyses;

  constructor(settings: ProofreadingSettings) {
    this.#settings = settings;
    this.#analyses = settings.analyses ?? new WordAnalyses();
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

    const analysed: [Suspect, WordAnalysis][] = [];
    let end = 0;
    for (const suspect of suspects) {
      const between = text.slice(end, suspect.start);
      end = suspect.end;
      if (LINE_END.test(between)) junk = 0;
      if (junk >= JUNK_WORDS) continue;
      const analysis = yield* fetching(() =>
        this.#analyses.of(index, lexicon, suspect, this.#settings),
      );
      yield;
      const realWords = between.match(/\p{L}{3,}/gu)?.length ?? 0;
      junk = Math.max(0, junk + (analysis.isTraced ? -1 : 1) - realWords);
      analysed.push([suspect, analysis]);
    }
    return { cases: yield* this.#inSettings(index, analysed), junk };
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
