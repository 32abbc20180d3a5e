import { WORDS_LISTED, type Rhymes } from '../api.js';
import { element, type Child } from '../dom.js';
import { linkList } from '../links.js';
import { notice } from './notices.js';

export function wordsSection(label: string, words: string[], ...after: Child[]): Child {
  return (
    words.length > 0 &&
    element(
      'section',
      { class: label.toLowerCase().replaceAll(' ', '-'), 'aria-label': label },
      element('h2', {}, label),
      linkList(words, 'chips'),
      ...after,
    )
  );
}

function listsView(title: string, lists: Record<string, string[]>, advice: string): HTMLElement {
  const sections = Object.entries(lists).map(([label, words]) =>
    wordsSection(
      label,
      words,
      words.length === WORDS_LISTED &&
        element('p', { class: 'hint' }, `These are the first ${WORDS_LISTED}.`),
    ),
  );
  return sections.some(Boolean)
    ? element('article', {}, element('h1', {}, `Words ${title}`), ...sections)
    : notice('nothing', `No words found ${title}`, element('p', {}, advice));
}

export function meaningView(description: string, words: string[]): HTMLElement {
  const advice = 'Check the spelling, or describe it in other words.';
  return listsView(`that mean “${description}”`, { 'Closest first': words }, advice);
}

export function patternView(pattern: string, words: string[]): HTMLElement {
  const advice = 'Write ? for one character, and * for any number of them.';
  return listsView(`that fit “${pattern}”`, { 'Commonest first': words }, advice);
}

export function rhymesView(term: string, { perfect, near }: Rhymes): HTMLElement {
  const advice = 'Either nothing rhymes with it, or its pronunciation is not known here.';
  return listsView(`that rhyme with “${term}”`, { Rhymes: perfect, 'Near rhymes': near }, advice);
}
