import { distinct } from '../../common/collections.js';
import { fetching, type Steps } from '../../common/steps.js';
import type { Job } from '../../repository/access.js';
import type { Dialect } from '../../repository/types.js';
import type { Analyzer } from '../../text/analyzer.js';
import { profileOf } from '../../text/languages/index.js';
import type { Candidate } from '../candidates/candidate.js';
import { rank } from '../ranking/rank.js';
import { realWordCases } from '../real-words/real-word-cases.js';
import { ruleCases } from '../real-words/rule-cases.js';
import type { DialectSpellings, SpellingIndex } from '../spelling-index.js';
import { dialectCases, dialectOfText, inDialect } from './dialect.js';
import { TextHistory } from './history.js';
import { joinCases } from './joins.js';
import type { Case, Judgement, ProofreadingSettings } from './judgement.js';
import type { Piece } from './pieces.js';
import { Sentences } from './sentences.js';
import { unknownSuspects } from './suspects.js';
import { JUNK_WORDS, LINE_END, UnknownWords } from './unknown-words.js';

/** Runs a job on the index. A whole text sees one state of it, and each piece of a stream the latest. */
export type ReadIndex = <Result>(job: Job<SpellingIndex, Result>) => Steps<Result>;

/** The text is searched for this many of a word's candidates. */
const SOUGHT_RIVALS = 3;

interface Findings {
  /** In the order of the text. */
  cases: Case[];
  junk: number;
  spellings?: DialectSpellings;
}

/** The cases, and those others that overlap none of them. All are in the order of the text. */
function withOthers(cases: Case[], others: Case[]): Case[] {
  if (others.length === 0) return cases;
  let next = 0;
  const apart = others.filter(({ suspect: { start, end } }) => {
    while (next < cases.length && cases[next].suspect.end <= start) next++;
    return next === cases.length || cases[next].suspect.start >= end;
  });
  return cases.concat(apart).sort((a, b) => a.suspect.start - b.suspect.start);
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
    const { dialect, realWords = false, isQuery = false } = this.#settings;
    const { contractions, endings } = profileOf(this.#analyzer.language);
    const sentences = new Sentences(text, this.#analyzer.fold, isQuery);
    const unknown = yield* unknownSuspects(index, sentences, this.#analyzer, dialect);
    const doubtsAll =
      realWords || (isQuery && index.trigrams !== undefined && sentences.keys.length > 1);
    const doubted = sentences.placesWhere(
      (key) => doubtsAll || (!isQuery && contractions.has(key)),
    );
    const hasEnding = sentences.keys.some((key) => key.length > 1 && endings.has(key));
    if (unknown.length + doubted.length === 0 && !hasEnding && !dialect)
      return { cases: [], junk: 0 };
    const lexicon = yield* fetching(() =>
      index.lexiconNear(
        distinct([
          ...unknown.map(({ key }) => key),
          ...doubted.map((place) => sentences.keys[place]),
        ]),
      ),
    );
    const spellings = isQuery
      ? undefined
      : index.dialectSpellings && (yield* index.dialectSpellings());

    const { cases: misspelt, junk } = yield* this.#unknownWords.casesIn(
      index,
      lexicon,
      sentences,
      unknown,
      this.#junk,
    );
    // A word that one kind of case has taken is not offered to the later kinds.
    let cases = yield* joinCases(index, lexicon, sentences, misspelt);
    const add = (others: Case[]): void => void (cases = withOthers(cases, others));
    add(misspelt);
    if (dialect) add(dialectCases(lexicon, sentences, dialect, spellings));
    if (realWords) add(ruleCases(lexicon, index.trigrams?.(), sentences));
    // The other dialect's spelling is no correction.
    const isRival = (key: string, rival: Candidate): boolean =>
      doubtsAll
        ? spellings?.get(key)?.other !== rival.key && spellings?.get(rival.key)?.other !== key
        : rival.key === contractions.get(key) && rival.rarity < lexicon.rarityOf(lexicon.get(key)!);
    add(yield* realWordCases(index, lexicon, sentences, doubted, misspelt, isRival));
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
      if (line && !fixedChance) setting.repeats = history.repeatsOf(key, end);
      if (line && !known && !fixedChance)
        setting.history = history.around(
          key,
          end,
          setting.repeats!,
          [...setting.fits.keys()]
            .slice(1, 1 + SOUGHT_RIVALS)
            .filter((rival) => !typed.lexicon.profile.stopWords.includes(rival)),
        );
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
