import { fetching, type Steps } from '../../common/steps.js';
import { fitsIn } from '../context/context.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import { settingOf } from '../ranking/setting.js';
import type { SpellingIndex } from '../spelling-index.js';
import type { Case, ProofreadingSettings } from './judgement.js';
import type { Sentences } from './sentences.js';
import { refitBesideSlips } from './slips-in-a-row.js';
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
    sentences: Sentences,
    suspects: Suspect[],
    junk: number,
  ): Steps<{ cases: Case[]; junk: number }> {
    if (suspects.length === 0) return { cases: [], junk: 0 };

    const analysed: [Suspect, WordAnalysis][] = [];
    let end = 0;
    for (const suspect of suspects) {
      const between = sentences.text.slice(end, suspect.start);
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
    return { cases: yield* this.#inSettings(index, sentences, analysed), junk };
  }

  *#inSettings(
    index: SpellingIndex,
    sentences: Sentences,
    analysed: [Suspect, WordAnalysis][],
  ): Steps<Case[]> {
    const neighbours = analysed.map(([{ place }]) => sentences.neighboursOf(place));
    const keysOf = ([{ key }, { rivals }]: [Suspect, WordAnalysis]): string[] => [key, ...rivals];
    const fits = yield* fitsIn(
      index,
      analysed.map((each, at) => ({
        readings: [{ ...neighbours[at], chance: 1 }],
        keys: keysOf(each),
      })),
    );
    const words = yield* fetching(() => index.words(sentences.keys));
    const cases = analysed.map(([suspect, { typed }], at): Case => {
      const setting = settingOf(this.#settings.isQuery ?? false, suspect.capitals, fits[at]);
      setting.unknownNeighbours = ([-1, 1] as const).filter(
        (step) =>
          sentences.neighbour(suspect.place, step) &&
          !words.has(sentences.keys[suspect.place + step]),
      ).length;
      return { suspect, typed: { ...typed, setting } };
    });
    yield* refitBesideSlips(index, sentences, cases, cases);
    return cases;
  }
}
