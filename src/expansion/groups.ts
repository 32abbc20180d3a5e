import { roundScore } from '../common/collections.js';
import { withoutClitic } from '../text/affixes.js';
import { lowerCaseFold, type Fold } from '../text/fold.js';
import { singularsOf } from '../text/plurals.js';
import { tokenize } from '../text/tokens.js';
import { expandCorrections } from './alternatives/corrections.js';
import { Guesser, type Guess } from './alternatives/guesses.js';
import type { Expander } from './expander.js';
import type { Expansion, ExpansionGroup } from './expansion.js';
import type { TextSpan } from './spans/words.js';

/**
 * The weight of a phrase's own group. It is low because its words have groups too. Of 0.25 and 1,
 * this ranked better on seven of eight collections.
 */
const PHRASE_WEIGHT = 0.25;

/** A correction below this is noise. */
export const LEAST_CORRECTION = 0.05;

/**
 * The strength of a guess that neither the dictionary nor the corpus has. It passes `leastStrength`
 * for a query, but not for a document.
 */
const UNATTESTED = 0.35;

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

function guessesFor(span: TextSpan, known: Expansion[], guesser: Guesser): Guess[] {
  const {
    term: { text, key },
    lookUp,
    joined,
    correction,
  } = span;
  const hasForms = known.some(({ kind }) => kind === 'inflection');
  // The `wi` of `wi-fi` is no word of its own.
  const isFragment = span.inPhrase && key.length <= 2;
  const guesses = (isFragment ? [] : guesser.guessesFor(lookUp, hasForms)).filter(
    ({ unattested }) => !(unattested && (correction?.replacement || span.inPhrase)),
  );
  if (joined) guesses.push({ term: joined, kind: 'variant', isExpandable: true });
  // Some engines tell the two apostrophes apart. `dog's` is found as `dog` anyway.
  if (text.includes('’')) guesses.push({ term: key, kind: 'variant' });
  else if (key === lookUp && key.includes("'"))
    guesses.push({ term: key.replaceAll("'", '’'), kind: 'variant' });
  return guesses;
}

/** Scores the guesses. If the typed word has no alternatives, it takes those of its guesses. */
function throughGuesses(
  { settings }: Expander,
  guesses: Guess[],
  alternativesOf: (key: string) => Expansion[],
): Expansion[] {
  if (guesses.length === 0) return [];
  return guesses.flatMap(({ term, kind, unattested, isExpandable }) => {
    // A wrong plural matches nothing, but an engine without positions finds a split's words anywhere.
    const strength = unattested && kind === 'variant' ? UNATTESTED : 1;
    const score = roundScore(settings.weights[kind] * strength);
    if (settings.weights[kind] === 0) return [];
    if (unattested && UNATTESTED < settings.leastStrength) return [];
    const further = isExpandable ? alternativesOf(term) : [];
    return [
      { term, score, kind },
      ...further.map((each) => ({ ...each, score: roundScore(each.score * score) })),
    ];
  });
}

/** Best first, with each term once. */
function ranked(exact: Expansion, others: Expansion[]): Expansion[] {
  const seen = new Set([exact.term.toLowerCase()]);
  const isNew = ({ term, score }: Expansion): boolean =>
    score > 0 && seen.size < seen.add(term.toLowerCase()).size;
  return [exact, ...others.sort((a, b) => b.score - a.score).filter(isNew)];
}

/** All that may stand for a span, best first. Its objects may be shared, and must be copied. */
export function alternativesFor(
  expander: Expander,
  span: TextSpan,
  attestedOnly = false,
): Expansion[] {
  const { fold, language } = expander.analyzer;
  const { term, lookUp, correction, inPhrase } = span;
  const { text, key } = term;
  const known = expander.alternativesOf(lookUp, inPhrase);
  const guessed = (term.isStopWord ? [] : guessesFor(span, known, new Guesser(expander))).filter(
    ({ unattested }) => !(unattested && attestedOnly),
  );
  // Drop a guessed singular if the dictionary describes both words: `news` is not the plural of
  // `new`.
  const guesses = guessed.filter(
    ({ singular }) =>
      !singular ||
      known.length === 0 ||
      !expander.alternativesOf(singular).some(({ kind }) => kind === 'inflection'),
  );
  const others = throughGuesses(expander, guesses, (other) =>
    known.length === 0 ? expander.alternativesOf(other, inPhrase) : [],
  );
  if (correction && known.length === 0) {
    const isExplained = !correction.replacement && guesses.some(({ isExpandable }) => isExpandable);
    const likely = correction.suggestions.filter(({ score }) => score >= LEAST_CORRECTION);
    if (!isExplained) others.unshift(...expandCorrections(expander, key, likely, inPhrase));
  } else {
    const listed = lookUp === key ? known : known.filter((each) => fold(each.term) !== key);
    others.unshift(...foundAs(span, expander), ...listed);
  }
  // Not the key, in which `ß` has become `ss`.
  const typed = text === key && !span.joinedBy ? key : asTyped(text, lowerCaseFold(language));
  const exact: Expansion = { term: typed, score: 1, kind: 'exact' };
  // What the dictionary lists is ranked already, and for most words that is all.
  const isListed = guesses.length === 0 && !correction && lookUp === key;
  return (isListed ? [exact, ...others] : ranked(exact, others)).slice(0, expander.settings.limit);
}

/** The same, worked out once for each way in which a term is used. */
function finishedFor(expander: Expander, span: TextSpan): Expansion[] {
  if (span.correction) return alternativesFor(expander, span);
  const { term, lookUp, joined, inPhrase } = span;
  for (let each = term.finished; each; each = each.other) {
    if (each.inPhrase === inPhrase && each.lookUp === lookUp && each.joined === joined)
      return each.alternatives;
  }
  const alternatives = alternativesFor(expander, span);
  term.finished = { lookUp, joined, inPhrase, alternatives, other: term.finished };
  return alternatives;
}

export function copyOf({ term, score, kind }: Expansion): Expansion {
  return { term, score, kind };
}

export function groupOf(expander: Expander, text: string, span: TextSpan): ExpansionGroup {
  const { term, start, end, joinedBy } = span;
  const group: ExpansionGroup = {
    text: start < end ? text.slice(start, end) : term.text,
    start,
    end,
    alternatives: finishedFor(expander, span).map(copyOf),
  };
  if (term.isStopWord && !span.isMeaningful) group.stopWord = true;
  // A document with `headphones` has neither word of `head phones`, so that group counts in full.
  if (joinedBy === 'phrase' || joinedBy === 'run') group.weight = PHRASE_WEIGHT;
  return group;
}
