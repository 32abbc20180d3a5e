import { isObject } from '../../common/arguments.js';
import type { ReadContext } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { located } from '../shared/located-error.js';
import { chosenColumns, columnNumber } from '../table/columns.js';
import { fieldNamed } from '../table/field-names.js';
import { isEngineRule } from './engine-shapes.js';
import { EngineRules } from './engines.js';
import { type Item, SAMPLE_ITEMS } from './items.js';
import { isRecord } from './record-shapes.js';
import { TermList } from './term-list.js';
import { isOneEntry, TermMap } from './term-map.js';
import { textsOf, ValueReader } from './values.js';
import { isAbout, isHeading, Wrappers } from './wrappers.js';

type ItemReader = (item: Item) => VocabularyRecord[];

/** Reads the values of one JSON or YAML file, in whichever shape they hold a vocabulary. */
export class ShapeReader {
  readonly #file: string;
  readonly #context: ReadContext;
  readonly #values: ValueReader;
  /** For an object's members, where a number in `--columns` means the key or the value. */
  readonly #namedValues: ValueReader;
  readonly #rules: EngineRules;
  readonly #wrappers: Wrappers;
  readonly #itemsOf: (value: object) => Item[] | undefined;

  /** `itemsOf` gives the items of a list or object with their own lines, where those are known. */
  constructor(
    file: string,
    context: ReadContext,
    itemsOf: (value: object) => Item[] | undefined = () => undefined,
  ) {
    this.#file = file;
    this.#context = context;
    this.#itemsOf = itemsOf;
    this.#values = new ValueReader(file, context);
    const named = chosenColumns(context.columns).filter(([, column]) => !columnNumber(column));
    this.#namedValues = new ValueReader(file, context, Object.fromEntries(named));
    this.#rules = new EngineRules(this.#values.glossary);
    this.#wrappers = new Wrappers(this.#namedValues);
  }

  /** Reads a list or an object that is held whole. */
  recordsOf(items: Item[], values = this.#values): VocabularyRecord[] {
    if (items.length === 0) return [];
    const [{ key, line }] = items;
    const whole =
      key === undefined ? undefined : this.#at(line, () => this.#ofWhole(items, values));
    return whole ?? items.flatMap(this.readerLike(items.slice(0, SAMPLE_ITEMS), values));
  }

  /** Gives a reader for all the items of a list or object that starts with these. */
  readerLike(sample: Item[], values = this.#values): ItemReader {
    const read = this.#at(sample[0].line, () =>
      sample[0].key === undefined ? this.#listReader(sample, values) : this.#memberReader(sample),
    );
    return (item) => this.#at(item.line, () => read(item));
  }

  /** An object that is one thing, and no collection. */
  #ofWhole(members: Item[], values: ValueReader): VocabularyRecord[] | undefined {
    if (members.length >= SAMPLE_ITEMS) return undefined;
    const object = Object.fromEntries(members.map(({ key = '', value }) => [key, value]));
    const [{ line }] = members;
    if (
      isRecord(object) ||
      (isOneEntry(object, this.#namedValues.termOf(object)) && !this.#wrappers.isGroup(object))
    )
      return values.recordsOf(object, line);
    if (chosenColumns(this.#context.columns).length > 0) return undefined;
    if (isEngineRule(object)) return this.#rules.ofRule(object, line);
    return this.#rules.inSettings(object, line);
  }

  #listReader(sample: Item[], values: ValueReader): ItemReader {
    const list = new TermList(sample, values, this.#rules, this.#context.columns);
    const pairs = this.#pairsIn(sample, values === this.#values);
    const map =
      pairs &&
      new TermMap(pairs, this.#namedValues, this.#rules, this.#file, this.#context.columns);
    return ({ value, line }) => {
      if (!isObject(value) || isRecord(value)) return list.recordsOf(value, line);
      if (map) return this.#items(value, line).flatMap((member) => map.recordsOf(member));
      if (this.#context.columns?.term === undefined && isEngineRule(value))
        return this.#rules.ofRule(value, line);
      const terms = values.termOf(value);
      if (Array.isArray(terms) && !terms.some(isObject))
        return this.#ofSeveral(value, terms, line, values);
      if (!this.#wrappers.isGroup(value)) return list.recordsOf(value, line);
      return this.recordsOf(this.#items(value, line), this.#namedValues);
    };
  }

  /** Terms that share a definition, or have only an id, are synonyms. Under a heading they are a category. */
  #ofSeveral(
    object: Record<string, unknown>,
    terms: unknown[],
    line: number,
    values: ValueReader,
  ): VocabularyRecord[] {
    const texts = textsOf('terms', terms);
    const others = Object.entries(object).filter(([key, value]) => value !== terms && key !== 'id');
    const isDefined = others.some(
      ([key]) => fieldNamed(key)?.field === 'definition' && !fieldNamed(key)?.isVague,
    );
    if (others.length > 0 && !isDefined)
      return texts.flatMap((term) => values.recordsOf(term, line));
    const [term = '', ...synonyms] = texts;
    return values.recordsOf({ ...Object.fromEntries(others), 'synonym 0': synonyms }, line, term);
  }

  /** A list such as `[{ "sofa": "a seat" }, { "bed": "a cot" }]` is an object in pieces. */
  #pairsIn(sample: Item[], isOutermost: boolean): Item[] | undefined {
    const objects = sample.flatMap(({ value }) => (isObject(value) ? [value] : []));
    if (
      objects.length < (isOutermost ? 2 : 1) ||
      objects.some((object) => Object.keys(object).length !== 1)
    )
      return undefined;
    const pairs = objects.flatMap((object) => this.#items(object, 0));
    const terms = pairs.filter(({ key = '' }) => !this.#values.hasKnownField({ [key]: '' }));
    return new Set(terms.map(({ key }) => key)).size * 2 > pairs.length ? pairs : undefined;
  }

  #memberReader(sample: Item[]): ItemReader {
    const { columns } = this.#context;
    const values = this.#namedValues;
    const holders = new Set(this.#wrappers.among(sample));
    // `--columns synonyms=2` says that the keys are terms, unless there is a level below them.
    const isMap = chosenColumns(columns).some(([, column]) => columnNumber(column) === 2);
    const isFlat = [...holders].every(({ value }) => Array.isArray(value) && !value.some(isObject));
    if (holders.size === 0 || (isMap && isFlat)) {
      const map = new TermMap(sample, values, this.#rules, this.#file, columns);
      return (member) => map.recordsOf(member);
    }
    const areMost = holders.size * 2 > sample.length;
    return (member) => {
      const { key = '', value, line } = member;
      const holds =
        holders.has(member) ||
        (areMost && !isAbout(key)) ||
        (!sample.includes(member) && this.#wrappers.among([member]).length > 0);
      if (holds && typeof value === 'object' && value !== null)
        return this.recordsOf(this.#items(value, line), values);
      if (!isHeading(key))
        values.glossary.warn(line, `Skipped "${key.slice(0, 40)}": it is not a list of entries.`);
      return [];
    };
  }

  #items(value: object, line: number): Item[] {
    return (
      this.#itemsOf(value) ??
      (Array.isArray(value)
        ? value.map((each: unknown) => ({ value: each, line }))
        : Object.entries(value).map(([key, each]: [string, unknown]) => ({
            key,
            value: each,
            line,
          })))
    );
  }

  /** Names the line in an error, unless a reader further in has named one. */
  #at<Result>(line: number, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      const isLocated = error instanceof Error && error.message.startsWith(`${this.#file}:`);
      throw isLocated ? error : located(error, this.#file, line);
    }
  }
}
