import { roundScore } from '../../common/collections.js';
import { withoutClitic } from '../../text/affixes.js';
import type { Fold } from '../../text/fold.js';
import { singularsOf } from '../../text/plurals.js';
import { tokenize } from '../../text/tokens.js';
import { expandCorrections } from './corrections.js';
import { guess, UNATTESTED, type Guess } from './guesses.js';
import type { Expander } from '../expander.js';
import type { Expansion } from '../expansion.js';
import type { TextSpan } from '../spans/words.js';

/** A correction below this is noise. */
export const LEAST_CORRECTION = 0.05;

/** Lower case, with the underscores and apostrophes that an engine may keep inside a token. */
export function asTyped(term: string, lowerCase: Fold): string {
  return /[_’]/.test(term)
    ? term.replace(/[^_’]+/g, (part) => part.replace(/\S+/g, lowerCase).replace(/\s+/g, ' '))
    : lowerCase(term);
}

/**
 * The form that was looked up, if it was not typed: `dog` for `dog's`, `ice cream` for `ice craem`.
 */
function foundAs(
  { term: { key }, lookUp }: TextSpan,
  { settings, analyzer, profile }: Expander,
): Expansion[] {
  if (lookUp === key || lookUp === '') return [];
  const [typed, found] = [key, lookUp].map((text) =>
    tokenize(text)
      .map(({ term }) => term)
      .join(' '),
  );
  const isInflected =
    (key.includes("'") && withoutClitic(key, analyzer.language) === lookUp) ||
    singularsOf(typed, profile).includes(found);
  const kind = isInflected ? 'inflection' : typed === found ? 'variant' : 'correction';
  return [{ term: lookUp, score: settings.weights[kind], kind }];
}

function guessesFor({ guesser }: Expander, span: TextSpan, known: Expansion[]): Guess[] {
  const { term, lookUp, joined } = span;
  const { text, key } = term;
  const hasForms = known.some(({ kind }) => kind === 'inflection');
  // The `wi` of `wi-fi` is no word of its own.
  const isFragment = span.inPhrase && key.length <= 2;
  const guesses = isFragment ? [] : guesser.guessesFor(lookUp, hasForms);
  if (joined) guesses.push(guess(joined, 'variant', { isExpandable: true }));
  // Some engines tell the two apostrophes apart. `dog's` is found as `dog` anyway.
  if (text.includes('’')) guesses.push(guess(key, 'variant'));
  else if (key === lookUp && key.includes("'"))
    guesses.push(guess(key.replaceAll("'", '’'), 'variant'));
  return guesses.filter((each) => !guesser.isBlocked(each.term));
}

/** Scores a guess, and gives it with the alternatives that it brings. */
function throughGuess(
  { settings }: Expander,
  { term, kind, unattested }: Guess,
  further: Expansion[],
): Expansion[] {
  // A wrong plural matches nothing, but an engine without positions finds a split's words anywhere.
  const strength = unattested && kind === 'variant' ? UNATTESTED : 1;
  const score = roundScore(settings.weights[kind] * strength);
  if (settings.weights[kind] === 0) return [];
  return [
    { term, score, kind },
    ...further.map((each) => ({
      term: each.term,
      score: roundScore(each.score * score),
      kind: each.kind,
    })),
  ];
}

/** Adds corrections and guesses to the `known` alternatives. A word with none takes those of its guesses. */
function othersFor(
  expander: Expander,
  span: TextSpan,
  known: Expansion[],
  guesses: Guess[],
): Expansion[] {
  const { term, lookUp, correction, inPhrase } = span;
  const others: Expansion[] = [];
  if (correction?.isKnownWord) {
    const [{ term: likely, score }] = correction.suggestions;
    const { weights } = expander.settings;
    others.push({
      term: likely,
      score: roundScore(weights.correction * score),
      kind: 'correction',
    });
  }
  if (!correction || correction.isKnownWord || known.length > 0) {
    others.push(...foundAs(span, expander));
    for (const each of known)
      if (lookUp === term.key || expander.analyzer.fold(each.term) !== term.key) others.push(each);
  } else if (correction.replacement || !guesses.some(({ isExpandable }) => isExpandable)) {
    const likely = correction.suggestions.filter(({ score }) => score >= LEAST_CORRECTION);
    others.push(...expandCorrections(expander, term.key, likely, inPhrase));
  }
  for (const each of guesses) {
    // `news` is not the plural of `new`, since the dictionary describes both words.
    const singular =
      each.singular && known.length > 0 ? expander.alternativesOf(each.singular) : [];
    if (singular.some(({ kind }) => kind === 'inflection')) continue;
    const further =
      each.isExpandable && known.length === 0 ? expander.alternativesOf(each.term, inPhrase) : [];
    others.push(...throughGuess(expander, each, further));
  }
  return others;
}

/** Best first, with each term once. */
function ranked(exact: Expansion, others: Expansion[]): Expansion[] {
  const seen = new Set([exact.term.toLowerCase()]);
  const isNew = ({ term, score }: Expansion): boolean =>
    score > 0 && seen.size < seen.add(term.toLowerCase()).size;
  return [exact, ...others.sort((a, b) => b.score - a.score).filter(isNew)];
}

/** All that may stand for a span, best first. */
export function alternativesFor(
  expander: Expander,
  span: TextSpan,
  attestedOnly = false,
): Expansion[] {
  const { term, lookUp, correction, inPhrase } = span;
  const known = expander.alternativesOf(lookUp, inPhrase);
  const guesses = term.isStopWord ? [] : guessesFor(expander, span, known);
  // Not the key, in which `ß` has become `ss`.
  const typed =
    term.text === term.key && !span.joinedBy ? term.key : asTyped(term.text, expander.lowerCase);
  const exact: Expansion = { term: typed, score: 1, kind: 'exact' };
  // What the dictionary lists is ranked already, and for most words that is all.
  const isListed = guesses.length === 0 && !correction && lookUp === term.key;
  const attested =
    attestedOnly || inPhrase || correction?.replacement
      ? guesses.filter(({ unattested }) => !unattested)
      : guesses;
  const alternatives = isListed
    ? [exact].concat(known)
    : ranked(exact, othersFor(expander, span, known, attested));
  if (alternatives.length > expander.settings.limit) alternatives.length = expander.settings.limit;
  return alternatives;
}
