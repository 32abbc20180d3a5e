import { element } from './dom.js';
import { Newest } from './newest.js';

const NONE = -1;

type Completer = (text: string, signal: AbortSignal) => Promise<string[]>;

/** Completes as you type. Focus stays in the box, and `aria-activedescendant` names the option. */
export class Combobox {
  readonly #input: HTMLInputElement;
  readonly #list: HTMLElement;
  readonly #completionsOf: Completer;
  readonly #choose: (term: string) => void;
  readonly #requests = new Newest();
  #terms: string[] = [];
  #active = NONE;

  constructor(
    input: HTMLInputElement,
    list: HTMLElement,
    completionsOf: Completer,
    choose: (term: string) => void,
  ) {
    this.#input = input;
    this.#list = list;
    this.#completionsOf = completionsOf;
    this.#choose = choose;
    input.addEventListener('input', () => void this.#complete());
    input.addEventListener('keydown', (event) => this.#press(event));
    input.addEventListener('blur', () => this.close());
    // Otherwise the box would lose focus, and the list close, before the click arrived.
    list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  close(): void {
    this.#requests.cancel();
    this.#offer([]);
  }

  async #complete(): Promise<void> {
    this.#activate(NONE);
    const signal = this.#requests.start();
    // A failure is reported by the lookup that follows, not at every key.
    const terms = await this.#completionsOf(this.#input.value.trimStart(), signal).catch(() => []);
    if (!signal.aborted) this.#offer(terms);
  }

  #offer(terms: string[]): void {
    const active = terms.indexOf(this.#terms[this.#active]);
    this.#terms = terms;
    this.#list.replaceChildren(
      ...terms.map((term, index) => {
        const option = element('li', { id: `option-${index}`, role: 'option', dir: 'auto' }, term);
        option.addEventListener('click', () => this.#choose(term));
        return option;
      }),
    );
    this.#list.hidden = terms.length === 0;
    this.#input.setAttribute('aria-expanded', String(terms.length > 0));
    this.#activate(active);
  }

  #activate(active: number): void {
    this.#active = active;
    const options = [...this.#list.children];
    options.forEach((each, index) => each.setAttribute('aria-selected', String(index === active)));
    if (active === NONE) return this.#input.removeAttribute('aria-activedescendant');
    this.#input.setAttribute('aria-activedescendant', options[active].id);
    options[active].scrollIntoView({ block: 'nearest' });
  }

  #press(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const count = this.#terms.length;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      if (count === 0) void this.#complete();
      else if (event.key === 'ArrowDown') this.#activate((this.#active + 1) % count);
      else this.#activate((this.#active > 0 ? this.#active : count) - 1);
    } else if (event.key === 'Enter' && this.#active !== NONE) {
      this.#choose(this.#terms[this.#active]);
    } else if (event.key === 'Escape') {
      this.close();
    } else return;
    event.preventDefault();
  }
}
