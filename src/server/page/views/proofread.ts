import { DIALECTS } from '../../../repository/types.js';
import { proofread } from '../api.js';
import { element } from '../dom.js';
import { Newest } from '../newest.js';
import { correctionsView } from './corrections.js';
import { failureView } from './notices.js';

/** The text never enters the address, where history and a proxy's log would keep it. */
export function proofreadView(): HTMLElement {
  const box = element('textarea', {
    'aria-label': 'Text to proofread',
    placeholder: 'Type or paste a text',
    rows: '7',
    spellcheck: 'false',
    dir: 'auto',
    required: '',
  });
  const realWords = element('input', { type: 'checkbox' });
  const dialect = element(
    'select',
    {},
    element('option', { value: '' }, 'Any'),
    ...DIALECTS.map((value) => element('option', { value }, nameOf(value))),
  );
  const options = element(
    'div',
    { class: 'controls' },
    element('button', {}, 'Check'),
    element('label', {}, 'Dialect', dialect),
    element('label', {}, realWords, 'Check real words too (their, there)'),
  );
  const form = element('form', {}, box, options);
  const outcome = element('div', { class: 'outcome', tabindex: '-1' });
  const requests = new Newest();

  function edit(text: string): void {
    box.value = text;
    outcome.replaceChildren();
    box.focus();
  }

  async function check(): Promise<void> {
    const signal = requests.start();
    const text = box.value;
    const settings = { realWords: realWords.checked, dialect: dialect.value || undefined };
    outcome.setAttribute('aria-busy', 'true');
    const view = await proofread(text, settings, signal).then(
      ({ corrections }) => correctionsView(text, corrections, edit),
      (error) => failureView(error, () => void check(), 'That could not be checked'),
    );
    if (signal.aborted) return;
    outcome.replaceChildren(view);
    outcome.setAttribute('aria-busy', 'false');
    // Focus has the outcome read aloud and scrolled to, unless the user has gone back to typing.
    if (box.value === text) outcome.focus();
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void check();
  });
  box.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });
  const heading = element('h1', {}, 'Proofread a text');
  return element('article', { class: 'proofread' }, heading, form, outcome);
}

function nameOf(dialect: string): string {
  return new Intl.DisplayNames('en', { type: 'language' }).of(dialect) ?? dialect;
}
