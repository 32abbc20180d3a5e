import { completionsOf, lookUp, rhymesOf, wordsFrom } from './api.js';
import { Combobox } from './combobox.js';
import { addressOf, onLinkFollowed, placeAt, type Place } from './links.js';
import { MODES } from './modes.js';
import { Newest } from './newest.js';
import { tabsIn } from './tabs.js';
import { failureView, welcomeView } from './views/notices.js';
import { proofreadView } from './views/proofread.js';
import { resultView } from './views/result.js';
import { meaningView, patternView, rhymesView } from './views/words.js';

const form = document.querySelector('form')!;
const input = document.querySelector('input')!;
const main = document.querySelector('main')!;
const status = document.querySelector('#status')!;

const showTabs = tabsIn(document.querySelector('nav')!);
const combobox = new Combobox(input, document.querySelector('#completions')!, complete, search);
const lookups = new Newest();
// Made once, so that the text outlasts a visit to another tab.
const proofreader = proofreadView();

async function complete(text: string, signal: AbortSignal): Promise<string[]> {
  const { mode } = placeAt(location);
  return mode === 'word' || mode === 'rhymes' ? completionsOf(text, signal) : [];
}

async function viewOf({ mode, query }: Place, signal: AbortSignal): Promise<HTMLElement> {
  if (mode === 'proofread') return proofreader;
  if (query === '') return welcomeView(mode);
  switch (mode) {
    case 'word':
      return resultView(await lookUp(query, signal));
    case 'meaning':
      return meaningView(query, await wordsFrom('meaning', query, signal));
    case 'pattern':
      return patternView(query, await wordsFrom('matches', query, signal));
    case 'rhymes':
      return rhymesView(query, await rhymesOf(query, signal));
  }
}

function showMasthead(place: Place): void {
  const { mode, query } = place;
  const { tab, box, placeholder } = MODES[mode];
  combobox.close();
  form.hidden = mode === 'proofread';
  input.value = query;
  input.placeholder = placeholder;
  input.setAttribute('aria-label', box);
  showTabs(place);
  document.title = [query, mode !== 'word' && tab, 'DictoSaurus'].filter(Boolean).join(' · ');
}

async function showAddress(): Promise<void> {
  const place = placeAt(location);
  showMasthead(place);
  main.setAttribute('aria-busy', 'true');

  const signal = lookups.start();
  const view = await viewOf(place, signal).catch((error) => failureView(error, () => go(place)));
  if (signal.aborted) return;

  // The link that has focus is about to go, and the keyboard should carry on from here.
  if (main.contains(document.activeElement)) main.focus({ preventScroll: true });
  main.replaceChildren(view);
  main.setAttribute('aria-busy', 'false');
  status.textContent = view.querySelector('h1')?.textContent ?? '';
  if (place.query === '') (view.querySelector('textarea') ?? input).focus();
}

function go(place: Place): void {
  const address = addressOf(place);
  if (address !== addressOf(placeAt(location))) history.pushState(null, '', address);
  // A phone's keyboard would cover the answer.
  if (matchMedia('(pointer: coarse)').matches) input.blur();
  scrollTo(0, 0);
  void showAddress();
}

function search(query: string): void {
  go({ ...placeAt(location), query });
}

onLinkFollowed(go);
addEventListener('popstate', () => void showAddress());
input.addEventListener('input', () => showTabs({ ...placeAt(location), query: input.value }));
form.addEventListener('submit', (event) => {
  event.preventDefault();
  search(input.value.trim());
});
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
  if (form.hidden || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  input.focus();
  input.select();
});

void showAddress();
