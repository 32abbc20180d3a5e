import { basename } from 'node:path';
import { invalidArgument, isObject } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import type { Columns } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { chosenColumns, columnNumber } from '../table/columns.js';
import { type ColumnField, fieldNamed } from '../table/field-names.js';
import type { EngineRules } from './engines.js';
import type { Item } from './items.js';
import { countOf, definitionShare, textsOf, type ValueReader } from './values.js';
import { isByPartOfSpeech } from './wrappers.js';

/** Meilisearch takes no more for a term. Lists that are longer on average are categories of terms. */
const MOST_SYNONYMS = 50;

/** Whether the members of an object are the fields of one entry. */
export function isOneEntry(object: Record<string, unknown>, term: unknown): boolean {
  const names = Object.keys(object).map(fieldNamed);
  if (typeof term !== 'string' || names.length < 2) return false;
  if (names.every(Boolean)) return true;
  // Among other keys, `term` and `definition` may be words that a glossary defines.
  const plain = names.flatMap((name) => (name?.isVague === false ? name.field : []));
  return (
    plain.includes('term') &&
    plain.length * 3 >= names.length &&
    plain.length > 1 &&
    definitionShare([term]) === 0
  );
}

/** Reads an object whose keys are terms. To `--columns`, a key is column 1 and its value 2. */
export class TermMap {
  readonly #values: ValueReader;
  readonly #rules: EngineRules;
  /** What the strings under a key are. */
  readonly #field?: ColumnField;
  readonly #holdsSentences: boolean;
  /** Lists of short terms are one-way synonyms, as Meilisearch and Solr take them. */
  readonly #holdsSynonyms: boolean;

  constructor(
    sample: Item[],
    values: ValueReader,
    rules: EngineRules,
    file: string,
    columns?: Columns,
  ) {
    this.#values = values;
    this.#rules = rules;
    this.#field = chosenColumns(columns).find(([, column]) => columnNumber(column) === 2)?.[0];
    const texts = sample.flatMap(({ value }) => value);
    const share = definitionShare(texts);
    this.#holdsSentences = share > 0.5;
    // `united states of america` is long, but only a definition opens with an article.
    const opensLikeOne = texts.some(
      (text) => typeof text === 'string' && /^(?:an?|to) |\.$/i.test(text),
    );
    const isShort =
      share <= (opensLikeOne ? 1 / 3 : 1 / 2) && texts.length <= sample.length * MOST_SYNONYMS;
    this.#holdsSynonyms = isShort || /synonym|meili/i.test(basename(file));
  }

  recordsOf({ key = '', value, line }: Item): VocabularyRecord[] {
    const values = this.#values;
    const term = key.trim();
    const list: unknown[] = Array.isArray(value) ? value : [value];
    if (this.#field === 'term') {
      if (Array.isArray(value) || typeof value === 'string')
        return list.flatMap((each) => values.recordsOf(each, line));
      values.glossary.warn(line, `Skipped "${term.slice(0, 40)}": it is not a list of entries.`);
      return [];
    }
    if (value === null || value === true || value === '' || list.length === 0) {
      return values.entryRecords({ term }, line);
    }
    if (typeof value === 'number' || this.#field === 'frequency') {
      return values.entryRecords({ term, frequency: countOf(term, value) }, line);
    }
    if (list.every(isObject)) return list.flatMap((each) => this.#objectRecords(each, term, line));
    if (value === false) throw invalidArgument(`"${term}"`, 'a definition or a count', value);
    return this.#textRecords(term, value, line);
  }

  #objectRecords(object: Record<string, unknown>, term: string, line: number): VocabularyRecord[] {
    if (isByPartOfSpeech(object) && !this.#values.hasKnownField(object)) {
      return Object.entries(object).flatMap(([tag, meanings]) =>
        [meanings]
          .flat()
          .flatMap((meaning) =>
            this.#values.recordsOf(isObject(meaning) ? meaning : { meaning }, line, term, tag),
          ),
      );
    }
    if (Object.keys(object).length > 0 && !this.#values.hasKnownField(object)) {
      throw new DictoSaurusError(
        'FILE_AMBIGUOUS',
        `"${term.slice(0, 40)}" holds an object with no known field. If that is the glossary, ` +
          'make it the outermost value. Otherwise name a field, as in --columns definition=text.',
      );
    }
    return this.#values.recordsOf(object, line, term);
  }

  #textRecords(term: string, value: unknown, line: number): VocabularyRecord[] {
    const values = this.#values;
    const isList = Array.isArray(value);
    const texts = textsOf(term.slice(0, 40), isList ? value : [value]);
    if (this.#field === 'synonyms') {
      const synonyms = isList ? texts : values.glossary.synonymsIn(texts[0] ?? '', line);
      return values.entryRecords({ term, synonyms }, line);
    }
    if (this.#field === 'partOfSpeech') {
      return texts.flatMap((partOfSpeech) => values.entryRecords({ term, partOfSpeech }, line));
    }
    if (!this.#field && isList && this.#holdsSynonyms) {
      values.glossary.warnOnce(
        line,
        'Read the lists as one-way synonyms. For both ways give --columns synonyms=2, and if ' +
          'they are definitions or terms, definition=2 or term=2.',
      );
      return this.#rules.oneWay(term, texts, line);
    }
    if (this.#field !== 'definition') this.#checkGuess(term, isList, line);
    if (texts.length === 0) return values.entryRecords({ term }, line);
    return texts.flatMap((definition) => values.entryRecords({ term, definition }, line));
  }

  #checkGuess(term: string, isList: boolean, line: number): void {
    if (isList && !this.#holdsSentences) {
      throw new DictoSaurusError(
        'FILE_AMBIGUOUS',
        `the list under "${term.slice(0, 40)}" may hold synonyms, definitions or terms. Say ` +
          'which with --columns synonyms=2, --columns definition=2 or --columns term=2.',
      );
    }
    if (!isList && this.#holdsSentences) return;
    this.#values.glossary.warnOnce(
      line,
      'Read the values as definitions. If they are synonyms, give --columns synonyms=2.',
    );
  }
}
