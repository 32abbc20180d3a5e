import { distinct } from '../../common/collections.js';
import { fetching, type Steps } from '../../common/steps.js';
import type { Job } from '../../repository/access.js';
import type { Dialect } from '../../repository/types.js';
import type { Analyzer } from '../../text/analyzer.js';
import { rank } from '../ranking/rank.js';
import { realWordCases } from '../real-words/real-word-cases.js';
import type { DialectSpellings, SpellingIndex } from '../spelling-index.js';
import { dialectCases, dialectOfText, inDialect } from './dialect.js';
import { TextHistory } from './history.js';
import { joinCases } from './joins.js';
import type { Case, Judgement, ProofreadingSettings } from './judgement.js';
import type { Piece } from './pieces.js';
import { findSuspects, type Suspect } from './suspects.js';
import { JUNK_WORDS, LINE_END, UnknownWords } from './unknown-words.js';

/** Runs a job on the index. A whole text sees one state of it, and each piece of a stream the latest. */
export type ReadIndex = <Result>(job: Job<SpellingIndex, Result>) => Steps<Result>;

interface Findings {
  /** In the order of the text. */
  cases: Case[];
  junk: number;
  spellings?: DialectSpellings;
}

function inOrder(some: Case[], others: Case[]): Case[] {
  return some.concat(others).sort((a, b) => a.suspect.start - b.suspect.start);
}

/** The suspects that no case overlaps. Both are in the order of the text. */
function apartFrom(cases: Case[], suspects: Suspect[]): Suspect[] {
  let next = 0;
  return suspects.filter(({ start, end }) => {
    while (next < cases.length && cases[next].suspect.end <= start) next++;
    return next === cases.length || cases[next].suspect.start >= end;
  });
}

/** Judges the words of one text, piece by piece. */
export class Proofreader {
  readonly #readIndex: ReadIndex;
  readonly #analyzer: Analyzer;
  readonly #settings: ProofreadingSettings;
  readonly #history = new TextHistory();
  readonly #unknownWords: UnknownWords;
  #offset = 0;
  /**
   * By how many the current line's words without a plausible candidate outnumber its other words.
   */
  #junk = 0;

  constructor(readIndex: ReadIndex, analyzer: Analyzer, settings: ProofreadingSettings) {
    this.#readIndex = readIndex;
    this.#analyzer = analyzer;
    this.#settings = settings;
    this.#unknownWords = new UnknownWords(settings);
  }

  /** Offsets count from the start of the piece. */
  *read({ text, opaque }: Piece): Steps<Judgement[]> {
    yield;
    const isSkipped = opaque || (this.#junk >= JUNK_WORDS && !LINE_END.test(text));
    const { cases, junk, spellings }: Findings = isSkipped
      ? { cases: [], junk: this.#junk }
      : yield* this.#readIndex((index) => this.#find(index, text));
    this.#junk = LINE_END.test(text[text.length - 1]) ? 0 : junk;
    this.#history.append(text);
    const judgements: Judgement[] = [];
    for (let first = 0, next = 0; first < cases.length; first = next) {
      const { end } = cases[first].suspect;
      const lineEnd = end + text.slice(end).search(/[\r\n]|$/);
      while (next < cases.length && cases[next].suspect.start < lineEnd) next++;
      const line = cases.slice(first, next);
      judgements.push(...(yield* this.#judgeLine(line, this.#offset + lineEnd, spellings)));
    }
    this.#offset += text.length;
    return judgements;
  }

  /** It may be run again, so it changes nothing but caches. */
  *#find(index: SpellingIndex, text: string): Steps<Findings> {
    const { dialect, realWords = false, isQuery } = this.#settings;
    const wantsKnown = realWords || dialect !== undefined;
    const { unknown, known } = yield* findSuspects(index, text, this.#analyzer, wantsKnown);
    if (unknown.length + known.length === 0) return { cases: [], junk: 0 };
    const lexicon = yield* fetching(() =>
      index.lexiconNear(distinct(unknown.map(({ key }) => key))),
    );
    const spellings = isQuery
      ? undefined
      : index.dialectSpellings && (yield* index.dialectSpellings());

    // A word that one kind of case has taken is not offered to the later kinds.
    let cases = isQuery ? [] : joinCases(lexicon, text, unknown);
    yield;
    const { cases: misspelt, junk } = yield* this.#unknownWords.casesIn(
      index,
      lexicon,
      text,
      apartFrom(cases, unknown),
      this.#junk,
    );
    cases = inOrder(cases, misspelt);
    if (dialect)
      cases = inOrder(cases, dialectCases(lexicon, apartFrom(cases, known), dialect, spellings));
    if (realWords)
      cases = inOrder(cases, yield* realWordCases(index, apartFrom(cases, known), spellings));
    return { cases, junk, spellings };
  }

  /** Each unknown word is judged by itself first, and then all words in the light of those. */
  *#judgeLine(cases: Case[], end: number, spellings?: DialectSpellings): Steps<Judgement[]> {
    const history = this.#history;
    const { isQuery } = this.#settings;
    for (const { suspect, typed, fixedChance } of isQuery ? [] : cases) {
      if (!typed.known && !fixedChance) history.see(suspect.key, end, rank(typed));
      yield;
    }
    const line = isQuery ? undefined : history.upTo(end);
    let dialect = this.#settings.dialect;
    const judgements: Judgement[] = [];
    for (const { suspect, typed, fixedChance } of cases) {
      yield;
      const { setting, known, key } = typed;
      setting.line = line;
      if (line && !known && !fixedChance)
        setting.history = history.around(key, end, [...setting.fits.keys()]);
      let ranking = fixedChance
        ? {
            ranked: [{ candidate: typed.candidates[0], chance: fixedChance }],
            asTyped: 1 - fixedChance,
            untraced: 0,
          }
        : rank(typed);
      if (
        spellings &&
        !fixedChance &&
        !known &&
        ranking.ranked.some(({ candidate }) => spellings.has(candidate.key))
      ) {
        const own = (): Dialect | undefined =>
          (dialect ??= dialectOfText(history.windowTo(end), spellings));
        ranking = inDialect(ranking, spellings, own);
      }
      judgements.push({ suspect, typed, fixedChance, ranking });
    }
    return judgements;
  }
}
