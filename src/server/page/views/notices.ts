import { ServiceError } from '../api.js';
import { button, element, type Child } from '../dom.js';
import { linkList } from '../links.js';
import type { SearchMode } from '../modes.js';
import { hasToken, keepToken } from '../token.js';

const WELCOMES: Record<SearchMode, { heading: string; advice: string; examples: string[] }> = {
  word: {
    heading: 'What’s the word?',
    advice: 'Look up a word, however you spell it, or see how a search query expands.',
    examples: ['generous', 'mice', 'definately', 'afordable laptop repairs'],
  },
  meaning: {
    heading: 'On the tip of your tongue?',
    advice: 'Describe what the word means.',
    examples: ['ringing in the ears', 'fear of spiders'],
  },
  pattern: {
    heading: 'Know some of its letters?',
    advice: 'Write ? for one character, and * for any number of them.',
    examples: ['c?o?s?o?d', '*saurus', 'un*able'],
  },
  rhymes: {
    heading: 'What rhymes with it?',
    advice: 'Give a word, to see its rhymes and near rhymes.',
    examples: ['time', 'forget', 'thunder'],
  },
};

export function notice(kind: string, heading: string, ...children: Child[]): HTMLElement {
  return element('section', { class: `notice ${kind}` }, element('h1', {}, heading), ...children);
}

export function welcomeView(mode: SearchMode): HTMLElement {
  const { heading, advice, examples } = WELCOMES[mode];
  return notice('welcome', heading, element('p', {}, advice), linkList(examples, 'chips', mode));
}

export function nothingFoundView(query: string): HTMLElement {
  return notice(
    'nothing',
    `Nothing found for “${query}”`,
    element('p', {}, 'No word in this vocabulary comes close. Try typing just its first letters.'),
  );
}

function tokenView(retry: () => void): HTMLElement {
  const box = element('input', {
    type: 'password',
    'aria-label': 'Token',
    placeholder: 'Token',
    autocomplete: 'current-password',
    pattern: '\\s*[!-~]+\\s*',
    title: 'Printable ASCII, with no spaces',
    required: '',
  });
  const form = element('form', { class: 'token' }, box, element('button', {}, 'Unlock'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    keepToken(box.value.trim());
    retry();
  });
  // By then it is on the page.
  requestAnimationFrame(() => box.focus());
  const heading = hasToken() ? 'That token was not accepted' : 'This vocabulary is private';
  const advice = 'Enter the service’s token. It is kept until you close this tab.';
  return notice('locked', heading, element('p', {}, advice), form);
}

export function failureView(
  error: unknown,
  retry: () => void,
  refusal = 'That could not be looked up',
): HTMLElement {
  const again = button('Try again', retry);
  if (!(error instanceof ServiceError)) {
    const advice = element('p', {}, 'Check your connection, and that the service is running.');
    return notice('failure', 'The service did not answer', advice, again);
  }
  if (error.wantsToken) return tokenView(retry);
  const reason = element('p', {}, `${error.message} (HTTP ${error.status})`);
  return error.status < 500
    ? notice('failure', refusal, reason)
    : notice('failure', 'The dictionary is unavailable', reason, again);
}
