import { distinct } from '../../common/collections.js';
import { Pacer } from '../../common/pacer.js';
import type { IndexAccess } from '../../repository/indexes.js';
import type { Dialect } from '../../repository/types.js';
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
  readonly #access: IndexAccess<SpellingIndex>;
  readonly #settings: ProofreadingSettings;
  readonly #pacer: Pacer;
  readonly #history = new TextHistory();
  readonly #unknownWords: UnknownWords;
  #offset = 0;
  /**
   * By how many the current line's words without a plausible candidate outnumber its other words.
   */
  #junk = 0;

  constructor(
    access: IndexAccess<SpellingIndex>,
    settings: ProofreadingSettings,
    pacer = new Pacer(),
  ) {
    this.#pacer = pacer;
    this.#access = access;
    this.#settings = settings;
    this.#unknownWords = new UnknownWords(settings, this.#pacer);
  }

  /** Offsets count from the start of the piece. */
  async read({ text, opaque }: Piece): Promise<Judgement[]> {
    await this.#pacer.pause();
    const isSkipped = opaque || (this.#junk >= JUNK_WORDS && !LINE_END.test(text));
    const { cases, junk, spellings }: Findings = isSkipped
      ? { cases: [], junk: this.#junk }
      : await this.#access.read((index) => this.#find(index, text));
    this.#junk = LINE_END.test(text[text.length - 1]) ? 0 : junk;
    this.#history.append(text);
    const judgements: Judgement[] = [];
    for (let first = 0, next = 0; first < cases.length; first = next) {
      const { end } = cases[first].suspect;
      const lineEnd = end + text.slice(end).search(/[\r\n]|$/);
      while (next < cases.length && cases[next].suspect.start < lineEnd) next++;
      const line = cases.slice(first, next);
      judgements.push(...(await this.#judgeLine(line, this.#offset + lineEnd, spellings)));
    }
    this.#offset += text.length;
    return judgements;
  }

  /** It may be run again, so it changes nothing but caches. */
  async #find(index: SpellingIndex, text: string): Promise<Findings> {
    const { dialect, realWords = false, isQuery } = this.#settings;
    const pacer = this.#pacer;
    const wantsKnown = realWords || dialect !== undefined;
    const { unknown, known } = await findSuspects(
      index,
      text,
      this.#access.analyzer,
      wantsKnown,
      pacer,
    );
    if (unknown.length + known.length === 0) return { cases: [], junk: 0 };
    const lexicon = await index.lexiconNear(distinct(unknown.map(({ key }) => key)));
    const spellings = isQuery ? undefined : await index.dialectSpellings?.();

    await pacer.pause();

    // A word that one kind of case has taken is not offered to the later kinds.
    let cases = isQuery ? [] : joinCases(lexicon, text, unknown);
    await pacer.pause();
    const { cases: misspelt, junk } = await this.#unknownWords.casesIn(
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
      cases = inOrder(cases, await realWordCases(index, apartFrom(cases, known), pacer));
    return { cases, junk, spellings };
  }

  /** Each unknown word is judged by itself first, and then all words in the light of those. */
  async #judgeLine(cases: Case[], end: number, spellings?: DialectSpellings): Promise<Judgement[]> {
    const history = this.#history;
    for (const { suspect, typed, fixedChance } of cases) {
      if (!typed.known && !fixedChance) history.see(suspect.key, end, rank(typed));
      if (this.#pacer.isDue) await this.#pacer.pause();
    }
    const line = this.#settings.isQuery ? undefined : history.upTo(end);
    let dialect = this.#settings.dialect;
    const judgements: Judgement[] = [];
    for (const { suspect, typed, fixedChance } of cases) {
      await this.#pacer.pause();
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
