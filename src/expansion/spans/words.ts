import type { Correction, QueryCorrection } from '../../autocorrect/correction/corrections.js';
import { joinedHash } from '../../autocorrect/lexicon/key-filter.js';
import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { together } from '../../common/steps.js';
import { withoutClitic } from '../../text/affixes.js';
import { signsAfter, type Token } from '../../text/tokens.js';
import type { Expander } from '../expander.js';
import type { Term } from '../term.js';

/** A word, phrase, run or compound of the text. Each becomes one `ExpansionGroup`. */
export interface TextSpan {
  term: Term;
  start: number;
  end: number;
  /** What to look up: corrected if it is a phrase, and without a clitic. */
  lookUp: string;
  /** It is part of a phrase with a meaning of its own, so it gets no synonyms. */
  inPhrase: boolean;
  correction?: QueryCorrection;
  /** False if it and the next word, as they were typed, are no compound and open no phrase. */
  mayJoinNext: boolean;
  /** It is a stop word that counts here, as in `vitamin a`. */
  isMeaningful: boolean;
  /** What holds its words together, if it has several. */
  joinedBy?: 'phrase' | 'run' | 'compound';
  /** Its words, written as one. */
  joined?: string;
}

/** Words of a text, from the place `first` up to the place `last`. */
export interface WordRange {
  first: number;
  last: number;
}

/** `.NET` and `.pdf`. A longer word after a stray full stop is more often just a word. */
const LONGEST_DOTTED = 4;

/** Every span has every field, so that the code which reads them sees one shape. */
export function spanOf(term: Term, start: number, end: number): TextSpan {
  return {
    term,
    start,
    end,
    lookUp: term.key.length > MAX_TERM_LENGTH ? '' : term.key,
    inPhrase: false,
    correction: undefined,
    mayJoinNext: true,
    isMeaningful: false,
    joinedBy: undefined,
    joined: undefined,
  };
}

/** Has `dog's` looked up as `dog`, unless the user's own sources know it whole, as `McDonald's`. */
function withoutOwnClitic(expander: Expander, { term, lookUp }: TextSpan): string {
  const isJoined = lookUp.includes("'") && !term.isStopWord;
  return isJoined && expander.withOwnSenses([lookUp]).size === 0
    ? withoutClitic(lookUp, expander.analyzer.language)
    : lookUp;
}

/** Gives back the signs that a tokenizer has dropped: `C++`, `.NET`, and any that a user's rule has. */
function withSymbols(expander: Expander, text: string, token: Token): TextSpan {
  const { start, end } = token;
  const term = expander.termOf(token.term);
  const { key } = term;
  if (key === '' || key.length > MAX_TERM_LENGTH || start === end) return spanOf(term, start, end);
  const isOwnHash = text.startsWith('#', end) && expander.withOwnSenses([`${key}#`]).size > 0;
  const after = isOwnHash ? '#' : signsAfter(text, token);
  const isDotted =
    start > 0 &&
    text[start - 1] === '.' &&
    /^[\s("“]?$/.test(text.charAt(start - 2)) &&
    key.length <= LONGEST_DOTTED &&
    !term.isStopWord;
  if (after === '' && !isDotted) return spanOf(term, start, end);
  const before = isDotted ? '.' : '';
  return spanOf(
    expander.termOf(before + term.text + after),
    start - before.length,
    end + after.length,
  );
}

/** A loop that does nothing else lets the processor wait for many probes of the filter at once. */
function markJoints(expander: Expander, words: TextSpan[]): void {
  for (let place = 1; place < words.length; place++) {
    const { term } = words[place - 1];
    const next = words[place].term;
    let mayJoin = expander.mayHave(joinedHash(term.hash, next));
    for (const singular of next.singulars)
      mayJoin ||= expander.mayHave(joinedHash(term.hash, singular));
    words[place - 1].mayJoinNext = mayJoin || !term.isClosedUp || !next.isClosedUp;
  }
}

/** A user's tokenizer may cut the text elsewhere, or fold its terms, so corrections are matched by key. */
export function wordsOf(expander: Expander, text: string, corrections: Correction[]): TextSpan[] {
  const { fold, tokenize } = expander.analyzer;
  const words = together(tokenize(text), (token) => {
    const word = withSymbols(expander, text, token);
    word.lookUp = word.term.lookUp ??= withoutOwnClitic(expander, word);
    return word;
  }).filter(({ term }) => term.key !== '');
  markJoints(expander, words);
  if (corrections.length > 0) {
    const byKey = new Map(corrections.map((each) => [fold(each.original), each]));
    for (const word of words) word.correction = byKey.get(word.term.key) ?? byKey.get(word.lookUp);
  }
  return words;
}
