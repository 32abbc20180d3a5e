import type { Definition } from '../../../dictionary/definitions.js';
import type { Entry } from '../../../dictosaurus.js';
import type { Scored } from '../../../repository/types.js';
import { element, type Child } from '../dom.js';
import { linkList, linkTo } from '../links.js';
import { wordsSection } from './words.js';

/** `go` has over 30 senses. Those after the commonest few fold away. */
const SENSES_SHOWN = 5;

function sameWord(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function headwordView(entry: Entry): HTMLElement {
  const forms = (label: string, terms: string[]): Child => {
    const others = terms.filter((term) => !sameWord(term, entry.term));
    return (
      others.length > 0 &&
      element('div', {}, element('dt', {}, label), element('dd', {}, linkList(others, 'inline')))
    );
  };
  const sounds = entry.pronunciations.map((each) => `/${each}/`).join(', ');
  return element(
    'header',
    { class: 'headword' },
    element('h1', { dir: 'auto' }, entry.term),
    sounds !== '' && element('p', { class: 'pronunciation' }, sounds),
    entry.offensive && element('p', { class: 'warning' }, 'may offend'),
    element(
      'dl',
      {},
      forms('Form of', entry.lemmas),
      forms('Forms', entry.inflections),
      forms('Also spelt', entry.variants),
    ),
  );
}

function senseView({ definition, labels, examples, synonyms }: Definition): HTMLElement {
  return element(
    'li',
    {},
    ...labels.flatMap((label) => [
      element('span', { class: 'label', 'data-label': label }, label),
      ' ',
    ]),
    element('p', { dir: 'auto' }, definition),
    ...examples.map((example) => element('q', { dir: 'auto' }, example)),
    synonyms.length > 0 &&
      element(
        'div',
        { class: 'alike' },
        element('span', {}, 'Synonyms'),
        linkList(synonyms, 'inline'),
      ),
  );
}

function senseList(senses: Definition[], start: number): HTMLElement {
  return element('ol', { start: `${start}` }, ...senses.map(senseView));
}

function partOfSpeechView(senses: Definition[], term: string): HTMLElement {
  const [{ partOfSpeech, lemma }] = senses;
  const rest = senses.slice(SENSES_SHOWN);
  return element(
    'section',
    {},
    element('h2', {}, partOfSpeech ?? 'meaning', ' ', !sameWord(lemma, term) && linkTo(lemma)),
    senseList(senses.slice(0, SENSES_SHOWN), 1),
    rest.length > 0 &&
      element(
        'details',
        {},
        element('summary', {}, `${rest.length} more`),
        senseList(rest, SENSES_SHOWN + 1),
      ),
  );
}

export function sensesView({ term, definitions }: Entry): HTMLElement {
  const groups = new Map<string, Definition[]>();
  for (const sense of definitions) {
    const key = `${sense.partOfSpeech} ${sense.lemma.toLowerCase()}`;
    if (!groups.get(key)?.push(sense)) groups.set(key, [sense]);
  }
  return element(
    'div',
    { class: 'senses' },
    groups.size === 0 && element('p', { class: 'hint' }, 'A known word, with no definition here.'),
    ...[...groups.values()].map((senses) => partOfSpeechView(senses, term)),
  );
}

export function relativesView(entry: Entry, rhymes: Promise<string[]>): HTMLElement {
  const terms = (words: Scored[]): string[] => words.map(({ term }) => term);
  const view = element(
    'div',
    { class: 'relatives' },
    wordsSection('Synonyms', terms(entry.synonyms)),
    wordsSection('Antonyms', terms(entry.antonyms)),
  );
  void rhymes.then((words) => {
    const more = element('p', { class: 'hint' }, linkTo(entry.term, 'rhymes', 'More rhymes'));
    const section = wordsSection('Rhymes', words, more);
    if (section) view.append(section);
  });
  return view;
}
