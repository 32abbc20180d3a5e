import { checkFunction, checkString } from '../../common/arguments.js';
import { MAX_TEXT_LENGTH } from '../../common/limits.js';
import { FULL, VERBATIM, type Cleaning } from '../scorers/cleaning.js';
import { fullProcess, type Processor } from '../scorers/processors.js';
import { partsOf, type Scorer } from '../scorers/scorers.js';

/** Options that say how a choice becomes the string that is scored. */
export interface ChoiceOptions<Choice> {
  /** Gives the string of a choice that is not one. */
  getter?: (choice: Choice) => string | null | undefined;
  /** Runs on the query and each choice. `fullProcess` by default, and none for `null`. */
  processor?: Processor | null;
}

/** How a query and its choices become the strings that one scorer compares, by TheFuzz's rules. */
export class Preprocessor<Choice> {
  /** The last step, which is left to the comparison so that it makes no strings. */
  readonly cleaning: Cleaning;
  readonly #getter: ChoiceOptions<Choice>['getter'];
  readonly #queryProcessor: Processor | null;
  readonly #processors: Processor[];

  constructor(scorer: Scorer, { getter, processor }: ChoiceOptions<Choice>) {
    const parts = partsOf(checkFunction('scorer', scorer));
    const standard = parts?.processor ?? fullProcess;
    const chosen = processor === undefined ? standard : processor;
    if (chosen !== null) checkFunction('processor', chosen);
    this.#getter = getter === undefined ? undefined : checkFunction('getter', getter);
    this.#queryProcessor = chosen;
    const isBuiltIn = parts !== undefined && chosen === standard;
    this.#processors = [isBuiltIn ? null : chosen, parts?.processor].filter((step) => !!step);
    const cleaning = parts?.cleaning ?? VERBATIM;
    this.cleaning = isBuiltIn && chosen === fullProcess && cleaning === VERBATIM ? FULL : cleaning;
  }

  /** TheFuzz processes a query once alone, and then again as it does a choice. */
  query(query: string): string {
    checkString('query', query);
    const once = this.#queryProcessor ? applied(this.#queryProcessor, query) : query;
    return checkString('query', this.#processed(once), MAX_TEXT_LENGTH);
  }

  /** Undefined for a missing choice, which is skipped. */
  choice(choice: Choice, key: unknown): string | undefined {
    if (choice === null || choice === undefined) return undefined;
    const value: unknown = this.#getter ? this.#getter(choice) : choice;
    if (value === null || value === undefined) return undefined;
    const text = typeof value === 'string' ? this.#processed(value) : value;
    if (typeof text === 'string' && text.length <= MAX_TEXT_LENGTH) return text;
    const subject = this.#getter
      ? "The getter's result for choice"
      : typeof text === 'string'
        ? 'Choice'
        : 'Without a getter, choice';
    return checkString(`${subject} ${String(key)}`, text, MAX_TEXT_LENGTH);
  }

  /** A choice that `choice` has accepted, before any processing. */
  original(choice: Choice): string {
    return (this.#getter ? this.#getter(choice) : choice) as string;
  }

  #processed(text: string): string {
    for (let at = 0; at < this.#processors.length; at++) text = applied(this.#processors[at], text);
    return text;
  }
}

function applied(processor: Processor, text: string): string {
  return checkString("The processor's result", processor(text));
}
