import type { Correction } from '../api.js';
import { button, element } from '../dom.js';

/** Opens under its word, and closes on a choice, on Escape or when focus leaves it. */
function openChoices(
  mark: HTMLElement,
  correction: Correction,
  pick: (word: string) => void,
): void {
  const { original, replacement, suggestions } = correction;
  const words = new Set([replacement ?? original, ...suggestions.map(({ term }) => term)]);
  words.delete(original);
  const choice = (word: string, text: string): HTMLElement =>
    button(text, () => {
      pick(word);
      mark.focus();
    });
  const options = [
    ...[...words].map((word) => choice(word, word)),
    choice(original, `Keep “${original}”`),
  ];
  const choices = element(
    'span',
    { class: 'choices', role: 'group', 'aria-label': `Suggestions for ${original}` },
    ...options,
  );
  // Safari gives a clicked button no focus, so the choices would close before the click arrived.
  choices.addEventListener('mousedown', (event) => event.preventDefault());
  choices.addEventListener('focusout', (event) => {
    if (choices.contains(event.relatedTarget as Node | null)) return;
    mark.setAttribute('aria-expanded', 'false');
    choices.remove();
  });
  choices.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') mark.focus();
  });
  mark.after(choices);
  mark.setAttribute('aria-expanded', 'true');
  options[0].focus();
}

function markView(correction: Correction): HTMLElement {
  const { original, replacement } = correction;
  const mark = button('', () => openChoices(mark, correction, pick));
  const show = (word: string, state: 'replaced' | 'reported' | 'kept'): void => {
    mark.textContent = word;
    mark.className = `mark ${state}`;
    mark.title = { replaced: `Was “${original}”`, reported: 'May be wrong', kept: 'Kept' }[state];
  };
  const pick = (word: string): void => show(word, word === original ? 'kept' : 'replaced');
  mark.setAttribute('aria-expanded', 'false');
  show(replacement ?? original, replacement === null ? 'reported' : 'replaced');
  return mark;
}

function legendView(corrections: Correction[]): HTMLElement {
  const reported = corrections.filter(({ replacement }) => replacement === null).length;
  return element(
    'p',
    { class: 'hint legend' },
    element('span', { class: 'mark replaced' }, `${corrections.length - reported} replaced`),
    ' and ',
    element('span', { class: 'mark reported' }, `${reported} only reported`),
    '. Choose a marked word to see its suggestions.',
  );
}

/** The text with its corrections marked. `edit` is given the text as the user has settled it. */
export function correctionsView(
  text: string,
  corrections: Correction[],
  edit: (text: string) => void,
): HTMLElement {
  if (corrections.length === 0) return element('p', {}, 'No misspellings found.');

  const marked = element('p', { class: 'marked', dir: 'auto' });
  let copied = 0;
  for (const correction of corrections) {
    marked.append(text.slice(copied, correction.start), markView(correction));
    copied = correction.end;
  }
  marked.append(text.slice(copied));

  const note = element('span', { class: 'hint', role: 'status' });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(marked.textContent);
      note.textContent = 'Copied.';
    } catch {
      // Browsers keep the clipboard from pages that are served over plain HTTP.
      getSelection()?.selectAllChildren(marked);
      note.textContent = 'The text is selected, for you to copy.';
    }
  }
  return element(
    'section',
    { 'aria-label': 'Corrected text' },
    legendView(corrections),
    marked,
    element(
      'div',
      { class: 'controls' },
      button('Copy', () => void copy()),
      button('Edit this text', () => edit(marked.textContent)),
      note,
    ),
  );
}
