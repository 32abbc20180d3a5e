import { element } from './dom.js';
import { isMode, type Mode } from './modes.js';

export interface Place {
  mode: Mode;
  query: string;
}

/** Relative, like every address of the page, so that it works under a proxy's path prefix. */
export function addressOf({ mode, query }: Place): string {
  const parameters = new URLSearchParams();
  if (mode !== 'word') parameters.set('mode', mode);
  if (query !== '' && mode !== 'proofread') parameters.set('q', query);
  return parameters.size === 0 ? './' : `?${parameters}`;
}

export function placeAt({ search }: { search: string }): Place {
  const parameters = new URLSearchParams(search);
  const mode = parameters.get('mode') ?? '';
  return { mode: isMode(mode) ? mode : 'word', query: parameters.get('q')?.trim() ?? '' };
}

export function linkTo(query: string, mode: Mode = 'word', text = query): HTMLAnchorElement {
  return element('a', { href: addressOf({ mode, query }), 'data-place': '', dir: 'auto' }, text);
}

export function linkList(queries: string[], style: 'chips' | 'inline', mode?: Mode): HTMLElement {
  const items = queries.map((each) => element('li', {}, linkTo(each, mode)));
  return element('ul', { class: style }, ...items);
}

/** Clicks with a modifier key are left to the browser, which opens a tab or a window. */
export function onLinkFollowed(follow: (place: Place) => void): void {
  document.addEventListener('click', (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const link = (event.target as Element).closest<HTMLAnchorElement>('a[data-place]');
    if (!link) return;
    event.preventDefault();
    follow(placeAt(link));
  });
}
