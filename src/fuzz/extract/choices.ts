import { checkOptions, invalidArgument, isIterable } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import { partsOf, type Scorer } from '../scorers/scorers.js';
import { Preprocessor, type ChoiceOptions } from './preprocessor.js';
import { Sketch } from './sketch.js';

/** An array or other iterable, a Map, a record, or the result of `prepareChoices`. */
export type Choices = object;

/** The type of the choices in a list. */
export type ChoiceOf<List> = NonNullable<
  List extends PreparedChoices<infer Choice, unknown>
    ? Choice
    : List extends ReadonlyMap<unknown, infer Choice>
      ? Choice
      : List extends Iterable<infer Choice>
        ? Choice
        : List[keyof List]
>;

/** The type of a list's keys: a number for an array, and otherwise the key of the Map or record. */
export type KeyOf<List> =
  List extends PreparedChoices<unknown, infer Key>
    ? Key
    : List extends ReadonlyMap<infer Key, unknown>
      ? Key
      : List extends Iterable<unknown>
        ? number
        : string;

/** A prepared list as one scorer sees it. */
export interface PreparedView {
  preprocessor: Preprocessor<unknown>;
  texts: (string | undefined)[];
  sketches: (Sketch | undefined)[];
}

export function checkChoices(choices: unknown): object {
  if (isIterable(choices)) return choices;
  const isObject = typeof choices === 'object' && choices !== null;
  if (isObject && !(choices instanceof Promise || Symbol.asyncIterator in choices)) return choices;
  throw invalidArgument('choices', 'an array, a synchronous iterable, a Map or a record', choices);
}

/** Each key and choice. An iterable is read only as far as is asked for. */
export function entriesOf(choices: object): Iterable<[unknown, unknown]> {
  if (choices instanceof Map) return choices;
  return isIterable(choices) ? numbered(choices) : Object.entries(choices);
}

function* numbered(choices: Iterable<unknown>): Generator<[number, unknown]> {
  let index = 0;
  for (const choice of choices) yield [index++, choice];
}

/** A copy of a list that remembers what it learns of each choice. Made by `prepareChoices`. */
export class PreparedChoices<Choice, Key> {
  /** The choices, in the order of the list. */
  readonly choices: readonly Choice[];
  /** The key of each choice, in the same order. */
  readonly keys: readonly Key[];
  readonly #options: ChoiceOptions<unknown>;
  /** By built-in scorer. All other scorers read a list alike. */
  readonly #views = new Map<Scorer | undefined, PreparedView>();

  /** @internal */
  constructor(choices: unknown, { getter, processor }: ChoiceOptions<unknown>) {
    const entries = [...entriesOf(checkChoices(choices))];
    this.keys = entries.map(([key]) => key as Key);
    this.choices = entries.map(([, choice]) => choice as Choice);
    this.#options = { getter, processor };
  }

  /** @internal */
  viewFor(scorer: Scorer, options: ChoiceOptions<unknown>): PreparedView {
    for (const name of ['getter', 'processor'] as const) {
      if (options[name] === undefined || options[name] === this.#options[name]) continue;
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        `The choices are already prepared. Give the ${name} to prepareChoices.`,
      );
    }
    const preprocessor = new Preprocessor(scorer, this.#options);
    const builtIn = partsOf(scorer) && scorer;
    let view = this.#views.get(builtIn);
    if (!view) {
      const texts = this.choices.map((choice, at) => preprocessor.choice(choice, this.keys[at]));
      const sketches = texts.map(
        (text) => builtIn && new Sketch().read(text ?? '', preprocessor.cleaning),
      );
      this.#views.set(builtIn, (view = { preprocessor, texts, sketches }));
    }
    return view;
  }
}

/**
 * Prepares a list for many queries. Give the result to `extract` and its relatives in place of the
 * list.
 *
 * @example
 * const cities = prepareChoices(['Newark', 'New York', 'York']);
 * console.log(extractOne('new yrok', cities).choice); // → New York
 */
export function prepareChoices<List extends Choices>(
  choices: List,
  options?: ChoiceOptions<ChoiceOf<List>>,
): PreparedChoices<ChoiceOf<List>, KeyOf<List>> {
  if (choices instanceof PreparedChoices)
    throw invalidArgument('choices', 'a list that is not yet prepared', choices);
  return new PreparedChoices(choices, checkOptions(options) as ChoiceOptions<unknown>);
}
