import type { ExpandedQuery, Expansion, ExpansionGroup } from '../../../expansion/expansion.js';
import { element, type Child } from '../dom.js';
import { linkTo } from '../links.js';

function row({ term, kind, score }: Expansion): HTMLElement {
  const bar = element('span', { class: 'bar' });
  // The content policy forbids a style attribute, but not this.
  bar.style.width = `${score * 100}%`;
  return element(
    'tr',
    { 'data-kind': kind },
    element('th', { scope: 'row' }, linkTo(term)),
    element('td', { class: 'kind' }, kind),
    element('td', { class: 'track', 'aria-hidden': 'true' }, bar),
    element('td', { class: 'weight' }, score.toFixed(2)),
  );
}

function table({ text, alternatives }: ExpansionGroup): HTMLElement {
  return element(
    'table',
    {},
    element('caption', {}, text),
    element('tbody', {}, ...alternatives.map(row)),
  );
}

export function expansionView({ groups }: ExpandedQuery): Child {
  const cards = groups.filter(({ stopWord }) => !stopWord);
  return (
    cards.length > 0 &&
    element(
      'section',
      { class: 'expansion', 'aria-label': 'Search expansion' },
      element('h2', {}, 'Search expansion'),
      element('p', { class: 'hint' }, 'Terms to search for, with their weights.'),
      element(
        'div',
        { class: 'groups' },
        ...cards.map((group) => element('div', {}, table(group))),
      ),
    )
  );
}
