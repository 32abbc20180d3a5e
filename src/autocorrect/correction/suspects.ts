import type { Words } from '../../indexes.js';
import type { Analyzer } from '../../text/analyzer.js';
import { casingOf } from '../../text/casing.js';
import { withoutClitic } from '../../text/clitics.js';
import type { Fold } from '../../text/fold.js';
import { profileOf } from '../../text/languages/index.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import { tokenize, type Token } from '../../text/tokens.js';
import type { Capitals } from '../ranking/setting.js';
import type { SpellingIndex } from '../spelling-index.js';
import type { Neighbours } from './context.js';
import { ProseFinder } from './prose.js';

/** An unknown word in prose. */
export interface Suspect extends Token, Neighbours {
  key: string;
  capitals: Capitals;
}

/** Longer than any word, or any phrase that is typed without its spaces. */
const LONGEST_WORD = 64;
const LONGEST_ACRONYM = 5;

/** The words on each side that are asked what language they are in: about a sentence. */
const FOREIGN_REACH = 8;

const SENTENCE_BREAK = /[.!?…:\r\n"“‘([]/;
const SAME_LINE = /^[^\r\n]*$/;
const HYPHEN = /^[-\u2010\u2011]$/;
const ZERO_WIDTH_SPACE = '\u200b';
const SPACES = /^[ \t\u00a0]+$/;

/** The words of one piece of text, and what stands between them. */
class Sentences {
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
    if (profile.titles.test(previous ?? '')) return undefined;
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

/** The known phrases and hyphenated words that a token could be a part of: `hoi polloi`. */
function compoundsAround(sentences: Sentences, index: number, fold: Fold): string[] {
  const { term } = sentences.tokens[index];
  return [' ', '-'].flatMap((joint) => {
    const [before, after] = ([-1, 1] as const).map(
      (step) => sentences.neighbour(index, step, joint === ' ' ? SPACES : HYPHEN)?.term,
    );
    return [before && before + joint + term, after && term + joint + after].flatMap((compound) =>
      compound ? fold(compound) : [],
    );
  });
}

/** Leaves a clitic out of a suspect, so that correcting `l'avoin` cannot lose the article. */
function stemOf(token: Token, language: string): Token {
  const term = profileOf(language).listsClitics ? token.term : withoutClitic(token.term, language);
  const start = token.term.endsWith(term) ? token.end - term.length : token.start;
  return { term, start, end: start + term.length };
}

/** The words of a text that may be misspelt, in order. */
export async function findSuspects(
  index: SpellingIndex,
  text: string,
  { fold, language }: Analyzer,
): Promise<Suspect[]> {
  const profile = profileOf(language);
  const sentences = new Sentences(text);
  const { tokens } = sentences;
  const keys = tokens.map(({ term }) =>
    term.length > 1 && term.length <= LONGEST_WORD ? fold(term) : '',
  );
  let words: Words = await index.words(keys);

  const prose = new ProseFinder(text);
  // A word is excused if all the keys of one of its excuses are known.
  const doubts: { suspect: Suspect; excuses: string[][] }[] = [];
  for (let place = 0; place < tokens.length; place++) {
    const key = keys[place];
    if (key === '' || words.has(key) || !prose.isProseAt(tokens[place].start)) continue;
    if (profile.prefixes.includes(key) && sentences.neighbour(place, 1, HYPHEN)) continue;
    const stem = stemOf(tokens[place], language);
    const capitals = sentences.capitalsOf(place, stem.term, profile);
    if (!capitals || sentences.isForeignAt(place, profile)) continue;
    const [before, after] = ([-1, 1] as const).map((step) => {
      const neighbour = sentences.neighbour(place, step);
      return neighbour && fold(neighbour.term);
    });
    doubts.push({
      suspect: { ...stem, key: fold(stem.term), capitals, before, after },
      excuses: [
        [withoutClitic(key, language)],
        stem.term.split(ZERO_WIDTH_SPACE).map(fold),
        ...compoundsAround(sentences, place, fold).map((compound) => [compound]),
      ],
    });
  }
  if (doubts.length > 0) words = await index.words(doubts.flatMap(({ excuses }) => excuses.flat()));
  return doubts
    .filter(({ excuses }) => !excuses.some((keys) => keys.every((key) => words.has(key))))
    .map(({ suspect }) => suspect);
}
