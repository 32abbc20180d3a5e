import { DictoSaurusError } from '../../common/errors.js';
import type { VocabularyRecord } from '../records.js';
import { badCount, dotsGroupThousands, parseCount, totalsFinder } from '../shared/counts.js';
import { located } from '../shared/located-error.js';
import type { TableLayout } from './delimiter-and-header.js';
import { unguarded } from './formula-guard.js';
import { addItems, type Glossary, type GlossaryEntry } from './glossary.js';
import { isPlaceholder, splitExamples, splitSynonyms } from './lists.js';
import { nullFinder } from './nulls.js';
import type { TableRow } from './rows.js';

const SPREADSHEET_ERROR = /^#(?:NAME\?|N\/A|REF!|VALUE!|DIV\/0!|ERROR!)$/;

/** Turns the rows of one table, in order, into records. */
export class RowReader {
  readonly #layout: TableLayout;
  readonly #glossary: Glossary;
  readonly #file: string;
  readonly #dotsGroup: boolean;
  readonly #isNull: ReturnType<typeof nullFinder>;
  readonly #isSum = totalsFinder();

  constructor(layout: TableLayout, sample: TableRow[], glossary: Glossary, file: string) {
    this.#layout = layout;
    this.#glossary = glossary;
    this.#file = file;
    const column = layout.fields.indexOf('frequency');
    const body = sample.filter(({ line }) => line !== layout.header?.line);
    this.#isNull = nullFinder(layout.fields, body);
    const counts = body.flatMap((row) =>
      this.#isNull(row, column) ? [] : row.cells[column] || [],
    );
    this.#dotsGroup = dotsGroupThousands(counts);
  }

  recordsOf(row: TableRow): VocabularyRecord[] {
    const { line, cells } = row;
    const { delimiter, header, fields } = this.#layout;
    if (line === header?.line) return [];
    if (fields.length > 1 && header?.cells.every((name, index) => name === cells[index])) {
      return this.#skip(row, 'it repeats the header');
    }
    if (cells.length === 1 && cells[0] === '```') return [];
    if (delimiter && cells.length === 1 && fields.length > 1) {
      if (/^#\s/.test(cells[0])) return this.#skip(row, 'it is a comment');
      this.#glossary.warnOnce(
        line,
        'Read this row, and any others with no separator, as a term alone.',
      );
    }
    const entry = this.#entryOf(row);
    if (entry.term === '') return this.#skip(row, 'it has no term');
    if (this.#isTotal(entry)) return this.#skip(row, 'it is the sum of the rows above');
    try {
      // A misspelling may have several corrections.
      const terms =
        entry.misspelling && !entry.definition ? splitSynonyms(entry.term) : [entry.term];
      return terms.flatMap((term) => this.#glossary.recordsOf({ ...entry, term }, line));
    } catch (error) {
      throw located(error, this.#file, line);
    }
  }

  #skip({ line, cells }: TableRow, reason: string): [] {
    this.#glossary.warn(line, `Skipped "${cells.find(Boolean)?.slice(0, 60)}": ${reason}.`);
    return [];
  }

  /** Exports, which have a direction column, hold no totals: there `total` is always a word. */
  #isTotal({ term, rank = '', frequency = parseCount(rank), definition }: GlossaryEntry): boolean {
    if (frequency === undefined) return false;
    const isSum = this.#isSum(term, frequency);
    return isSum && !definition && !this.#layout.fields.includes('direction');
  }

  #entryOf(row: TableRow): GlossaryEntry {
    const { line, cells } = row;
    const { fields } = this.#layout;
    const entry: GlossaryEntry = { term: '' };
    // Synonyms in the last column may run on into further cells.
    const overflow = fields.at(-1) === 'synonyms' ? 'synonyms' : undefined;
    for (const [index, written] of cells.entries()) {
      if (written === '') continue;
      const field = index < fields.length ? fields[index] : overflow;
      const cell = unguarded(written);
      if (!field) this.#leaveOut(index, written, line);
      else if (SPREADSHEET_ERROR.test(written)) {
        this.#glossary.warn(line, `Left out ${written}, a spreadsheet's error value.`);
      } else if (this.#isNull(row, index)) {
        if (!/^[a-z]+$/i.test(written)) continue;
        this.#glossary.warnOnce(
          line,
          `Read ${written} as an empty cell, here and below. To keep it as a synonym, write ["${written}"].`,
        );
      } else if (field === 'rank' && fields.includes('frequency')) continue;
      else if (field === 'synonyms') {
        addItems(entry, field, this.#glossary.synonymsIn(cell, line));
      } else if (field === 'examples') {
        addItems(entry, field, splitExamples(cell));
      } else if (field === 'frequency') entry.frequency = this.#count(cell, line);
      else entry[field] = cell;
    }
    return entry;
  }

  #count(cell: string, line: number): number | undefined {
    if (isPlaceholder(cell)) return undefined;
    const count = parseCount(cell, this.#dotsGroup);
    if (count === undefined) throw badCount(cell, `${this.#file}:${line}`);
    return count;
  }

  #leaveOut(index: number, cell: string, line: number): void {
    const { delimiter, header, fields } = this.#layout;
    if (delimiter && index >= fields.length) {
      throw new DictoSaurusError(
        'FILE_INVALID',
        `${this.#file}:${line}: "${cell.slice(0, 40)}" is in column ${index + 1}, but the table ` +
          `has ${fields.length}. Put quotes around a cell that holds the separator.`,
      );
    }
    const name = header?.cells[index];
    this.#glossary.warnOnce(
      name ? header.line : line,
      `Left out column ${index + 1}${name ? `, "${name.slice(0, 40)}"` : ''}. To read it, name ` +
        'its field with --columns.',
    );
  }
}
