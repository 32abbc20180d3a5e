import { casingOf } from '../../text/casing.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { tokenize, type Token } from '../../text/tokens.js';
import type { Capitals } from '../ranking/setting.js';

const LONGEST_ACRONYM = 5;

/** How many words on each side are used to tell a foreign passage: about a sentence. */
const FOREIGN_REACH = 8;

const SENTENCE_BREAK = /[.!?…:\r\n"“‘([]/;
const SAME_LINE = /^[^\r\n]*$/;
export const HYPHEN = /^[-\u2010\u2011]$/;
export const SPACES = /^[ \t\u00a0]+$/;

/** The words of one piece of text, and what stands between them. */
export class Sentences {
  readonly tokens: Token[];
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
    this.tokens = tokenize(text);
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

  #gapBefore(index: number): string {
    return this.#text.slice(this.tokens[index - 1].end, this.tokens[index].start);
  }
}
