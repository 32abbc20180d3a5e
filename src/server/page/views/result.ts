import type { Lookup } from '../api.js';
import { element } from '../dom.js';
import { linkTo } from '../links.js';
import { headwordView, relativesView, sensesView } from './entry.js';
import { expansionView } from './expansion.js';
import { nothingFoundView } from './notices.js';
import { patternView, wordsSection } from './words.js';

/** A suggestion that scores under this share of the best one is noise to a reader. */
const PLAUSIBLE_SHARE = 0.001;

function guessesIn({ query, suggestions, expansion }: Lookup): string[] {
  const corrected = expansion.corrected === query ? [] : [expansion.corrected];
  // Suggestions take the text as one term; in a query of several words, each is corrected in turn.
  if (/\s/.test(query)) return corrected;
  const plausible = suggestions.filter(
    ({ score }) => score >= suggestions[0].score * PLAUSIBLE_SHARE,
  );
  return [...new Set([...corrected, ...plausible.map(({ term }) => term)])];
}

function notFound(words: string[]): string {
  const list = new Intl.ListFormat('en').format(words.map((word) => `“${word}”`));
  return `${list} ${words.length === 1 ? 'was' : 'were'} not found`;
}

export function resultView(lookup: Lookup): HTMLElement {
  const { query, entry, expansion, rhymes, matches, misspelt } = lookup;
  if (entry) {
    return element(
      'article',
      { class: 'entry' },
      headwordView(entry),
      sensesView(entry),
      relativesView(entry, rhymes),
      expansionView(expansion),
    );
  }
  if (matches.length > 0) return patternView(query, matches);

  const guesses = guessesIn(lookup);
  const isQuery =
    expansion.groups.length > 1 || expansion.groups.some((group) => group.alternatives.length > 1);
  if (guesses.length === 0 && !isQuery) return nothingFoundView(query);
  const isOneWord = !/\s/.test(query);
  return element(
    'article',
    { class: 'query' },
    element(
      'header',
      {},
      element('h1', {}, isOneWord ? notFound([query]) : `“${query}”`),
      misspelt.length > 0 && element('p', { class: 'missing' }, `${notFound(misspelt)}.`),
    ),
    wordsSection('Did you mean', guesses),
    !isOneWord &&
      element('p', {}, linkTo(expansion.corrected, 'meaning', 'Find words that mean this')),
    expansionView(expansion),
  );
}
