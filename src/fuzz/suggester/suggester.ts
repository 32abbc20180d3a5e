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
import { segmentsOf } from './marks.js';
import { Round } from './round.js';
import { blamingData, readSaved, restoreMapping, toSaved, type SavedSuggester } from './saved.js';
import { settingsOf, type Settings, type SuggesterOptions } from './settings.js';
import { Suggestion, type Search } from './suggestion.js';

export interface SuggestOptions {
  /** How many wrong characters a term may have: none unless given. */
  maxEditDistance?: number;
  /** 10 unless given. */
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

/** Search as you type, over a list of your own: entries are found by the starts of their terms. */
export class Suggester {
  readonly mapping: TermMapping;
  readonly #settings: Settings;
  readonly #index = new EntryIndex();
  readonly #round: Round;

  constructor(mapping: TermMapping = new AlphaOrNumeric(), options?: SuggesterOptions) {
    this.mapping = checkMapping(mapping);
    this.#settings = settingsOf(options);
    this.#round = new Round(this.#index, mapping, this.#settings.weights);
  }

  /** Loads what `toJSON` gave, or its JSON text. Only a mapping of your own has to be passed. */
  static fromJSON(data: unknown, mapping?: TermMapping): Suggester {
    const saved = readSaved(data);
    const restored = restoreMapping(
      saved.mapping,
      mapping === undefined ? mapping : checkMapping(mapping),
    );
    return blamingData(() => new Suggester(restored, saved).addAll(saved.entries));
  }

  get size(): number {
    return this.#index.ids.size;
  }

  has(value: string): boolean {
    return this.#index.ids.has(checkString('value', value));
  }

  /** False if the value has no terms. For a known value, it only sets the `subScore`, if given. */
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

  /** False if there is no such entry. */
  remove(value: string): boolean {
    return this.#index.remove(checkString('value', value));
  }

  /** Adds 1 to an entry's `subScore`, which breaks ties, or sets it. False if there is no such entry. */
  accept(value: string, subScore?: number): boolean {
    const { ids, subScores } = this.#index;
    const id = ids.get(checkString('value', value));
    checkSubScore('subScore', subScore);
    if (id !== undefined) subScores[id] = subScore ?? subScores[id] + 1;
    return id !== undefined;
  }

  /** The entries that any term of the text begins a term of: fewest typos first, then best score. */
  suggest(text: string, options?: SuggestOptions | number): Suggestion[] {
    const terms = this.#termsOfQuery(checkString('text', text, MAX_TEXT_LENGTH).trim());
    const given: SuggestOptions =
      typeof options === 'number' ? { maxEditDistance: options } : checkOptions(options);
    const { maxEditDistance = 0 } = given;
    checkInteger('maxEditDistance', maxEditDistance, 0, MAX_EDIT_DISTANCE);
    const limit = checkLimit(given.limit, 10);

    const { values, subScores } = this.#index;
    const search: Search = {
      segmentsOf: (value) => segmentsOf(value, terms, this.#settings.caseSensitive),
      accept: (value, subScore) => this.accept(value, subScore),
    };
    const found: Suggestion[] = [];
    const listed = new Set<number>();
    for (let typos = 0; typos <= maxEditDistance && found.length < limit; typos++) {
      for (const { id, score } of this.#round.run(terms, typos, limit - found.length, listed)) {
        const fields = { value: values[id], score, subScore: subScores[id], editDistance: typos };
        found.push(new Suggestion(fields, search));
        listed.add(id);
      }
    }
    return found;
  }

  /** The entries and every setting. `JSON.stringify` calls this. */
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
