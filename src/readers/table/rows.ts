import { CsvError, Parser } from 'csv-parse';
import { DictoSaurusError } from '../../common/errors.js';
import type { Line } from '../../files/input/lines.js';

/** Above the longest list of synonyms. It stops an unclosed quote from taking in a whole file. */
export const MAX_ROW_BYTES = 8 * 2 ** 20;

export interface TableRow {
  /** Where the row starts. */
  line: number;
  /** Trimmed. */
  cells: string[];
}

interface ParsedRow {
  record: string[];
  raw: string;
}

/** Streams the rows that are not empty, in batches. Those before a fault come before its error. */
export async function* parseRows(
  batches: AsyncIterable<Line[]> | Iterable<Line[]>,
  delimiter: string,
  file: string,
): AsyncGenerator<TableRow[]> {
  let rows: TableRow[] = [];
  let line: number | undefined;
  let runaway: DictoSaurusError | undefined;

  function take({ record, raw }: ParsedRow): void {
    const start = line ?? 1;
    const breaks = record.reduce((sum, cell) => sum + (cell.match(/\n/g)?.length ?? 0), 0);
    line = start + breaks + 1;
    if (breaks > 0 && hasRunawayQuote(raw, delimiter)) runaway ??= unclosed(file, start);
    const cells = record.map(trimmed);
    if (!runaway && cells.some(Boolean)) rows.push({ line: start, cells });
  }

  const parser = new Parser({
    delimiter,
    record_delimiter: '\n',
    ltrim: true,
    raw: true,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_BYTES,
    on_record: (parsed) => void take(parsed as unknown as ParsedRow),
  });
  // Failures arrive through the callbacks below.
  parser.on('error', () => {});

  async function* feed(text?: string): AsyncGenerator<TableRow[]> {
    const error = await new Promise((resolve) => {
      if (text === undefined) parser.end(resolve);
      else parser.write(text, resolve);
    });
    if (rows.length > 0) yield rows;
    rows = [];
    if (runaway || error) throw runaway ?? explained(error, file, line ?? 1);
  }

  for await (const lines of batches) {
    if (lines.length === 0) continue;
    line ??= lines[0].number;
    yield* feed(lines.map(({ text }) => `${text}\n`).join(''));
  }
  yield* feed();
}

/** The parser leaves the quotes on a cell when spaces follow the closing one. */
function trimmed(cell: string): string {
  const text = cell.trim();
  const keptQuotes = text !== cell && text.length > 1 && text[0] === '"' && text.endsWith('"');
  return keptQuotes ? text.slice(1, -1).trim() : text;
}

/** A quote left open is closed by the next quoted cell, and then text follows it. */
function hasRunawayQuote(raw: string, delimiter: string): boolean {
  const quotedCell = new RegExp(`(?:^|[${delimiter}]) *"([^"]*(?:""[^"]*)*)" *(?=(.?))`, 'g');
  return [...raw.matchAll(quotedCell)].some(
    ([, inside, next]) => inside.includes('\n') && next !== '' && next !== delimiter,
  );
}

function unclosed(file: string, line: number): DictoSaurusError {
  return new DictoSaurusError(
    'FILE_INVALID',
    `${file}:${line}: a quote opens in this row and is not closed. Close it, and write a quote ` +
      'inside a quoted cell twice ("").',
  );
}

function explained(error: unknown, file: string, line: number): unknown {
  if (!(error instanceof CsvError)) return error;
  if (error.code !== 'CSV_MAX_RECORD_SIZE') return unclosed(file, line);
  return new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `${file}:${line}: the row is longer than ${MAX_ROW_BYTES / 2 ** 20} MiB. Look for a quote ` +
      'that is not closed.',
  );
}
