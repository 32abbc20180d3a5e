import { isObject } from '../../common/arguments.js';
import { fieldNamed, plainName } from '../table/field-names.js';
import { partOfSpeechOf } from '../table/part-of-speech.js';
import { type Fields, isEngineRule } from './engine-shapes.js';
import { type Item, SAMPLE_ITEMS } from './items.js';
import { isRecord } from './record-shapes.js';
import { definitionShare, type ValueReader } from './values.js';

const WRAPPER =
  /^(?:terms|(?:stop|key)?words|wordlist|entries|items|data|records|results|hits|glossary|dictionary|vocabulary|terminology|definitions|acronyms|abbreviations|synonyms?(?:sets?|groups)?|groups|rules|managedlist)$/;
const HEADING = /^(?:name|title|description|comment|licen[cs]e|id|version|count|nbHits|\$schema)$/i;
const ABOUT =
  /^(?:meta|metadata|initargs|info|authors?|contributors|maintainers|sources|links|tags|languages)$/;

/** Wrappers inside one another, as in a language, a glossary and its categories. */
const MAX_WRAPPERS = 6;

/** An object with more members than this is no wrapper around one plain list. */
const MAX_WRAPPER_MEMBERS = 12;

export const isWrapperName = (key = ''): boolean => key.length < 30 && WRAPPER.test(plainName(key));

/** What a file says of itself, which nobody expects among its terms. */
export const isHeading = (key = ''): boolean => HEADING.test(key);

export const isAbout = (key = ''): boolean => key.length < 30 && ABOUT.test(plainName(key));

/** `{ "noun": …, "verb": … }` */
export function isByPartOfSpeech(object: Fields): boolean {
  const keys = Object.keys(object);
  return keys.length > 0 && keys.every((key) => key.length > 2 && partOfSpeechOf(key));
}

/** One item of a list that is a rule by itself, and no mere synonym. */
function isWholeRule(item: unknown): boolean {
  if (typeof item === 'string') return item.includes('=>');
  return Array.isArray(item) || (isObject(item) && isEngineRule(item));
}

/** Tells the members of an object that hold entries from those that are entries. */
export class Wrappers {
  readonly #values: ValueReader;

  constructor(values: ValueReader) {
    this.#values = values;
  }

  /** The members that hold entries. If there is one, the other members only describe the file. */
  among(members: Item[], depth = 0): Item[] {
    const data = members.filter(({ key }) => !isAbout(key));
    const nested = data.filter(({ value }) => typeof value === 'object' && value !== null);
    // Beside definitions, `data` or `words` is one more term.
    const texts = data.flatMap(({ key, value }) =>
      isHeading(key) || typeof value !== 'string' ? [] : value,
    );
    const isAlone =
      nested.length === 1 && members.length <= MAX_WRAPPER_MEMBERS && definitionShare(texts) <= 0.5;
    const holders = nested.filter(
      (member) => this.#holds(member, depth) || (isAlone && this.#isNamedHolder(member)),
    );
    if (holders.length > 0)
      return nested.filter((member) => holders.includes(member) || member.key === 'synonyms');
    return this.#areCategories(nested) && nested.length * 2 >= data.length ? nested : [];
  }

  /** Whether an object in a list is a group of entries, as a category or a synonym set is. */
  isGroup(object: Fields, depth = 0): boolean {
    const keys = Object.keys(object);
    const isTermList = (key: string): boolean => isWrapperName(key) && !fieldNamed(key);
    const term = this.#values.termOf(object);
    if (typeof object.definition === 'string') return false;
    if (Array.isArray(object.synonyms) && object.synonyms.some(isWholeRule)) return true;
    const map = ['terms', 'entries', 'words'].find((key) => isObject(object[key]));
    if (map && this.#isNamedHolder({ key: map, value: object[map] })) return true;
    // An entry may list related entries. A group has a mere name or title, or none.
    if (typeof term === 'string' && !keys.some(isTermList)) return false;
    if (typeof term === 'string' && keys.some((key) => fieldNamed(key)?.isVague === false))
      return false;
    return keys.some(
      (key) =>
        (isWrapperName(key) || /^(?:categories|sections)$/.test(key)) &&
        fieldNamed(key)?.field !== 'definition' &&
        fieldNamed(key)?.field !== 'synonyms' &&
        this.#holds({ key, value: object[key] }, depth),
    );
  }

  #holds({ key, value }: Pick<Item, 'key' | 'value'>, depth: number): boolean {
    if (depth > MAX_WRAPPERS) return false;
    if (Array.isArray(value))
      return value.slice(0, SAMPLE_ITEMS).some((each) => this.#standsAlone(each, key, depth));
    if (!isObject(value) || isByPartOfSpeech(value)) return false;
    if (this.isGroup(value, depth + 1) || key === 'synonyms_set') return true;
    if (this.#isEntry(value)) return false;
    const inner = Object.entries(value).slice(0, SAMPLE_ITEMS);
    const entries = inner.filter(([, each]) => isObject(each) && this.#isEntry(each));
    if (entries.length * 2 > inner.length) return true;
    return (
      this.among(
        inner.map(([key, value]) => ({ key, value, line: 0 })),
        depth + 1,
      ).length > 0
    );
  }

  #standsAlone(value: unknown, key: string | undefined, depth: number): boolean {
    if (Array.isArray(value)) return isWrapperName(key);
    if (!isObject(value)) return false;
    if (isRecord(value) || this.isGroup(value, depth + 1)) return true;
    const term = this.#values.termOf(value);
    if (term === undefined) return isWrapperName(key) && isEngineRule(value);
    if (Array.isArray(term)) return isWrapperName(key);
    return typeof term === 'string' && term.toLowerCase() !== key?.toLowerCase();
  }

  #isNamedHolder({ key, value }: Pick<Item, 'key' | 'value'>): boolean {
    if (!isWrapperName(key)) return false;
    const [first] = Array.isArray(value) ? (value as unknown[]) : [value];
    if (!isObject(first)) return true;
    const keys = Object.keys(first);
    const known = keys.filter((each) => fieldNamed(each)).length;
    return known === 0 || (keys.length > 2 && known * 2 <= keys.length);
  }

  #isEntry(object: Fields): boolean {
    const scalars = Object.entries(object).filter(
      ([key, value]) => !isObject(value) || fieldNamed(key)?.field === 'definition',
    );
    return this.#values.hasKnownField(Object.fromEntries(scalars));
  }

  /** Entries share the names of their fields, and categories do not share their terms. */
  #areCategories(members: Item[]): boolean {
    // YAML's `- sofa: a seat` is an object in pieces.
    const isPair = (each: unknown): each is Fields =>
      isObject(each) && Object.keys(each).length === 1;
    const objects = members
      .map(({ value }) =>
        Array.isArray(value) && value.length > 0 && value.every(isPair)
          ? Object.fromEntries(value.flatMap((pair) => Object.entries(pair)))
          : value,
      )
      .filter(isObject);
    if (objects.length < 2 || objects.length < members.length) return false;
    if (objects.some(isByPartOfSpeech)) return false;
    // A category may well define the word "name" or "alias".
    const entries = objects.filter((object) => {
      const fields = Object.keys(object).map((key) => fieldNamed(key)?.field);
      const isMostlyFields = fields.filter(Boolean).length * 2 > fields.length;
      return (
        this.#isEntry(object) &&
        (isMostlyFields ||
          fields.includes('definition') ||
          !fields.some(Boolean) ||
          definitionShare(Object.values(object)) <= 0.5)
      );
    });
    const keys = objects.flatMap((object) => Object.keys(object));
    return entries.length * 2 < objects.length && new Set(keys).size > keys.length * 0.9;
  }
}
