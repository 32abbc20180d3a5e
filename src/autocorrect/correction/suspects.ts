import { fetching, type Steps } from '../../common/steps.js';
import type { Dialect } from '../../repository/types.js';
import type { Analyzer } from '../../text/analyzer.js';
import { withoutClitic } from '../../text/affixes.js';
import type { Fold } from '../../text/fold.js';
import { profileOf } from '../../text/languages/index.js';
import type { LanguageProfile } from '../../text/languages/profile.js';
import type { Token } from '../../text/tokens.js';
import type { Capitals } from '../ranking/setting.js';
import type { SpellingIndex } from '../spelling-index.js';
import { ProseFinder } from './prose.js';
import { HYPHEN, LONGEST_WORD, SPACES, type Sentences } from './sentences.js';

/** A word in prose that may be wrong. */
export interface Suspect extends Token {
  key: string;
  /** That of its first token among the tokens of its `Sentences`. */
  place: number;
  capitals: Capitals;
}

/** With its marks, as the emoji `ℹ️` is. */
const ONE_LETTER = /^\p{L}\p{M}*$/u;

const LONGEST_QUOTE = 300;

const ZERO_WIDTH_SPACE = '\u200b';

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

/** Some words are right only with a mark beside them: `Arbeits-`, `bzw.`, `e-mail-Adresse`. */
function withMarksBeside(text: string, { term, start, end }: Token): string[] {
  const before = /[\p{L}\p{N}-]*-$/u.exec(text.slice(Math.max(0, start - LONGEST_WORD), start));
  const after = /^(?:\.|-[\p{L}\p{N}-]*)/u.exec(text.slice(end, end + LONGEST_WORD));
  return before || after ? [(before?.[0] ?? '') + term + (after?.[0] ?? '')] : [];
}

/** Leaves a clitic out of a suspect, so that correcting `l'avoin` or `goup's` cannot lose it. */
function stemOf(token: Token, language: string): Token {
  const term = withoutClitic(token.term, language);
  const start = token.term.endsWith(term) ? token.end - term.length : token.start;
  return { term, start, end: start + term.length };
}

/** Takes in the apostrophe of `dont'`, unless it closes a quotation. */
function withStrayApostrophe(text: string, token: Token): Token {
  const { start, end } = token;
  if (!/['’]/.test(text.charAt(end))) return token;
  const isQuoted = /(?<!\p{L})['‘][^\r\n]*$/u.test(
    text.slice(Math.max(0, start - LONGEST_QUOTE), start),
  );
  return isQuoted ? token : { term: text.slice(start, end + 1), start, end: end + 1 };
}

/** The known words at some places, in ascending order, but for those in identifiers and foreign text. */
export function knownSuspects(
  sentences: Sentences,
  places: number[],
  profile: LanguageProfile,
): Suspect[] {
  if (places.length === 0) return [];
  const prose = new ProseFinder(sentences.text);
  return places.flatMap((place) => {
    const token = sentences.tokens[place];
    const capitals = sentences.capitalsOf(place, token.term, profile);
    if (!capitals || !prose.isProseAt(token.start) || sentences.isForeignAt(place, profile))
      return [];
    return { ...token, key: sentences.keys[place], place, capitals };
  });
}

/** The unknown words of a text that may be misspelt, in order. */
export function* unknownSuspects(
  index: SpellingIndex,
  sentences: Sentences,
  { fold, language }: Analyzer,
  dialect?: Dialect,
): Steps<Suspect[]> {
  const profile = profileOf(language);
  const { tokens, keys, text } = sentences;
  let words = yield* fetching(() => index.words(keys));
  const isUnknown = (key: string): boolean => key.length > 1 && !words.has(key);
  const firstUnknown = keys.findIndex(isUnknown);
  if (firstUnknown < 0) return [];
  yield;
  const prose = new ProseFinder(text);
  // An unknown word is still right if all the keys in one of its `knownIf` lists are known.
  const unchecked: { suspect: Suspect; knownIf: string[][] }[] = [];
  for (let place = firstUnknown; place < tokens.length; place++) {
    const key = keys[place];
    if (!isUnknown(key) || !prose.isProseAt(tokens[place].start)) continue;
    if (profile.prefixes.includes(key) || ONE_LETTER.test(tokens[place].term)) continue;
    yield;
    const stem = stemOf(tokens[place], language);
    const span = profile.contractions.has(key) ? withStrayApostrophe(text, stem) : stem;
    const capitals = sentences.capitalsOf(place, stem.term, profile);
    if (!capitals || sentences.isForeignAt(place, profile)) continue;
    unchecked.push({
      suspect: { ...span, key: fold(stem.term), place, capitals },
      knownIf: [
        [withoutClitic(key, language)],
        ...(profile.ukSpelling && dialect !== 'en-US'
          ? [[fold(stem.term).replace(...profile.ukSpelling)]]
          : []),
        stem.term.split(ZERO_WIDTH_SPACE).map(fold),
        ...withMarksBeside(text, tokens[place]).map((marked) => [fold(marked)]),
        ...compoundsAround(sentences, place, fold).map((compound) => [compound]),
      ],
    });
  }
  if (unchecked.length > 0)
    words = yield* fetching(() => index.words(unchecked.flatMap(({ knownIf }) => knownIf.flat())));
  return unchecked
    .filter(({ knownIf }) => !knownIf.some((keys) => keys.every((key) => words.has(key))))
    .map(({ suspect }) => suspect);
}
