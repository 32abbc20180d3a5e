import { addressOf, linkTo, type Place } from './links.js';
import { MODES, type Mode } from './modes.js';

/** Gives a function that updates the tabs. They are never replaced, so one keeps its focus. */
export function tabsIn(nav: HTMLElement): (place: Place) => void {
  const tabs = (Object.keys(MODES) as Mode[]).map((mode) => ({
    mode,
    link: nav.appendChild(linkTo('', mode, MODES[mode].tab)),
  }));
  return (place) => {
    for (const { mode, link } of tabs) {
      link.href = addressOf({ mode, query: place.query });
      link.setAttribute('aria-current', mode === place.mode ? 'page' : 'false');
    }
  };
}
