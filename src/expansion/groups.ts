import { roundScore } from '../common/collections.js';
import { Pacer } from '../common/pacer.js';
import { withoutClitic } from '../text/affixes.js';
import { lowerCaseFold, type Fold } from '../text/fold.js';
import { profileOf } from '../text/languages/index.js';
import { singularsOf } from '../text/plurals.js';
import { tokenize } from '../text/tokens.js';
import { expandCorrections } from './alternatives/corrections.js';
import { Guesser, type Guess } from './alternatives/guesses.js';
import type { Alternatives } from './alternatives/select.js';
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

const SPANS_A_STEP = 64;

/** Lower case, with the underscores and apostrophes that an engine may keep inside a token. */
export function asTyped(term: string, lowerCase: Fold): string {
  return /[_’]/.test(term)
    ? term.replace(/[^_’]+/g, (part) => part.replace(/\S+/g, lowerCase).replace(/\s+/g, ' '))
    : lowerCase(term);
}

/**
 * The form that was looked up, if it was not typed: `dog` for `dog's`, `ice cream` for `ice craem`.
 */
function foundAs({ key, lookUp }: TextSpan, { settings, analyzer }: Expander): Expansion[] {
  if (lookUp === key || lookUp === '') return [];
  const [typed, found] = [key, lookUp].map((text) =>
    tokenize(text)
      .map(({ term }) => term)
      .join(' '),
  );
  const isInflected =
    (key.includes("'") && withoutClitic(key, analyzer.language) === lookUp) ||
    singularsOf(typed, profileOf(analyzer.language)).includes(found);
  const kind = isInflected ? 'inflection' : typed === found ? 'variant' : 'correction';
  return [{ term: lookUp, score: settings.weights[kind], kind }];
}

function guessesFor(span: TextSpan, known: Expansion[], guesser: Guesser): Guess[] {
  const { term, key, lookUp, joined, correction } = span;
  const hasForms = known.some(({ kind }) => kind === 'inflection');
  // The `wi` of `wi-fi` is no word of its own.
  const isFragment = span.inPhrase && key.length <= 2;
  const guesses = (isFragment ? [] : guesser.guessesFor(lookUp, hasForms)).filter(
    ({ unattested }) => !(unattested && (correction?.replacement || span.inPhrase)),
  );
  if (joined) guesses.push({ term: joined, kind: 'variant', isExpandable: true });
  // Some engines tell the two apostrophes apart. `dog's` is found as `dog` anyway.
  if (term.includes('’')) guesses.push({ term: key, kind: 'variant' });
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

export async function groupsOf(
  expander: Expander,
  text: string,
  spans: TextSpan[],
  { attestedOnly = false } = {},
): Promise<ExpansionGroup[]> {
  const { stopWords, fold, language } = expander.analyzer;
  const pacer = new Pacer();
  const found = await expander.alternativesOf(spans.map((span) => span.lookUp));
  const guesser = await Guesser.over(expander);
  const guessed = await pacer.map(spans, (span) =>
    stopWords.has(span.key)
      ? []
      : guessesFor(span, found.get(span.lookUp)!.alone, guesser).filter(
          ({ unattested }) => !(unattested && attestedOnly),
        ),
  );
  const further = await expander.alternativesOf(
    guessed.flatMap((guesses) =>
      guesses.filter(({ isExpandable }) => isExpandable).map(({ term }) => term),
    ),
  );
  // Not the key, in which `ß` has become `ss`.
  const lowerCase = lowerCaseFold(language);
  const groups: ExpansionGroup[] = [];
  for (const [place, span] of spans.entries()) {
    if (place % SPANS_A_STEP === SPANS_A_STEP - 1) await pacer.pause();
    const { term, key, start, end, correction } = span;
    const use: keyof Alternatives = span.inPhrase ? 'inPhrase' : 'alone';
    const known = found.get(span.lookUp)![use];
    // Drop a guessed singular if the dictionary describes both words: `news` is not the plural of
    // `new`.
    const guesses = guessed[place].filter(
      (guess) =>
        !guess.singular ||
        known.length === 0 ||
        !further.get(guess.singular)!.alone.some(({ kind }) => kind === 'inflection'),
    );
    const others = throughGuesses(expander, guesses, (other) =>
      known.length === 0 ? further.get(other)![use] : [],
    );
    if (correction && known.length === 0) {
      const isExplained =
        !correction.replacement && guesses.some(({ isExpandable }) => isExpandable);
      const likely = correction.suggestions.filter(({ score }) => score >= LEAST_CORRECTION);
      if (!isExplained)
        others.unshift(...(await expandCorrections(expander, key, likely, span.inPhrase)));
    } else {
      const listed = span.lookUp === key ? known : known.filter((each) => fold(each.term) !== key);
      others.unshift(
        ...foundAs(span, expander),
        ...listed.map(({ term, score, kind }) => ({ term, score, kind })),
      );
    }
    const typed = term === key && !span.joinedBy ? key : asTyped(term, lowerCase);
    const exact: Expansion = { term: typed, score: 1, kind: 'exact' };
    // What the dictionary lists is ranked already, and for most words that is all.
    const isListed = guesses.length === 0 && !correction && span.lookUp === key;
    const alternatives = isListed ? [exact, ...others] : ranked(exact, others);
    if (alternatives.length > expander.settings.limit)
      alternatives.length = expander.settings.limit;
    const group: ExpansionGroup = {
      text: start < end ? text.slice(start, end) : term,
      start,
      end,
      alternatives,
    };
    if (stopWords.has(key) && !span.isMeaningful) group.stopWord = true;
    // A document with `headphones` has neither word of `head phones`, so that group counts in full.
    if (span.joinedBy === 'phrase' || span.joinedBy === 'run') group.weight = PHRASE_WEIGHT;
    groups.push(group);
  }
  return groups;
}
