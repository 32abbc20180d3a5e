import {
  checkInteger,
  checkLimit,
  checkOptions,
  checkString,
  checkStrings,
  invalidArgument,
  isIterable,
} from '../../common/arguments.js';
import { normalText, searchKey } from '../mapping/normal-text.js';
import { AlphaOrNumeric } from '../mapping/runs.js';
import { TermMapping } from '../mapping/term-mapping.js';
import { EntryIndex } from './entry-index.js';
import { segmentsOf } from './highlights.js';
import { Round } from './round.js';
import { blamingData, readSaved, restoreMapping, toSaved, type SavedSuggester } from './saved.js';
import { settingsOf, type SuggesterSettings, type SuggesterOptions } from './settings.js';
import { Suggestion, type SuggestionOrigin } from './suggestion.js';

/** Options of `Suggester.suggest`. */
export interface SuggestOptions {
  /** How many wrong characters a term may have. The default is 0. */
  maxEditDistance?: number;
  /** The most results to give. The default is 10. */
  limit?: number;
}

const MAX_ENTRY_LENGTH = 10_000;
const MAX_TEXT_LENGTH = 1000;
const MAX_EDIT_DISTANCE = 10;

function checkSubScore(name: string, subScore: unknown): number | undefined {
  if (subScore === undefined || Number.isFinite(subScore)) return subScore as number | undefined;
  throw invalidArgument(name, 'a finite number', subScore);
}

function checkMapping(mapping: unknown): TermMapping {
  if (mapping instanceof TermMapping && typeof mapping.map === 'function') return mapping;
  throw invalidArgument('mapping', 'a TermMapping, such as new AlphaOrNumeric()', mapping);
}

/**
 * Searches a list of your own as the user types. An entry is found by the start of any of its
 * terms.
 */
export class Suggester {
  /** How entries and queries are cut into terms. */
  readonly mapping: TermMapping;
  readonly #settings: SuggesterSettings;
  readonly #index = new EntryIndex();
  readonly #round: Round;

  /** Makes an empty suggester. The default mapping is `AlphaOrNumeric`. */
  constructor(mapping: TermMapping = new AlphaOrNumeric(), options?: SuggesterOptions) {
    this.mapping = checkMapping(mapping);
    this.#settings = settingsOf(options);
    this.#round = new Round(this.#index, mapping, this.#settings.weights);
  }

  /**
   * Loads what `toJSON` gave, or its JSON text. Pass the mapping only if it is a class of your own.
   *
   * @example
   * const saved = JSON.stringify(new Suggester().addAll(['New York']));
   * console.log(Suggester.fromJSON(saved).has('New York')); // → true
   */
  static fromJSON(data: unknown, mapping?: TermMapping): Suggester {
    const saved = readSaved(data);
    const restored = restoreMapping(
      saved.mapping,
      mapping === undefined ? mapping : checkMapping(mapping),
    );
    return blamingData(() => new Suggester(restored, saved).addAll(saved.entries));
  }

  /** The number of entries. */
  get size(): number {
    return this.#index.ids.size;
  }

  /** Says whether there is an entry with this value. */
  has(value: string): boolean {
    return this.#index.ids.has(checkString('value', value));
  }

  /**
   * Adds an entry, or gives false if the value has no terms. If the entry is there already, it only
   * sets any `subScore` that is given.
   *
   * @example
   * const cities = new Suggester();
   * console.log(cities.add('New York'), cities.add('!!'), cities.size); // → true false 1
   */
  add(value: string, subScore?: number): boolean {
    const terms = this.#termsOfEntry('value', value);
    checkSubScore('subScore', subScore);
    if (terms.length > 0) this.#put(value, terms, subScore);
    return terms.length > 0;
  }

  /** Adds values, or `[value, subScore]` pairs. If one is refused or has no terms, none is added. */
  addAll(entries: Iterable<string | readonly [value: string, subScore: number]>): this {
    if (!isIterable(entries)) throw invalidArgument('entries', 'a list', entries);
    const checked = Array.from(entries, (entry, at) => {
      const name = `entries[${at}]`;
      const [value, subScore] = (Array.isArray(entry) ? entry : [entry]) as [string, unknown];
      const terms = this.#termsOfEntry(name, value);
      if (terms.length === 0) throw invalidArgument(name, 'text that has a term', value);
      return { value, terms, subScore: checkSubScore(`The subScore of ${name}`, subScore) };
    });
    for (const { value, terms, subScore } of checked) this.#put(value, terms, subScore);
    this.#index.flush();
    return this;
  }

  /** Removes an entry, or gives false if there is no such entry. */
  remove(value: string): boolean {
    return this.#index.remove(checkString('value', value));
  }

  /**
   * Records that a user chose an entry. It adds 1 to the entry's `subScore`, which breaks ties, or
   * sets the one that is given. It gives false if there is no such entry.
   *
   * @example
   * const cities = new Suggester().addAll(['New Delhi', 'New York']);
   * cities.accept('New York');
   * console.log(cities.suggest('new').map(({ value }) => value)); // → [ 'New York', 'New Delhi' ]
   */
  accept(value: string, subScore?: number): boolean {
    const { ids, subScores } = this.#index;
    const id = ids.get(checkString('value', value));
    checkSubScore('subScore', subScore);
    if (id !== undefined) subScores[id] = subScore ?? subScores[id] + 1;
    return id !== undefined;
  }

  /**
   * Finds the entries with a term that begins with a term of the text. Those with the fewest typos
   * come first, and then those with the best score.
   *
   * @example
   * const cities = new Suggester().addAll(['New York', 'Newark', 'Boston']);
   * console.log(cities.suggest('yor').map(({ value }) => value)); // → [ 'New York' ]
   */
  suggest(text: string, options?: SuggestOptions | number): Suggestion[] {
    const terms = this.#termsOfQuery(checkString('text', text, MAX_TEXT_LENGTH).trim());
    const given: SuggestOptions =
      typeof options === 'number' ? { maxEditDistance: options } : checkOptions(options);
    const { maxEditDistance = 0 } = given;
    checkInteger('maxEditDistance', maxEditDistance, 0, MAX_EDIT_DISTANCE);
    const limit = checkLimit(given.limit, 10);

    const { values, subScores } = this.#index;
    const origin: SuggestionOrigin = {
      segmentsOf: (value) => segmentsOf(value, terms, this.#settings.caseSensitive),
      accept: (value, subScore) => this.accept(value, subScore),
    };
    const found: Suggestion[] = [];
    const listed = new Set<number>();
    for (let typos = 0; typos <= maxEditDistance && found.length < limit; typos++) {
      for (const { id, score } of this.#round.run(terms, typos, limit - found.length, listed)) {
        const fields = { value: values[id], score, subScore: subScores[id], editDistance: typos };
        found.push(new Suggestion(fields, origin));
        listed.add(id);
      }
    }
    return found;
  }

  /** Gives the entries and every setting as plain data. `JSON.stringify` calls this. */
  toJSON(): SavedSuggester {
    const { ids, subScores } = this.#index;
    return toSaved(
      this.mapping,
      this.#settings,
      Array.from(ids, ([value, id]) => [value, subScores[id]]),
    );
  }

  #put(value: string, terms: string[], subScore?: number): void {
    if (!this.#index.ids.has(value)) this.#index.add(value, terms, subScore ?? 0);
    else if (subScore !== undefined) this.accept(value, subScore);
  }

  #termsOf(text: string): string[] {
    if (text === '') return [];
    const { caseSensitive, unicode } = this.#settings;
    return checkStrings("the mapping's result", this.mapping.map(text, caseSensitive, unicode))
      .filter(Boolean)
      .map((term) => searchKey(term, caseSensitive));
  }

  #termsOfEntry(name: string, value: unknown): string[] {
    if (value === '') throw invalidArgument(name, 'at least one character long', value);
    return this.#termsOf(checkString(name, value, MAX_ENTRY_LENGTH).trim());
  }

  /** Text that is too short for a gram can still begin one. */
  #termsOfQuery(text: string): string[] {
    const terms = this.#termsOf(text);
    if (terms.length > 0 || text === '') return terms;
    const { caseSensitive } = this.#settings;
    return [searchKey(normalText(text, caseSensitive), caseSensitive)];
  }
}
