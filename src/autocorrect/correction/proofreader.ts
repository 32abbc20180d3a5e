import { BoundedCache, distinct } from '../../collections.js';
import type { IndexAccess } from '../../indexes.js';
import { Pacer } from '../../pacer.js';
import type { Candidate } from '../candidates/candidate.js';
import { findCandidates } from '../candidates/find-candidates.js';
import { evidenceFor } from '../evidence/word-evidence.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Typed } from '../ranking/features.js';
import { rank, type Ranking } from '../ranking/rank.js';
import type { Setting } from '../ranking/setting.js';
import type { SpellingIndex } from '../spelling-index.js';
import { fitOf, pairsToWeigh } from './context.js';
import { TextHistory } from './history.js';
import type { Piece } from './pieces.js';
import { findSuspects, type Suspect } from './suspects.js';

export interface ReadingSettings {
  offensive: boolean;
  isQuery?: boolean;
}

/** An unknown word of a text, and what it is taken for. */
export interface Judgement {
  suspect: Suspect;
  typed: Typed;
  ranking: Ranking;
}

/** What does not depend on where a word stands. */
interface Analysis {
  typed: Typed;
  /** The candidates that neighbours could still lift to first place. */
  rivals: Candidate[];
  isTraced: boolean;
}

interface Case {
  suspect: Suspect;
  analysis: Analysis;
  setting: Setting;
}

/** Further down, or further behind the best, context was not seen to change the winner. */
const RIVALS = 8;
const LEAST_RIVAL_SHARE = 1e-3;

/** A line is junk once its untraceable words outnumber its other words by this many. */
const JUNK_WORDS = 100;
const REMEMBERED_WORDS = 10_000;
const LINE_END = /[\r\n]/;

/** Judges the unknown words of one text, piece by piece. */
export class Proofreader {
  readonly #access: IndexAccess<SpellingIndex>;
  readonly #settings: ReadingSettings;
  readonly #pacer = new Pacer();
  readonly #history = new TextHistory();
  #analyses = new BoundedCache<string, Analysis>(REMEMBERED_WORDS);
  #analysedIn?: SpellingIndex;
  #offset = 0;
  /** By how many the current line's untraceable words lead. */
  #junk = 0;

  constructor(access: IndexAccess<SpellingIndex>, settings: ReadingSettings) {
    this.#access = access;
    this.#settings = settings;
  }

  /** Offsets count from the start of the piece. */
  async read({ text, opaque }: Piece): Promise<Judgement[]> {
    const isSkipped = opaque || (this.#junk >= JUNK_WORDS && !LINE_END.test(text));
    const { cases, junk } = isSkipped
      ? { cases: [], junk: this.#junk }
      : await this.#access.read((index) => this.#casesIn(index, text));
    this.#junk = LINE_END.test(text[text.length - 1]) ? 0 : junk;
    this.#history.append(text);
    const judgements: Judgement[] = [];
    for (let first = 0, next = 0; first < cases.length; first = next) {
      const { end } = cases[first].suspect;
      const lineEnd = end + text.slice(end).search(/[\r\n]|$/);
      while (next < cases.length && cases[next].suspect.start < lineEnd) next++;
      await this.#judgeLine(cases.slice(first, next), this.#offset + lineEnd, judgements);
    }
    this.#offset += text.length;
    return judgements;
  }

  /** Each word is judged by itself first, and then again in the light of the others. */
  async #judgeLine(cases: Case[], end: number, judgements: Judgement[]): Promise<void> {
    const judge = ({ suspect, analysis, setting }: Case): Judgement => {
      const typed = { ...analysis.typed, setting };
      return { suspect, typed, ranking: rank(typed) };
    };
    for (const each of cases) this.#history.see(each.suspect.key, end, judge(each).ranking);
    for (const each of cases) {
      await this.#pacer.pause();
      const rivals = each.analysis.rivals.map(({ key }) => key);
      if (!each.setting.isQuery)
        each.setting.history = this.#history.around(each.suspect.key, end, rivals);
      judgements.push(judge(each));
    }
  }

  /** It may be run again, so it changes nothing but caches. */
  async #casesIn(index: SpellingIndex, text: string): Promise<{ cases: Case[]; junk: number }> {
    await this.#pacer.pause();
    const suspects = await findSuspects(index, text, this.#access.analyzer);
    if (suspects.length === 0) return { cases: [], junk: 0 };
    const lexicon = await index.lexiconNear(distinct(suspects.map(({ key }) => key)));
    if (this.#analysedIn !== index) this.#analyses = new BoundedCache(REMEMBERED_WORDS);
    this.#analysedIn = index;

    const analysed: [Suspect, Analysis][] = [];
    let junk = this.#junk;
    let end = 0;
    for (const suspect of suspects) {
      const between = text.slice(end, suspect.start);
      end = suspect.end;
      if (LINE_END.test(between)) junk = 0;
      if (junk >= JUNK_WORDS) continue;
      const analysis =
        this.#analyses.get(suspect.key) ?? (await this.#analyse(index, lexicon, suspect.key));
      const realWords = between.match(/\p{L}{3,}/gu)?.length ?? 0;
      junk = Math.max(0, junk + (analysis.isTraced ? -1 : 1) - realWords);
      analysed.push([suspect, analysis]);
    }
    return { cases: await this.#inSettings(index, analysed), junk };
  }

  async #analyse(index: SpellingIndex, lexicon: Lexicon, key: string): Promise<Analysis> {
    await this.#pacer.pause();
    const candidates = await findCandidates(index, lexicon, key, this.#settings);
    const typed = { key, lexicon, evidence: evidenceFor(lexicon, key), candidates };
    const { ranked, untraced } = rank(typed);
    const best = ranked[0]?.chance ?? 0;
    const rivals = ranked
      .filter(({ chance }, place) => place < RIVALS && chance >= best * LEAST_RIVAL_SHARE)
      .map(({ candidate }) => candidate);
    const analysis = { typed, rivals, isTraced: best > untraced };
    this.#analyses.set(key, analysis);
    return analysis;
  }

  async #inSettings(index: SpellingIndex, analysed: [Suspect, Analysis][]): Promise<Case[]> {
    const wanted = analysed.flatMap(([suspect, { rivals }]) =>
      rivals.flatMap((rival) => pairsToWeigh(suspect, rival)),
    );
    const pairs = (await index.pairFrequencies?.(wanted)) ?? new Map<string, number>();
    const words = await index.words(wanted.flat());
    return analysed.map(([suspect, analysis]) => {
      const neighbours = [suspect.before, suspect.after].filter((key) => key !== undefined);
      const setting: Setting = {
        isQuery: this.#settings.isQuery ?? false,
        capitals: suspect.capitals,
        unknownNeighbours: neighbours.filter((key) => !words.has(key)).length,
        fits: new Map(
          analysis.rivals.map((rival) => [rival.key, fitOf(suspect, rival, words, pairs)]),
        ),
      };
      return { suspect, analysis, setting };
    });
  }
}
