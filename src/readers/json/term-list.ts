import type { Columns } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { chosenColumns, columnNumber, fieldsOf } from '../table/columns.js';
import { isSolrRule } from './engine-shapes.js';
import type { EngineRules } from './engines.js';
import type { Item } from './items.js';

import { definitionShare, textsOf, type ValueReader } from './values.js';

/** Reads the strings and the inner lists of a list. A sample decides what they are. */
export class TermList {
  readonly #values: ValueReader;
  readonly #rules: EngineRules;
  readonly #holdsRules: boolean;
  readonly #isGuess: boolean;
  /** Where the inner lists are a table's rows, the names of its columns. */
  readonly #names?: string[];
  readonly #header?: unknown;

  constructor(sample: Item[], values: ValueReader, rules: EngineRules, columns?: Columns) {
    this.#values = values;
    this.#rules = rules;
    const all = sample.map(({ value }) => value);
    const texts = all
      .filter((value) => typeof value === 'string')
      .filter((text) => /^\s*[^#\s]/.test(text));
    this.#isGuess = !texts.some((text) => text.includes('=>'));
    this.#holdsRules =
      columns?.term === undefined &&
      texts.filter(isSolrRule).length > texts.length * (this.#isGuess ? 0.8 : 0.5);

    const rows = all.filter((value): value is unknown[] => Array.isArray(value));
    if (rows.length === 0) return;
    const first = rows[0].map((cell) => (typeof cell === 'string' ? cell : ''));
    const isNumbered = chosenColumns(columns).some(([, column]) => columnNumber(column));
    const fields =
      isNumbered || rows.some(({ length }) => length > first.length)
        ? []
        : headerFields(first, columns);
    if (fields.includes('term') && fields.filter(Boolean).length > 1) {
      [this.#names, this.#header] = [first, rows[0]];
    } else if (isNumbered) this.#names = first.map((_, index) => `column ${index + 1}`);
    else if (rows.every(({ length }) => length === 2)) {
      const seconds = rows.map(([, second]) => second);
      if (seconds.every((second) => typeof second === 'number')) this.#names = ['term', 'count'];
      else if (definitionShare(seconds) > 0.5) this.#names = ['term', 'definition'];
    }
  }

  recordsOf(value: unknown, line: number): VocabularyRecord[] {
    const values = this.#values;
    if (typeof value === 'string' && this.#holdsRules) {
      if (this.#isGuess) {
        values.glossary.warnOnce(
          line,
          'Read the commas as parting synonyms. If each string is one term, give --columns term=1.',
        );
      }
      return this.#rules.ofText(value, line);
    }
    if (!Array.isArray(value)) return values.recordsOf(value, line);
    if (value === this.#header) return [];
    const names = this.#names;
    if (names) {
      const cells = (value as unknown[]).map((cell, index) => [
        names[index] ?? `column ${index + 1}`,
        cell,
      ]);
      return values.recordsOf(Object.fromEntries(cells), line);
    }
    const terms = textsOf('a group', value);
    return terms.length === 1 ? values.recordsOf(terms[0], line) : this.#rules.group(terms, line);
  }
}

/** `["term", "word"]` names one field twice, and so is a group of synonyms. */
function headerFields(cells: string[], columns?: Columns): ReturnType<typeof fieldsOf> {
  try {
    return fieldsOf(cells, columns);
  } catch {
    return [];
  }
}
