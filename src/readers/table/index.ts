import { type Line, readLongLines } from '../../files/input/lines.js';
import type { ReadContext, Reader } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { layoutOf, reportHeading } from './delimiter-and-header.js';
import { Glossary } from './glossary.js';
import { RowReader } from './row-reader.js';
import { parseRows } from './rows.js';

/** How many lines decide how counts are written. */
const SAMPLE_LINES = 5000;

/** Excel's way to declare the delimiter. */
const SEPARATOR_HINT = /^"?sep=([,;\t|:])"?[\s,;]*$/i;

export const readCsv: Reader = (path, context) => readTable(path, [',', ';', '\t', '|'], context);
export const readTsv: Reader = (path, context) => readTable(path, ['\t', ',', ';', '|'], context);

async function* readTable(
  file: string,
  delimiters: string[],
  context: ReadContext,
): AsyncGenerator<VocabularyRecord> {
  const batches = readLongLines(file, context);
  try {
    const sample = await sampleOf(batches);
    const hint = SEPARATOR_HINT.exec(sample.at(0)?.text ?? '')?.[1];
    if (hint) sample.shift();
    const layout = await layoutOf(sample, hint ? [hint] : delimiters, file, context.columns);
    if (!layout) return;
    const glossary = new Glossary(file, context);
    reportHeading(layout, glossary, context.columns);

    const body = async function* (): AsyncGenerator<Line[]> {
      yield sample.filter(({ number }) => number >= layout.first.line);
      yield* batches;
    };
    let reader: RowReader | undefined;
    for await (const rows of parseRows(body(), layout.delimiter, file)) {
      reader ??= new RowReader(layout, rows, glossary, file);
      for (const row of rows) for (const record of reader.recordsOf(row)) yield record;
    }
  } finally {
    await batches.return(undefined);
  }
}

async function sampleOf(batches: AsyncGenerator<Line[]>): Promise<Line[]> {
  let sample: Line[] = [];
  while (sample.length < SAMPLE_LINES) {
    const next = await batches.next();
    if (next.done) break;
    const lines: Line[] = next.value;
    const isBlank = sample.length === 0 && lines.every(({ text }) => !/[^\s,;]/.test(text));
    if (!isBlank) sample = sample.concat(lines);
  }
  return sample;
}
