import { fetching, type Steps } from '../../common/steps.js';
import type { Words } from '../../repository/indexes.js';
import type { Analyzer } from '../../text/analyzer.js';
import { withoutClitic } from '../../text/affixes.js';
import type { Fold } from '../../text/fold.js';
import { profileOf } from '../../text/languages/index.js';
import type { Token } from '../../text/tokens.js';
import type { Capitals } from '../ranking/setting.js';
import type { SpellingIndex } from '../spelling-index.js';
import type { Neighbours } from './neighbour-pairs.js';
import { ProseFinder } from './prose.js';
import { HYPHEN, Sentences, SPACES } from './sentences.js';

/** A word in prose that may be wrong. */
export interface Suspect extends Token, Neighbours {
  key: string;
  capitals: Capitals;
  /** It spans the same word twice. */
  isDoubled?: boolean;
  /** A hyphen joins it to a neighbour. */
  inCompound?: boolean;
}

/** Longer than any word, or any phrase that is typed without its spaces. */
const LONGEST_WORD = 64;

/** With its marks, as the emoji `ℹ️` is. */
const ONE_LETTER = /^\p{L}\p{M}*$/u;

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

/** Leaves a clitic out of a suspect, so that correcting `l'avoin` cannot lose the article. */
function stemOf(token: Token, language: string): Token {
  const term = profileOf(language).listsClitics ? token.term : withoutClitic(token.term, language);
  const start = token.term.endsWith(term) ? token.end - term.length : token.start;
  return { term, start, end: start + term.length };
}

/** The known words, but for those in identifiers and foreign text. */
function knownSuspects(
  sentences: Sentences,
  text: string,
  words: Words,
  { fold, language }: Analyzer,
): Suspect[] {
  const profile = profileOf(language);
  const prose = new ProseFinder(text);
  const suspects: Suspect[] = [];
  sentences.tokens.forEach((token, place) => {
    const key = fold(token.term);
    if (!words.has(key) || !prose.isProseAt(token.start)) return;
    const capitals = sentences.capitalsOf(place, token.term, profile);
    if (!capitals || sentences.isForeignAt(place, profile)) return;
    const suspect: Suspect = { ...token, key, capitals, ...neighboursOf(sentences, place, fold) };
    if (sentences.neighbour(place, -1, HYPHEN) ?? sentences.neighbour(place, 1, HYPHEN))
      suspect.inCompound = true;
    const last = suspects.at(-1);
    const isDoubled =
      suspect.before === key &&
      last?.key === key &&
      profile.neverDoubled.has(key) &&
      capitals === 'none';
    if (!isDoubled) return void suspects.push(suspect);
    Object.assign(last, { term: text.slice(last.start, token.end), end: token.end, isDoubled });
  });
  return suspects;
}

function neighboursOf(sentences: Sentences, place: number, fold: Fold): Neighbours {
  const [before, after] = ([-1, 1] as const).map((step) => {
    const neighbour = sentences.neighbour(place, step);
    return neighbour && fold(neighbour.term);
  });
  return { before, after };
}

/** The unknown words of a text that may be misspelt and, if asked for, its known words, in order. */
export function* findSuspects(
  index: SpellingIndex,
  text: string,
  analyzer: Analyzer,
  wantsKnown: boolean,
): Steps<{ unknown: Suspect[]; known: Suspect[] }> {
  const { fold, language } = analyzer;
  const profile = profileOf(language);
  const sentences = new Sentences(text);
  const { tokens } = sentences;
  const keys = tokens.map(({ term }) =>
    term.length > 1 && term.length <= LONGEST_WORD ? fold(term) : '',
  );
  let words: Words = yield* fetching(() => index.words(keys));

  const known = wantsKnown ? knownSuspects(sentences, text, words, analyzer) : [];
  const isUnknown = (key: string): boolean => key !== '' && !words.has(key);
  const firstUnknown = keys.findIndex(isUnknown);
  if (firstUnknown < 0) return { unknown: [], known };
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
    const capitals = sentences.capitalsOf(place, stem.term, profile);
    if (!capitals || sentences.isForeignAt(place, profile)) continue;
    unchecked.push({
      suspect: { ...stem, key: fold(stem.term), capitals, ...neighboursOf(sentences, place, fold) },
      knownIf: [
        [withoutClitic(key, language)],
        stem.term.split(ZERO_WIDTH_SPACE).map(fold),
        ...withMarksBeside(text, tokens[place]).map((marked) => [fold(marked)]),
        ...compoundsAround(sentences, place, fold).map((compound) => [compound]),
      ],
    });
  }
  if (unchecked.length > 0)
    words = yield* fetching(() => index.words(unchecked.flatMap(({ knownIf }) => knownIf.flat())));
  const unknown = unchecked
    .filter(({ knownIf }) => !knownIf.some((keys) => keys.every((key) => words.has(key))))
    .map(({ suspect }) => suspect);
  return { unknown, known };
}
