import { checkString, invalidArgument, isObject } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import type { Columns, ReadContext } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { MAX_COUNT, parseCount } from '../shared/counts.js';
import { sameLanguage } from '../shared/same-language.js';
import { fieldsOf } from '../table/columns.js';
import { type ColumnField, fieldNamed } from '../table/field-names.js';
import { addItems, Glossary, type GlossaryEntry } from '../table/glossary.js';
import { filled, splitExamples } from '../table/lists.js';
import { checkRecord, isRecord } from './record-shapes.js';

/** Synonyms are seldom this long, and most definitions are. */
const DEFINITION_WORDS = 4;

const LANGUAGE_TAG = /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/;

/** What a glossary object takes from the key or the object that holds it. */
type Inherited = Pick<Partial<GlossaryEntry>, 'term' | 'partOfSpeech'>;

/** Turns the JSON values of one file into records. Its errors name no place. */
export class ValueReader {
  readonly glossary: Glossary;
  readonly #columns: Columns;
  readonly #language: string;
  /** Most objects have the keys of the one before. */
  #last = { keys: '', fields: [] as (ColumnField | undefined)[] };

  constructor(file: string, context: ReadContext, columns = context.columns ?? {}) {
    this.glossary = new Glossary(file, context);
    this.#columns = columns;
    this.#language = context.language;
  }

  /** Reads a term, a record or a glossary object. */
  recordsOf(
    value: unknown,
    line: number,
    term?: string,
    partOfSpeech?: string,
  ): VocabularyRecord[] {
    if (isRecord(value)) return [Object.assign(checkRecord(value), { line })];
    if (isObject(value)) return this.#objectRecords(value, line, { term, partOfSpeech });
    if (Number.isSafeInteger(value)) return this.entryRecords({ term: String(value) }, line);
    if (typeof value !== 'string' && value !== null) {
      throw invalidArgument('an entry', 'a string or an object', value);
    }
    return this.entryRecords({ term: value?.trim() ?? '' }, line);
  }

  entryRecords(entry: GlossaryEntry, line: number): VocabularyRecord[] {
    if (entry.term !== '') return this.glossary.recordsOf(entry, line);
    this.glossary.warn(line, 'Skipped an entry whose term is blank.');
    return [];
  }

  /** The value of the field that names an object's term, if it has one. */
  termOf(object: Record<string, unknown>): unknown {
    const keys = Object.keys(object);
    return object[keys[this.#likelyFields(keys).indexOf('term')]];
  }

  hasKnownField(object: Record<string, unknown>): boolean {
    return this.#likelyFields(Object.keys(object)).some(Boolean);
  }

  /** Two keys for one field are refused only once the object is known to be an entry. */
  #likelyFields(keys: string[]): (ColumnField | undefined)[] {
    try {
      return this.#fieldsOf(keys);
    } catch {
      return keys.map((key) => fieldNamed(key)?.field);
    }
  }

  /** Of `{ "en": …, "fr": … }`, the part in the database's language. */
  #inLanguage(value: unknown): unknown {
    if (!isObject(value)) return undefined;
    const isOurs = (key: string): boolean =>
      LANGUAGE_TAG.test(key) && sameLanguage(key, this.#language);
    return Object.entries(value).find(([key]) => isOurs(key))?.[1];
  }

  #fieldsOf(keys: string[]): (ColumnField | undefined)[] {
    const joined = keys.join('\0');
    if (joined !== this.#last.keys) {
      this.#last = { keys: joined, fields: fieldsOf(keys, this.#columns) };
    }
    return this.#last.fields;
  }

  #objectRecords(
    object: Record<string, unknown>,
    line: number,
    inherited: Inherited,
  ): VocabularyRecord[] {
    const keys = Object.keys(object);
    const fields = this.#fieldsOf(keys);
    const local = fields.includes('term') ? undefined : this.#inLanguage(object);
    if (isObject(local) && !fields.includes('definition'))
      return this.#objectRecords(local, line, inherited);
    if (inherited.term === undefined && !fields.includes('term')) throw noTerm(keys);

    const entry: GlossaryEntry = { ...inherited, term: inherited.term ?? '' };
    let meanings: unknown[] = [];
    for (const [index, key] of keys.entries()) {
      const [field, value] = [fields[index], this.#inLanguage(object[key]) ?? object[key]];
      if (value === null || value === '') continue;
      if (field === 'definition') meanings = [value].flat();
      else if (field) this.#set(entry, field, key, value, line);
      else {
        this.glossary.warnOnce(
          line,
          `Left out the field "${key.slice(0, 40)}", here and below. To read it, name its field with --columns.`,
        );
      }
    }
    if (meanings.length === 1 && typeof meanings[0] === 'string') {
      return this.entryRecords({ ...entry, definition: meanings[0].trim() }, line);
    }
    if (meanings.length === 0) return this.entryRecords(entry, line);

    // Nothing says which of several meanings the synonyms share, so they are a sense of their own.
    const { term, partOfSpeech, synonyms = [], examples = [], frequency } = entry;
    const shared = { ...entry, partOfSpeech: synonyms.length > 0 ? partOfSpeech : undefined };
    const hasOwn = synonyms.length + examples.length > 0 || frequency !== undefined;
    return meanings
      .flatMap((meaning) => {
        if (isObject(meaning)) {
          return this.#objectRecords(meaning, line, { term, partOfSpeech });
        }
        const definition = checkString('a definition', meaning).trim();
        return this.entryRecords({ term, partOfSpeech, definition }, line);
      })
      .concat(hasOwn ? this.entryRecords(shared, line) : []);
  }

  #set(entry: GlossaryEntry, field: ColumnField, key: string, value: unknown, line: number): void {
    if (field === 'frequency') entry.frequency = countOf(key, value);
    else if (field === 'rank')
      entry.rank = typeof value === 'string' ? value : JSON.stringify(value);
    else if (field === 'misspelling')
      entry.misspelling = JSON.stringify(textsOf(key, [value].flat()));
    else if (field === 'synonyms' || field === 'examples') {
      const split = (cell: string): string[] =>
        field === 'synonyms' ? this.glossary.synonymsIn(cell, line) : splitExamples(cell);
      // A synonym may be an entry itself, as in `{ "word": "couch" }`.
      const plain = (item: unknown): unknown =>
        isObject(item) ? (this.termOf(item) ?? item) : item;
      const items = Array.isArray(value)
        ? textsOf(key, field === 'synonyms' ? value.map(plain) : value)
        : split(textOf(key, value));
      addItems(entry, field, items);
    } else entry[field] = textOf(key, value);
  }
}

/** A term such as 404 is often saved as a number. */
function textOf(name: string, value: unknown): string {
  return Number.isSafeInteger(value) ? String(value) : checkString(name, value).trim();
}

export function textsOf(name: string, values: unknown[]): string[] {
  return filled(values.map((value, index) => textOf(`${name}[${index}]`, value)));
}

/** The share of the strings that read like definitions. */
export function definitionShare(values: unknown[]): number {
  const texts = values.filter((each) => typeof each === 'string').map((text) => text.trim());
  const long = texts.filter(
    (text) =>
      text.split(/\s+/, DEFINITION_WORDS).length >= DEFINITION_WORDS || /^(?:an?|to) /i.test(text),
  );
  return long.length / Math.max(1, texts.length);
}

export function countOf(name: string, value: unknown): number {
  const count = typeof value === 'string' ? parseCount(value) : value;
  if (typeof count === 'number' && count >= 0 && (count >= MAX_COUNT || Number.isInteger(count))) {
    return Math.min(count, MAX_COUNT);
  }
  throw invalidArgument(`the count "${name.slice(0, 40)}"`, 'a whole number from 0 up', value);
}

function noTerm(keys: string[]): DictoSaurusError {
  const shown = JSON.stringify(keys.slice(0, 12)).slice(0, 200);
  return new DictoSaurusError(
    'FILE_INVALID',
    `this object has no "term", and no "type" of a record. Its fields are ${shown}. Name the ` +
      'one that holds the term, as in --columns term=label.',
  );
}
