import { casingOf } from '../../text/casing.js';
import type { Fold } from '../../text/fold.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { tokenize, type Token } from '../../text/tokens.js';
import type { Neighbours } from '../context/context.js';
import { SENTENCE_END, SENTENCE_START } from '../context/trigram-model.js';
import type { Capitals } from '../ranking/setting.js';

/** Longer than any word, or any phrase that is typed without its spaces. */
export const LONGEST_WORD = 64;

const LONGEST_ACRONYM = 5;

/** In characters. Text is seldom wrapped narrower than this. */
const SHORT_LINE = 40;

/** How many words on each side are used to tell a foreign passage: about a sentence. */
const FOREIGN_REACH = 8;

const SENTENCE_BREAK = /[.!?…:\r\n"“‘([]/;
/** The trigram model was counted without punctuation, so it reads across these. */
const WITHIN_SENTENCE = /^(?:[-\u2010\u2011]|[,"”’'*_]* [ ,"“‘'*_]*|\u00a0)$/;
const ENDS_SENTENCE = /^ ?[.!?;](?:["”’')\s]|$)/;
const STARTS_SENTENCE = /[.!?\r\n]/;
const SAME_LINE = /^[^\r\n]*$/;
export const HYPHEN = /^[-\u2010\u2011]$/;
export const SPACES = /^[ \t\u00a0]+$/;

/** The words of one piece of text, and what stands between them. */
export class Sentences {
  readonly tokens: Token[];
  readonly keys: string[];
  readonly text: string;
  readonly isQuery: boolean;

  constructor(text: string, fold: Fold, isQuery = false) {
    this.text = text;
    this.tokens = tokenize(text);
    this.keys = this.tokens.map(({ term }) => (term.length <= LONGEST_WORD ? fold(term) : ''));
    this.isQuery = isQuery;
  }

  placesWhere(isWanted: (key: string, place: number) => boolean): number[] {
    const places: number[] = [];
    for (let place = 0; place < this.keys.length; place++)
      if (isWanted(this.keys[place], place)) places.push(place);
    return places;
  }

  /** The key one step away in the same sentence, or the mark of its start or end. */
  keyBeside(index: number, step: 1 | -1): string | undefined {
    const { tokens, text } = this;
    const next = step > 0 ? index + 1 : index;
    const [start, end] = [tokens[next - 1]?.end ?? 0, tokens[next]?.start ?? text.length];
    const hasOther = next > 0 && next < tokens.length;
    if (hasOther && end === start + 1 && text[start] === ' ') return this.keys[index + step];
    const gap = text.slice(start, end);
    if (hasOther && WITHIN_SENTENCE.test(gap)) return this.keys[index + step];
    // A query or a heading ends without a full stop. A lone word is no phrase, and ends nothing.
    const endsPhrase = (): boolean =>
      this.neighbour(index, -1) !== undefined &&
      (this.isQuery ? !hasOther : this.#endsShortLine(start, gap));
    if (step > 0)
      return (!this.isQuery && ENDS_SENTENCE.test(gap)) || endsPhrase() ? SENTENCE_END : undefined;
    if (this.isQuery) return undefined;
    const opens = (!hasOther || STARTS_SENTENCE.test(gap)) && /^\p{Lu}/u.test(tokens[index].term);
    return opens ? SENTENCE_START : undefined;
  }

  /** Those of the tokens from `first` to `last`. */
  neighboursOf(first: number, last = first): Neighbours {
    const side = (index: number, step: 1 | -1): string[] => {
      const near = this.keyBeside(index, step);
      if (near === undefined) return [];
      const far = near === this.keys[index + step] ? this.keyBeside(index + step, step) : undefined;
      return far === undefined ? [near] : [near, far];
    };
    return { before: side(first, -1).reverse(), after: side(last, 1) };
  }

  /** The token one step away, if it is joined to this one by what the pattern allows. */
  neighbour(index: number, step: 1 | -1, joint = SPACES): Token | undefined {
    const other = this.tokens[index + step] as Token | undefined;
    return other && joint.test(this.#gapBefore(Math.max(index, index + step))) ? other : undefined;
  }

  /** Undefined for an identifier, an acronym, or a name after a title. */
  capitalsOf(index: number, term: string, profile: LanguageProfile): Capitals | undefined {
    const casing = casingOf(term);
    if (casing === 'lower') return 'none';
    if (casing === 'mixed') return undefined;
    const [previous, next] = ([-1, 1] as const).map(
      (step) => this.neighbour(index, step, SAME_LINE)?.term,
    );
    if (casing === 'upper') {
      const isShouted = [previous, next].every(
        (word) => word === undefined || word === word.toUpperCase(),
      );
      return isShouted || term.length > LONGEST_ACRONYM ? 'all' : undefined;
    }
    // A lone capital is an initial only with its full stop: `J. Kowalczyk`, but `A Library`.
    const isInitial = previous?.length !== 1 || this.#gapBefore(index).includes('.');
    if (isInitial && profile.titles.test(previous ?? '')) return undefined;
    if (profile.capitalisesNouns) return 'opening';
    const opensSentence = previous === undefined || SENTENCE_BREAK.test(this.#gapBefore(index));
    const opensName = /^\p{Lu}\p{Ll}/u.test(this.neighbour(index, 1)?.term ?? '');
    return opensSentence && !opensName ? 'opening' : 'name';
  }

  /** Whether the words around a token, on its line, have more foreign function words than our own. */
  isForeignAt(index: number, { foreignWords, stopWords }: LanguageProfile): boolean {
    const around: string[] = [];
    for (const step of [-1, 1] as const) {
      for (let at = index, left = FOREIGN_REACH; left > 0; at += step, left--) {
        const next = this.neighbour(at, step, SAME_LINE);
        if (!next) break;
        around.push(next.term);
      }
    }
    const foreign = around.filter((word) => foreignWords.has(word)).length;
    // Single letters are function words in most languages.
    const isOwn = (word: string): boolean =>
      word.length > 1 && stopWords.includes(word.toLowerCase());
    return foreign > 0 && foreign > around.filter(isOwn).length;
  }

  /** Such a line is no part of a wrapped sentence. */
  #endsShortLine(end: number, gap: string): boolean {
    const isLast =
      /^[ \t]*[\r\n]/.test(gap) || (end + gap.length === this.text.length && gap.trim() === '');
    return (
      isLast && (end <= SHORT_LINE || /[\r\n]/.test(this.text.slice(end - SHORT_LINE - 1, end)))
    );
  }

  #gapBefore(index: number): string {
    return this.text.slice(this.tokens[index - 1].end, this.tokens[index].start);
  }
}
