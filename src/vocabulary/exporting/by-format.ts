import { gathered } from '../../files/output-file.js';
import type { VocabularyRecord } from '../../readers/records.js';
import { csvLines } from './csv.js';
import type { ExportFormat } from './format-names.js';
import { wordLines } from './words.js';
import type { NoteOmitted, Writer } from './writer.js';

const jsonLines: Writer = async function* (records) {
  for await (const record of records) yield JSON.stringify({ ...record, line: undefined });
};

const WRITERS: Record<ExportFormat, Writer> = { words: wordLines, csv: csvLines, jsonl: jsonLines };

/**
 * Streams a file's text. The records of one word must be adjacent. At the end, `onOmitted` hears
 * once of each kind of thing that the format cannot hold, by its name in the plural.
 */
export async function* exportText(
  format: ExportFormat,
  records: AsyncIterable<VocabularyRecord>,
  onOmitted: (what: string, count: number) => void,
): AsyncGenerator<string> {
  const omitted = new Map<string, number>();
  const omit: NoteOmitted = (what, count = 1) => {
    if (count > 0) omitted.set(what, (omitted.get(what) ?? 0) + count);
  };
  yield* gathered(WRITERS[format](records, omit), '\n');
  for (const [what, count] of omitted) onOmitted(what, count);
}
